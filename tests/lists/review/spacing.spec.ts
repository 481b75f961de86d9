import fc from 'fast-check';
import {answered} from '../../../src/lists/review/cell-review.js';
import {foldCase} from '../../../src/names/text/fold-case.js';
import {nameLike} from '../../names/arbitraries.js';
import {results, reviews} from './helpers.js';

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const cellOf = (text) => reviews(`First name,Id\n${quoted(text)},1`)[0][0];
const whole = (text) => reviews(`Full name,Id\n${quoted(text)},1\nann lee,2`)[0][0];

describe('The white space of a cell', () => {
  const cases = {
    'ANN HALL\nTOM HALL': 'Ann Hall\nTom Hall',
    'ann  hall \r\n\r\nvan morrison\n': 'Ann Hall \r\n\r\nVan Morrison\n',
    'LUDWIG\tVAN BEETHOVEN': 'Ludwig\tvan Beethoven',
    ' taro\u3000yamada ': 'Taro\u3000Yamada',
    'ann hall\nann@example.org': 'Ann Hall\nann@example.org',
    'ann hall\n<b>tom</b>': 'ann hall\n<b>tom</b>',
    '  ann   hall ': 'Ann Hall',
  };
  for (const [before, after] of Object.entries(cases))
    it(`in ${JSON.stringify(before)} gives ${JSON.stringify(after)}`, () => {
      expect(whole(before).after).toBe(after);
    });

  it('leaves a cell none of whose lines is a name, and says why', () => {
    expect(whole('a@example.org\nb@example.org').notAName).toBe('email');
  });

  it('pairs the lines of the cells of one name', () => {
    expect(results('First name,Last name\n"ludwig\nthi","van beethoven\nvan"')).toEqual([
      'Ludwig\nThi|van Beethoven\nVan',
    ]);
  });

  it('stays when a doubt in it is answered', () => {
    const cell = whole('TOM  HALL\n  ANN VAN\tBERG');
    expect(cell.doubts.map(({person}) => person)).toEqual(['Ann van Berg']);
    expect(answered(cell, cell.doubts[0], 'Van Berg').after).toBe('Tom Hall\n  Ann Van\tBerg');
  });

  it('stays where it lines up the columns of a text file', () => {
    expect(
      results('Full name     ,Id\nann lee       ,1\npeter  taylor ,2\njohn doe      ,3'),
    ).toEqual(['Ann Lee       ', 'Peter  Taylor ', 'John Doe      ']);
    expect(results('Full name\nann  lee\ntom  ray')).toEqual(['Ann Lee', 'Tom Ray']);
  });

  it('and its letters are what they were, apart from case and ordinary spaces', () => {
    // The capital of ß is SS, and a ligature's is two letters.
    const letters = (text) => foldCase(foldCase(text).toUpperCase()).replaceAll(' ', '');
    const property = fc.property(nameLike, fc.constantFrom(cellOf, whole), (text, review) => {
      const {before, after} = review(`x${text}`);
      return letters(before) === letters(after);
    });
    fc.assert(property, {seed: 3, numRuns: 300});
    expect(cellOf('ANNA\\NINA').after).toBe('Anna\\Nina');
  });
});
