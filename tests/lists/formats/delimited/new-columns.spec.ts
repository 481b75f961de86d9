import {concat} from '../../../../src/lists/encoding/codec.js';
import {finish} from '../../../../src/lists/steps.js';
import {decode, read} from '../../helpers.js';

function extended(text, {appended, cells = (row) => [`a${row}`, ''], ...options} = {}) {
  const table = read(text, options);
  const sections = table.sections.map(() => ({columns: [], newColumns: ['A', 'B'], appended}));
  return decode(
    concat(finish(table.write({sections, replacement: () => undefined, newCells: cells}))),
  );
}

describe('New columns in a delimited file', () => {
  it('follow the last one, in the header and in each row but the title', () => {
    expect(extended('Members\r\nId;Full name\r\n1;ann lee\r\n2;"tom ray"')).toBe(
      'Members\r\nId;Full name;A;B\r\n1;ann lee;a2;\r\n2;"tom ray";a3;',
    );
  });

  it('line up after short rows and long ones', () => {
    expect(extended('Full name,Id\nann lee\ntom ray,2,x\n')).toBe(
      'Full name,Id,,A,B\nann lee,,,a1,\ntom ray,2,x,a2,\n',
    );
  });

  it('make a CSV file of a plain list', () => {
    expect(extended('ann lee\nRay, Tom\n', {separator: ''})).toBe('ann lee,a0,\n"Ray, Tom",a1,\n');
  });

  it('hold text that stays text', () => {
    expect(extended('Id,Full name\n1,ann lee\n', {cells: () => ['Lee, Ann', '=1']})).toBe(
      'Id,Full name,A,B\n1,ann lee,"Lee, Ann",\'=1\n',
    );
  });

  it('have a space after each separator if the file does', () => {
    const appended = [
      new Map([
        [0, '2'],
        [1, 'Tom Ray'],
        [2, 'Tom'],
      ]),
    ];
    expect(extended('Id, Full name\n1, ann lee\n', {appended})).toBe(
      'Id, Full name, A, B\n1, ann lee, a1, \n2, Tom Ray, Tom, \n',
    );
  });

  it('are filled in an added row', () => {
    const appended = [
      new Map([
        [1, 'Tom Ray'],
        [3, 'Ray'],
      ]),
    ];
    expect(extended('Id,Full name\n1,ann lee\n', {appended})).toBe(
      'Id,Full name,A,B\n1,ann lee,a1,\n,Tom Ray,,Ray\n',
    );
  });
});
