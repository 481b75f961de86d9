import {sampleRows} from '../../../../src/lists/layout/sections/sample.js';

describe('The sample of a table', () => {
  it('has a hundred rows, or fewer of a wide table, but at least eight', () => {
    const lengthAt = (width) =>
      sampleRows({cellCount: () => width, cell: () => 'x', line: (row) => row + 1}, 0, 500).length;
    expect([2, 100, 1000].map(lengthAt)).toEqual([100, 21, 8]);
  });
});
