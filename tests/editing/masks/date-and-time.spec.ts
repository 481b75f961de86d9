import {date, time} from '../../../src/core.js';
import {at, backspace, del, finish, load, overwrite, paste} from '../helpers.js';
import {refusedOf, select, times, undo, use, valueTable} from '../helpers.js';

describe('date()', () => {
  const [us, gb, de, ja, hu] = ['en-US', 'en-GB', 'de', 'ja', 'hu'].map((locale) => date({locale}));
  const FEBRUARY = ['2024-02-01', true];
  const ranged = date({locale: 'de', min: '2024-01-01', max: '2024-12-31'});
  valueTable({
    "pads a part as its separator is typed, in the locale's order": [
      [gb, '1/', '01/|', '', false],
      [gb, '1/2/2024', '01/02/2024|', ...FEBRUARY],
      [us, '2-1-2024', '02/01/2024|', ...FEBRUARY],
      [de, '01022024', '01.02.2024|', ...FEBRUARY],
      [de, '1. 2. 2024', '01.02.2024|', ...FEBRUARY],
      [ja, '2024/2/1', '2024/02/1|', ...FEBRUARY],
      [ja, '２０２４／２／１', finish, '2024/02/01|', ...FEBRUARY],
      [hu, '2024. 02. 01.', '2024. 02. 01|.', ...FEBRUARY],
      [date({locale: 'ar-EG'}), '1/2/2024', '٠١\u200f/٠٢\u200f/٢٠٢٤|', ...FEBRUARY],
    ],
    'reorders a pasted or loaded ISO date': [
      ...[
        '2024-02-01',
        '2024/2/1',
        '20240201',
        '2024-02-01T23:30:00Z',
        ' 2.1.2024\n',
        '2024年2月1日',
      ].map((text) => [us, paste(text), '02/01/2024|', ...FEBRUARY]),
      [de, load('2024-02-01'), '01.02.2024|', ...FEBRUARY],
      [de, '9.9.1999', select(0, 10), paste('2024-02-01'), '01.02.2024|', ...FEBRUARY],
      [gb, '1/2/2024', use(us), '02/01/2024|', ...FEBRUARY],
      [de, load('in May'), 'in May|', 'in May', false],
      [de, load('2024'), '2024|', '2024', false],
    ],
    'never moves digits from one part into another': [
      [gb, '25122024', at(1), backspace, '|5/12/2024', '2024-12-05', true],
      [gb, '25122024', at(1), backspace, finish, '|05/12/2024', '2024-12-05', true],
      [gb, '25122024', at(3), backspace, '2|/12/2024', '2024-12-02', true],
      [gb, '25122024', at(3), del, del, '25/|/2024', '', false],
      [gb, '25122024', select(3, 5), '3/', '25/03/|2024', '2024-03-25', true],
      [gb, '25122024', select(0, 5), '0102', '01/02|/2024', ...FEBRUARY],
      [gb, '25122024', at(1), '1', '2|5/12/2024', '2024-12-25', true],
      [gb, '25122024', at(2), '1', '25|/12/2024', '2024-12-25', true],
      [gb, '25122024', at(0), overwrite, '1/2/', '01/02/|2024', ...FEBRUARY],
      [gb, '25122024', at(0), overwrite, '0102', '01/02|/2024', ...FEBRUARY],
      [gb, '25122024', ...times(5, backspace), '25/12|', '', false],
      [gb, '1/2/2024', select(0, 4), del, undo, '^01/0|2/2024', ...FEBRUARY],
    ],
    'is complete only on a day that exists, within its range': [
      [gb, '29/2/2024', '29/02/2024|', '2024-02-29', true],
      [gb, '29/2/2023', finish, '29/02/2023|', '', false],
      [us, '25/12/2024', '25/12/2024|', '', false],
      [gb, '1/2/24', finish, '01/02/24|', '', false],
      [gb, load('2023-04-31'), '31/04/2023|', '', false],
      [ranged, '31.12.2024', '31.12.2024|', '2024-12-31', true],
      [ranged, '31.12.2023', '31.12.2023|', '2023-12-31', false],
    ],
  });

  it('refuses whole a paste that is no date in its order', () => {
    for (const text of ['1 Feb 2024', '123/4/2024', '1/2/20245'])
      expect(refusedOf(gb, paste(text))).toEqual([text]);
    expect(refusedOf(ja, paste('01/02/2024'))).toEqual(['01/02/2024']);
  });

  it('is a plain formatter too, and names the fault in a malformed option', () => {
    expect(['', '1.2.2024', '2024-02-01'].map(de)).toEqual(['', '01.02.2024', '01.02.2024']);
    expect(() => date({min: '1/2/2024'})).toThrowError(RangeError, /min must be a date/);
  });
});

describe('time()', () => {
  const [us, gb, fi, ko] = ['en-US', 'en-GB', 'fi', 'ko'].map((locale) => time({locale}));
  valueTable({
    'pads the hour as its separator is typed': [
      [gb, '9:30', '09:30|', '09:30', true],
      [fi, '9:30', '09.30|', '09:30', true],
      [time({locale: 'fr-CA'}), '21h05', '21 h 05|', '21:05', true],
      [gb, '9:3', '09:3|', '', false],
      [gb, '9:5', finish, '09:05|', '09:05', true],
      [gb, '930', finish, '09:30|', '09:30', true],
      [gb, '24:00', finish, '24:00|', '', false],
      [gb, '12:60', '12:60|', '', false],
      [gb, '1245', at(1), backspace, '|2:45', '02:45', true],
    ],
    'takes AM and PM': [
      [us, '9:30 pm', '09:30 PM|', '21:30', true],
      [us, '930p.m.', '09:30 PM|', '21:30', true],
      [us, '9p', '09:00 PM|', '21:00', true],
      [us, '12:00a', '12:00 AM|', '00:00', true],
      [us, '12:00p', '12:00 PM|', '12:00', true],
      [us, '9:30p', 'a', '09:30 AM|', '09:30', true],
      [us, '9:30p', backspace, '09:30|', '09:30', true],
      [us, '9:30p', select(0, 5), '1015', '10:15| PM', '22:15', true],
      [us, '9:30a', at(0), overwrite, '1145p', '11:45 PM|', '23:45', true],
      [us, '9:30a', select(0, 2), '21', '21|:30 AM', '', false],
      [gb, '9:30 pm', '21:30|', '21:30', true],
      [ko, '오후 9:30', '오후 09:30|', '21:30', true],
      [time({locale: 'ar-EG'}), '9:30 م', '٠٩:٣٠ م|', '21:30', true],
      [time({locale: 'el'}), '9:30 π.μ.', '09:30 π.μ.|', '09:30', true],
    ],
    'reads a time without either on the 24-hour clock': [
      [us, '2130', '21:30|', '21:30', true],
      [us, '2130', finish, '09:30 PM|', '21:30', true],
      [us, '0:05', finish, '12:05 AM|', '00:05', true],
    ],
    'takes a pasted or loaded time on either clock': [
      [us, load('21:30'), '09:30 PM|', '21:30', true],
      [us, paste('21:30:00'), '09:30 PM|', '21:30', true],
      [gb, paste('9:30\u202fPM'), '21:30|', '21:30', true],
      [gb, paste('12 a.m.'), '00:00|', '00:00', true],
      [gb, paste('9.30 Uhr'), '09:30|', '09:30', true],
      [gb, paste('9:30 EST'), paste('9:30:15'), '|', '', false],
      [gb, load('09:30:15'), '09:30:15|', '09:30:15', false],
      [us, '9:30p', use(gb), '21:30|', '21:30', true],
    ],
  });

  it('rings no bell for a time that is spelt out', () => {
    for (const formatter of [us, gb]) expect(refusedOf(formatter, '9:30 p.m.')).toEqual([]);
    expect(refusedOf(us, '9:30x')).toEqual(['x']);
  });
});
