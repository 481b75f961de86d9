import {mayBeSameDay, readBirthDate} from '../../../src/lists/duplicates/birth-date.js';

const same = (a, b) => mayBeSameDay(readBirthDate(a), readBirthDate(b));

describe('A birth date', () => {
  for (const text of [
    '1980-04-03',
    '19800403',
    '1980/4/3',
    '1980年4月3日',
    '1980-04-03T00:00:00Z',
    '19800403T120000Z',
    '3.4.1980 0:00',
    '03/04/1980',
    '3 April 1980',
    'Apr 3rd, 1980',
    '03APR1980',
    '3 de abril de 1980',
    '1980 Apr 3',
  ])
    it(`is read from ${text}`, () =>
      expect(readBirthDate(text)).toEqual(
        jasmine.objectContaining({year: 1980, month: 4, day: 3}),
      ));

  for (const text of [
    '',
    'unknown',
    '0000-00-00',
    '1900-01-01',
    '13/13/1980',
    '1980-04-33',
    '42',
    '3 4',
    'May',
    '1980 1 2 3',
  ])
    it(`is not read from “${text}”`, () => expect(readBirthDate(text)).toBeUndefined());

  for (const [a, b] of [
    ['4/25/1980', '25.4.1980'],
    ['4/3/1980', '1980-04-03'],
    ['3.4.80', '1980-04-03'],
    ['3.4.00', '2000-04-03'],
    ['1980', '1980-04-03'],
    ['April 1980', '1980-04-03'],
    ['--04-03', '1980-04-03'],
    ['1604-04-03', '1980-04-03'],
  ])
    it(`${a} may be ${b}`, () => expect([same(a, b), same(b, a)]).toEqual([true, true]));

  for (const [a, b] of [
    ['4/3/1980', '3/4/1980'],
    ['4.3.1980', '1980-04-03'],
    ['4/3/1980', '1980-04-05'],
    ['5/3/1980', '1980-04-03'],
    ['1880-04-03', '1980-04-03'],
    ['3.4.00', '1980-04-03'],
    ['1981', '1980-04-03'],
    ['1980-05', '1980-04-03'],
    ['May 1980', '1980-04-03'],
    ['--04-04', '1980-04-03'],
  ])
    it(`${a} is not ${b}`, () => expect([same(a, b), same(b, a)]).toEqual([false, false]));
});
