import fc from 'fast-check';
import {AreaSearch} from '../../../../../src/lists/formats/workbook/sheets/area-search.js';
import {check} from '../../fuzz.js';

describe('A search among areas', () => {
  it('takes each area that holds a cell once, and no other', () => {
    const small = fc.integer({min: 1, max: 9});
    const area = fc.tuple(small, small, small, small).map(([top, left, lines, columns]) => ({
      top,
      left,
      bottom: top + lines - 1,
      right: left + columns - 1,
    }));
    check(
      fc.property(fc.array(area, {maxLength: 40}), small, small, (areas, line, column) => {
        const search = new AreaSearch([...areas]);
        const holding = areas.filter(
          (a) => a.top <= line && line <= a.bottom && a.left <= column && column <= a.right,
        );
        expect(search.find(line, column) !== undefined).toBe(holding.length > 0);
        const taken = [];
        for (let found; (found = search.take(line, column));) taken.push(found);
        expect(taken).toEqual(jasmine.arrayWithExactContents(holding));
      }),
    );
  });
});
