import {personName} from '../../src/core.js';
import {date, groupsOfFour, indianPhone, thousands, trimmed} from '../support/formatters.js';
import {Typist, at, backspace, del, limit, overwrite, paste} from './helpers.js';
import {program, select, setText, table, undo, use} from './helpers.js';

const name = personName({locale: 'en'});
const upToFour = (typed) => typed.replace(/\D/g, '').slice(0, 4);
const cents = (typed) => typed && `${typed.replace(/\D/g, '')}.00`;
const shouted = (typed) => (typed[0] === '!' ? typed.slice(1).toUpperCase() : typed);
const keepsOwnPrefix = (typed) => indianPhone(typed.replace(/^\+91/, ''));

describe("Editing with one's own formatter", () => {
  table({
    'overwrites past added separators': [
      [date, '25122024', at(0), overwrite, '0101', '01/01|/2024'],
      [date, setText('25/12/2024'), overwrite, '01011999', '01/01/1999|'],
      [date, '25122024', at(0), overwrite, '01/', '01/|12/2024'],
      [date, '25122024', at(2), overwrite, 'x', '25|/12/2024'],
      [indianPhone, '98765', at(0), overwrite, '1', '+91 1|8765'],
    ],
    'tells added digits from typed ones': [
      [indianPhone, '98765', at(4), del, '+91 |8765'],
      [indianPhone, '91', at(5), backspace, '+91 |1'],
      [indianPhone, '9155', at(4), '7', '+91 7|9155'],
      [indianPhone, '98765', at(4), backspace, '|+91 98765'],
      [indianPhone, '19876', select(4, 6), del, '+91 |876'],
      [(typed) => typed && `No ${typed}`, 'on', at(3), del, 'No |n'],
      [cents, '10', at(1), del, '1|.00'],
      [keepsOwnPrefix, paste('+9198765'), at(3), backspace, '+91| 98765'],
    ],
    'never brings back what was cut from a paste': [
      [upToFour, paste('123456'), at(0), del, '|234'],
      [upToFour, paste('123456'), backspace, '123|'],
      [upToFour, setText('123456'), program(1, 2, ''), '|134'],
      [date, paste('2512202499'), at(1), backspace, del, '|12/20/24'],
    ],
    'inserts where a program says, though the user is typing elsewhere': [
      [date, '2512', program(0, 0, '01'), '01/25/12|'],
    ],
    'keeps what is only held back': [
      [trimmed, 'ann  lee', 'ann lee|'],
      [shouted, paste('!ab'), backspace, 'A|'],
      [name, 'ann lee, jr', at(7), ' 3rd', 'Ann Lee 3rd|, Jr'],
    ],
    'cuts new text to the limit, and never old text': [
      [name, limit(5), 'ona', at(0), paste('le-le'), 'Le|ona'],
      [name, limit(3), 'a', paste('𐐨𐐩'), 'A𐐨|'],
      [(typed) => typed, limit(8), '12345678', use(groupsOfFour), '12345678|'],
      [groupsOfFour, '123456789', limit(9), at(0), del, '|2345 6789'],
      [(typed) => typed, '123456789', limit(8), use(groupsOfFour), backspace, '12345678|'],
      [thousands, '1234567', limit(6), at(0), select(2, 3), del, '1|34567'],
      [name, 'ann lee', backspace, limit(6), undo, 'Ann Le|'],
    ],
  });

  it('types on where it left off, even if the formatter reorders', () => {
    const sorted = (typed) => [...typed].sort().join('');
    expect(new Typist(sorted).act('xy', at(1), 'z1b2a').field.typed).toBe('xz1b2ay');
  });

  it('deletes one typed digit at a time, even if that does not show', () => {
    const padded = (typed) => typed.padStart(3, '0');
    expect(new Typist(padded).act(setText('000'), at(3), backspace).field.typed).toBe('00');
  });

  it('keeps dropped characters through a deletion that leaves them hidden', () => {
    const {field} = new Typist(name).act(paste('j4o lee'), backspace);
    expect(field.typed).toBe('j4o le');
  });

  it('reports what was lost, but no separator that is stepped over', () => {
    expect(new Typist(upToFour).act(paste('1x23456'), '7').refused).toEqual(['x56', '7']);
    expect(new Typist(date).act('2512', at(0), overwrite, '01/x').refused).toEqual(['x']);
  });

  it('reports a digit in a name once it turns out to be no ordinal', () => {
    const {state, refused} = new Typist(name).act(paste('j#o'), ' 4x');
    expect([state, refused]).toEqual(['Jo X|', ['#', '4']]);
  });
});
