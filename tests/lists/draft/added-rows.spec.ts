import {withAddedRows} from '../../../src/lists/draft/added-rows.js';

describe('A table with added rows', () => {
  it('is asked about its own rows only', () => {
    const table = {
      rowCount: 1,
      cell: () => 'own',
      cellCount: () => 3,
      faultOf: () => 'formula',
      keepsSpaces: () => true,
    };
    const rows = withAddedRows(table, [{section: 0, cells: new Map([[0, 'added']])}]);
    const about = (row) =>
      ['cell', 'cellCount', 'faultOf', 'keepsSpaces'].map((method) => rows[method](row, 0));
    expect([about(0), about(1)]).toEqual([
      ['own', 3, 'formula', true],
      ['added', 0, undefined, false],
    ]);
  });
});
