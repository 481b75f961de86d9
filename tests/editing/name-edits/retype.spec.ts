import {classicName, personName, upperCase} from '../../../src/core.js';
import {remove} from '../../../src/editing/editor.js';
import {Typist, at, backspace, del, end, finish, limit, load, overwrite} from '../helpers.js';
import {paste, program, redo, select, setText, table, undo, use} from '../helpers.js';

const name = personName({locale: 'en'});
const turkish = personName({locale: 'tr'});
const deleteByProgram = (editor, rules) =>
  remove(editor, {start: 1, end: 2, text: ''}, 'other', rules);
const macdonald = ['ian macdonald', select(7, 8), 'd'];
const danah = ['danah boyd', select(0, 1), 'd', select(6, 7), 'b'];

describe('A letter typed over itself in the other case', () => {
  table({
    'is a correction if it was selected, and changes no other letter': [
      [name, ...macdonald, 'Ian Macd|onald'],
      [name, 'dennis deconcini', select(9, 10), 'C', 'Dennis DeC|oncini'],
      [name, 'dennis dequarto', select(9, 10), 'Q', 'Dennis DeQ|uarto'],
      [name, 'ella fitzgerald', select(10, 9), 'G', 'Ella FitzG|erald'],
      [name, ...danah, 'danah b|oyd'],
      [name, 'jan van dam', select(4, 5), 'V', 'Jan V|an Dam'],
      [name, 'JAN DEBOER', select(6, 7), 'B', 'Jan DeB|oer'],
      [name, 'ann', select(2, 3), 'N', 'AnN|'],
      [name, 'louis xi', finish, select(6, 7), 'x', 'Louis x|I'],
      [name, 'louis xi', select(2, 3), 'U', 'LoU|is Xi'],
      [name, 'j4o ann', select(3, 4), 'a', 'Jo a|nn'],
    ],
    'is one in any script': [
      [name, '𐐨𐐩', select(0, 2), '𐐨', '𐐨|𐐩'],
      [name, 'e\u0301va', select(0, 2), 'é', 'é|va'],
      [name, load('𐐨é 8.'), select(2, 3), paste('E\u0301'), '𐐨E\u0301| 8.'],
      [name, 'иван петров', select(5, 6), 'п', 'Иван п|етров'],
      [turkish, 'ismail', select(0, 1), 'i', 'i|smail'],
      [turkish, 'ışıl', select(0, 1), 'ı', 'ı|şıl'],
    ],
    'is a correction if it was just deleted from the middle': [
      [name, 'ian macdonald', at(8), backspace, 'd', 'Ian Macd|onald'],
      [name, 'dennis deconcini', at(9), del, 'C', 'Dennis DeC|oncini'],
      [name, 'dennis dequarto', at(9), del, 'Q', 'Dennis DeQ|uarto'],
      [name, 'ella fitzgerald', select(9, 10), backspace, 'G', 'Ella FitzG|erald'],
      [name, 'ian macdonald', at(7), overwrite, 'd', 'Ian Macd|onald'],
    ],
    "counts for a word's first letter only the second time in a row": [
      [name, 'danah boyd', at(0), del, 'd', 'D|anah Boyd'],
      [name, 'danah boyd', at(0), del, 'd', backspace, 'd', 'd|anah Boyd'],
      [name, 'danah boyd', at(6), del, 'b', at(6), del, 'b', 'Danah b|oyd'],
      [name, 'danah boyd', at(0), del, 'd', at(6), del, 'b', 'Danah B|oyd'],
      [name, 'danah boyd', at(0), del, 'd', end, 's', at(0), del, 'd', 'D|anah Boyds'],
      [name, 'Marco de Luca', at(9), del, 'l', 'Marco de L|uca'],
      [name, 'Marco de Luca', at(9), del, 'l', backspace, 'l', 'Marco de l|uca'],
      [name, load('bell hooks'), at(0), del, 'B', 'B|ell hooks'],
      [name, 'aaron lee', at(0), del, del, 'a', 'A|ron Lee'],
    ],
    'is no correction otherwise': [
      [name, 'ian mcd', backspace, 'donald', 'Ian McDonald|'],
      [name, 'ann l', backspace, 'l', backspace, 'lee', 'Ann Lee|'],
      [name, 'ian mcd ', at(7), backspace, 'donald', 'Ian McDonald| '],
      [name, 'ann lee', select(4, 7), 'l', 'Ann L|'],
      [name, 'ann lee', select(4, 5), 'd', 'Ann D|ee'],
      [name, 'ian mcdonald', at(0), overwrite, 'ian mcdonnel', 'Ian McDonnel|'],
      [name, 'ian mcdonald', at(7), backspace, 'x', backspace, 'd', 'Ian McD|onald'],
      [name, 'anna lee', at(2), backspace, at(1), at(3), 'N', 'Anan| Lee'],
      [name, 'ann lee', at(0), program(4, 5, 'l'), '|Ann Lee'],
      [name, 'ian mcdonald', at(7), backspace, end, 'd', 'Ian McOnaldd|'],
      [name, 'ann lee', at(1), (typist) => typist.change(deleteByProgram), 'N', 'An|n Lee'],
      [name, 'ian mce\u0301', select(6, 8), 'É', 'va', select(4, 6), 'x', 'Ian X|éva'],
      [name, 'dennis dequarto', at(9), del, at(0), 'Q', 'Q|dennis Deuarto'],
      [name, load('weiß ann'), select(3, 4), paste('SS'), 'weiSS| ann'],
      [name, 'ian mcdonald', select(4, 7), del, at(6), 'd', 'Ian Ond|ald'],
      [name, 'ana lo lima', select(4, 5), 'd', at(6), 'na', 'Ana Dona| Lima'],
      [turkish, 'ısmail', select(0, 1), 'i', 'İ|smail'],
      [upperCase(), 'ann', select(1, 2), 'n', 'AN|N'],
      [classicName(), 'ann', select(0, 1), 'a', 'A|nn'],
    ],
  });

  it('is what `typed` holds', () => {
    const {field} = new Typist(name).act('dennis dequarto', select(9, 10), 'Q');
    expect(field.typed).toBe('dennis deQuarto');
  });
});

describe('A correction', () => {
  table({
    'survives editing around it': [
      [name, ...macdonald, end, ' jr', at(0), 'dr ', 'Dr |Ian Macdonald Jr'],
      [name, ...macdonald, select(0, 4), backspace, '|Macdonald'],
      [name, ...danah, at(6), 'michele ', 'danah Michele |boyd'],
      [name, ...danah, at(7), backspace, 'b', 'danah b|oyd'],
      [name, ...danah, limit(11), end, 'sx', 'danah boyds|'],
    ],
    'survives being typed again': [
      [name, ...macdonald, select(7, 8), 'd', at(6), del, 'k', at(6), del, 'c', 'Ian Mac|donald'],
      [name, load('j4o  xi '), select(2, 3), 'o', finish, 'j4o|  xi '],
    ],
    'survives undo, finishing and other rules': [
      [name, ...macdonald, 'x', undo, 'Ian Macd|onald'],
      [name, ...macdonald, undo, 'Ian Mac^D|onald'],
      [name, ...macdonald, undo, redo, end, 's', 'Ian Macdonalds|'],
      [name, ' danah  boyd ', select(8, 9), 'b', finish, end, 's', 'Danah boyds|'],
      [name, 'e\u0301va b', select(5, 6), 'b', finish, 'Éva b|'],
      [name, 'ismail kaya', select(7, 8), 'k', use(turkish), 'İsmail k|aya'],
      [name, ...macdonald, use(upperCase()), 'IAN MACD|ONALD'],
      [name, ...macdonald, use((typed) => typed), at(0), 'x ', use(name), 'X |Ian Macdonald'],
    ],
    'can be taken back, and goes with its letter or its place in the word': [
      [name, 'dennis dequarto', select(9, 10), 'Q', select(9, 10), 'q', 'Dennis Deq|uarto'],
      [name, ...danah, setText('danah boyd'), '|Danah Boyd'],
      [name, ...danah, select(6, 10), 'boyd', 'danah Boyd|'],
      [name, ...macdonald, select(4, 7), backspace, 'Ian |Donald'],
    ],
    'may be made in a loaded name': [[name, load('bell hooks'), select(0, 1), 'B', 'B|ell hooks']],
  });
});
