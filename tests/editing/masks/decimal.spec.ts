import {decimal} from '../../../src/core.js';
import {Typist, at, backspace, del, finish, limit, load, overwrite, paste} from '../helpers.js';
import {refusedOf, select, setText, undo, use, valueTable} from '../helpers.js';

const money = (locale) => decimal({locale, decimals: 2});
const [en, de, fr] = ['en-US', 'de_DE.UTF-8', 'fr'].map(money);
const exact = decimal({locale: 'en'});

describe('decimal()', () => {
  valueTable({
    "groups as the locale does, in the locale's digits": [
      [en, '-1234.5', '-1,234.5|', '-1234.5', true],
      [en, '+1,234,567.891', '1,234,567.89|', '1234567.89', true],
      [de, '1.234,50', '1.234,50|', '1234.50', true],
      [fr, '1 234.5', '1 234,5|', '1234.5', true],
      [money('en-IN'), '1234567', '12,34,567|', '1234567', true],
      [money('es'), '1234', '1234|', '1234', true],
      [money('sv'), '-12345,6', '−12 345,6|', '-12345.6', true],
      [money('ar-EG'), '١٢34.٥', '١٬٢٣٤٫٥|', '1234.5', true],
      [en, '１２३४', '1,234|', '1234', true],
      [
        exact,
        '12345678901234567890.1',
        '12,345,678,901,234,567,890.1|',
        '12345678901234567890.1',
        true,
      ],
    ],
    'keeps the caret between the same digits': [
      [en, '1234', at(1), '99', '199|,234', '199234', true],
      [en, '1234', at(2), backspace, '|234', '234', true],
      [en, '1234', at(1), del, '1|34', '134', true],
      [en, '1005', at(1), backspace, '2', '2|,005', '2005', true],
      [en, '1234', at(3), '.', '12.|34', '12.34', true],
      [en, '1234', at(1), '.', '1|,234', '1234', true],
      [en, '1.5', at(1), '.2', '1.2|5', '1.25', true],
      [en, '1.25', at(2), '7', '1.|25', '1.25', true],
      [en, '123', at(0), '-', '-|123', '-123', true],
      [en, '-5', at(0), '1', '-1|5', '-15', true],
      [en, '1234', select(0, 3), del, '|34', '34', true],
      [en, '1234.5', at(0), overwrite, '98765.43', '98,765.43|', '98765.43', true],
      [en, '12', select(0, 2), 'x', '^12|', '12', true],
      [en, '1234', backspace, undo, '1,234|', '1234', true],
      [en, limit(4), '1234', '123|', '123', true],
    ],
    'drops needless zeros, and finishes what is half typed': [
      [en, '007', '7|', '7', true],
      [de, '0.5', '0,5|', '0.5', true],
      [en, '-.5', '-0.5|', '-0.5', true],
      [en, '12.', finish, '12|', '12', true],
      [en, '1005', at(0), del, finish, '|5', '5', true],
      [en, '-0.0', finish, undo, '-0.0|', '0.0', true],
      [en, '-', '-|', '', false],
    ],
    'is complete within its range, and never changes a number to fit': [
      [decimal({locale: 'en', min: 10, max: 99}), '-5', '5|', '5', false],
      [decimal({locale: 'en', min: 10, max: 99}), '99', '99|', '99', true],
      [decimal({locale: 'en', min: 10, max: 99}), '99.1', finish, '99.1|', '99.1', false],
      [decimal({locale: 'en', min: 0}), paste('-5'), '|', '', false],
      [decimal({locale: 'en', decimals: 0}), '1.', '1|', '1', true],
    ],
    'loads a plain number in any locale, and loses nothing of it': [
      [de, load('-1234.5'), '-1.234,5|', '-1234.5', true],
      [de, load('1.234'), '1,234|', '1.234', false],
      [de, load('1.234'), backspace, '1,23|', '1.23', true],
      [de, load('n/a'), 'n/a|', 'n/a', false],
      [de, setText('1234.5'), '|1.234,5', '1234.5', true],
      [en, '1234', use(de), '1.234|', '1234', true],
      [en, '1234', '5', at(0), del, use(de), undo, '|12.345', '12345', true],
    ],
  });

  it("keeps a pasted number's magnitude in any locale", () => {
    for (const [text, value] of [
      ['€ 1.234,50', '1234.50'],
      ['1,234.50', '1234.50'],
      ['1 234,5 kr', '1234.5'],
      ["CHF 1'234.–", '1234'],
      ['Rs. 12,34,567', '1234567'],
      ['1.234.567 EUR', '1234567'],
      ['-$.50', '-0.50'],
      ['($12.50)', '-12.50'],
      ['12,50-', '-12.50'],
      ['−0,500', '-0.50'],
      ['١٬٢٣٤٫٥', '1234.5'],
      ['Total: 12\n', '12'],
    ])
      for (const formatter of [en, de, fr])
        expect(new Typist(formatter).act(paste(text)).value)
          .withContext(text)
          .toBe(value);
  });

  it('lets the locale decide what `1,234` is', () => {
    const values = [en, exact, decimal({locale: 'de'})].map((one) => one('1,234'));
    expect(values).toEqual(['1,234', '1,234', '1,234']);
    expect(new Typist(decimal({locale: 'de'})).act(paste('1,234')).value).toBe('1.234');
    expect(new Typist(de).act(paste('1.234')).value).toBe('1234');
    expect(refusedOf(de, paste('1,000'))).toEqual(['1,000']);
    expect(refusedOf(fr, paste('1.000'))).toEqual(['1.000']);
  });

  it('refuses whole what it would have to change', () => {
    for (const text of [
      '1.5k',
      '2 million',
      '1e5',
      '50%',
      '1.2.3',
      '12 34',
      '1,23,4',
      '0.125',
      '3-4',
      '1/2',
      'abc',
      '1½',
      '2²',
    ])
      expect(refusedOf(en, paste(text))).toEqual([text]);
    expect(refusedOf(en, '1.5', paste('2.5'))).toEqual(['2.5']);
  });

  it('is a plain formatter too', () => {
    expect(['', '1234.5', '12x3', '0.129'].map(en)).toEqual(['', '1,234.5', '123', '0.129']);
  });

  it('names the fault in a malformed option', () => {
    expect(() => decimal({locale: 'not a tag'})).toThrowError(RangeError, /not a tag/);
    expect(() => decimal({decimals: -1})).toThrowError(RangeError, /decimals/);
    expect(() => decimal({min: 'x'})).toThrowError(RangeError, /min must be a number/);
    expect(() => decimal({min: 2, max: 1})).toThrowError(RangeError, /beyond max/);
  });
});
