import {digits, pattern} from '../../../src/core.js';
import {Typist, at, backspace, del, end, limit, load, overwrite, paste} from '../helpers.js';
import {program, refusedOf, select, setText, table, undo, use} from '../helpers.js';

const phone = pattern('+91 ##### #####');
const date = pattern('##/##/####');
const plate = pattern('AA-###');
const us = pattern('(###) ###-####');
const trunk = pattern('0### ###');
const NUMBER = '9876543210';

describe('digits()', () => {
  it('keeps only digits, and writes those of any script as 0 to 9', () => {
    expect(digits()('a1 ٢-۳.４५𝟞²')).toBe('123456');
  });
});

describe('pattern()', () => {
  it('is a plain formatter too', () => {
    expect(['', '98', NUMBER, '+91 98765 43210'].map(phone)).toEqual([
      '',
      '+91 98',
      '+91 98765 43210',
      '+91 98765 43210',
    ]);
    expect(pattern('\\#\\A\\\\*-A#')('1é2')).toBe('#A\\1-é2');
  });

  it('names the fault in a malformed pattern', () => {
    expect(() => pattern(/\d/)).toThrowError(TypeError, /must be a string/);
    expect(() => pattern('##\\')).toThrowError(RangeError, /lone backslash/);
    expect(() => pattern('+91')).toThrowError(RangeError, /no #, A or \*/);
  });

  table({
    'adds the literals, and takes them if they are typed': [
      [phone, '9', '+91 9|'],
      [phone, '919', '+91 919|'],
      [phone, `${NUMBER}1`, '+91 98765 43210|'],
      [phone, '+91 98765 ', '+91 98765 |'],
      [phone, '+9198', '+91 98|'],
      [us, '555 12', '(555) 12|'],
      [date, '٢٥12', '25/12|'],
      [pattern('(##)'), '12', '(12|)'],
      [pattern('##/20##'), '12/2025', '12/2025|'],
      [pattern('##/20##'), '1225', '12/2025|'],
      [pattern('😀A😀A'), '𐐨b', '😀𐐨😀b|'],
    ],
    'inserts at the caret': [
      [phone, '98765', at(0), '9', '+91 9|9876 5'],
      [phone, '876', at(1), '9', '+91 9|876'],
      [phone, '987654', at(9), '0', '+91 98765 0|4'],
      [phone, NUMBER, at(5), '1', '+91 9|8765 43210'],
      [date, '2512', at(2), '/', '25/|12'],
      [date, '25122024', select(3, 5), '01', '25/01|/2024'],
      [date, '25122024', select(3, 5), 'x', '25/^12|/2024'],
      [phone, NUMBER, select(0, 15), '9', '+91 9|'],
    ],
    'deletes the character beside the caret, past any literal': [
      [phone, NUMBER, at(4), del, '+91 |87654 3210'],
      [phone, NUMBER, at(0), del, '|+91 87654 3210'],
      [phone, NUMBER, at(10), backspace, '+91 9876|4 3210'],
      [phone, NUMBER, at(9), del, '+91 98765| 3210'],
      [phone, '987', at(4), backspace, '|+91 987'],
      [phone, '987654', backspace, '+91 98765|'],
      [phone, '9', backspace, '|'],
      [pattern('(##)'), '12', end, backspace, '(1|'],
    ],
    'leaves a hole rather than lose what cannot move up': [
      [plate, 'AB123', at(0), del, '|B_-123'],
      [plate, 'AB123', at(0), del, 'X', 'X|B-123'],
      [plate, 'AB123', at(2), backspace, at(3), 'X', 'AX|-123'],
      [plate, 'AB123', select(0, 2), del, at(3), del, '__-|23'],
      [plate, 'AB1', at(0), 'X', '|AB-1'],
      [pattern('##-A-#'), '12', at(0), '9', '|12'],
    ],
    'overwrites past the literals': [
      [date, '25122024', at(0), overwrite, '0101', '01/01|/2024'],
      [date, '25122024', at(0), overwrite, '01/02/', '01/02/|2024'],
      [date, '25122024', at(2), overwrite, 'x-', '25|/12/2024'],
      [phone, NUMBER, at(0), overwrite, '12', '+91 12|765 43210'],
      [phone, NUMBER, at(0), overwrite, '+91 12', '+91 12|765 43210'],
      [plate, 'AB123', at(1), del, overwrite, 'X9', 'AX-9|23'],
    ],
    'lets a pasted number bring its own prefix': [
      ...['+91 98765 43210', '+91-9876543210', '919876543210', '0091 98765 43210', '09876543210']
        .concat(NUMBER, '(98765) 43210', '+91 (0) 98765 43210')
        .map((text) => [phone, paste(text), '+91 98765 43210|']),
      [phone, '+91 ', paste('+91 98765 43210'), '+91 98765 43210|'],
      [phone, paste('9198765432'), '+91 91987 65432|'],
      [phone, paste('+91987'), '+91 987|'],
      [trunk, paste('012345'), '0012 345|'],
      [pattern('91 #####'), paste('987'), '91 987|'],
    ],
    'cuts a paste only at max-length': [
      [date, '252024', at(2), paste('12'), '25/12|/2024'],
      [date, limit(4), paste('251220'), '25/1|'],
    ],
    "keeps the selection through a program's edits": [
      [date, '2512', select(3, 4), program(0, 0, '9'), '92/5^1|/2'],
      [date, '2512', at(1), program(3, 5, ''), '2|5'],
      [date, '25/', program(0, 2, '12'), '12|'],
      [date, '2512', setText('x'), '|'],
      [trunk, '12', setText('012'), end, '012|'],
    ],
    'loads a value with or without its literals': [
      [phone, load('9198765432'), '+91 91987 65432|'],
      [phone, load('+919876543210'), '+91 98765 43210|'],
      [trunk, load('012'), '0012|'],
      [plate, load('B123'), 'B_-123|'],
    ],
    'hands its value to another formatter': [
      [phone, '98765', use(us), '(987) 65|'],
      [phone, '98765', use((typed) => typed), '98765|'],
      [(typed) => typed, '2512', use(date), '25/12|'],
      [phone, '98765', backspace, undo, '+91 98765|'],
    ],
  });

  it('refuses what has no slot, but no separator', () => {
    expect(refusedOf(date, '2/5/ 12/2024/')).toEqual([]);
    expect(refusedOf(phone, paste('+91 (98765) 43-210'))).toEqual([]);
    expect(refusedOf(date, '2x#', paste('5y122024'), '1')).toEqual(['x', '#', 'y', '1']);
  });

  it('leaves text that it has no room for unformatted, until an edit makes room', () => {
    const typist = new Typist((typed) => typed).act('25122', limit(5), use(date));
    expect([typist.state, typist.value]).toEqual(['25122|', '25122']);
    expect(typist.act(backspace).state).toBe('25/12|');
  });

  it('has a value without the literals, and knows when it is full', () => {
    const read = (typist) => [typist.value, typist.complete];
    expect(read(new Typist(phone).act('+91 98765 '))).toEqual(['98765', false]);
    expect(read(new Typist(phone).act(NUMBER))).toEqual([NUMBER, true]);
    expect(read(new Typist(plate).act('AB123', at(0), del))).toEqual(['B123', false]);
  });
});
