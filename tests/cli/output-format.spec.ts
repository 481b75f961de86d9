import {rows, xlsx} from '../lists/formats/workbook/helpers.js';
import {bytesAt, filesIn, put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const PEOPLE = rows(['Name', 'Club'], ['ann lee', 'a']);

describe('nameify clean --output with an extension', () => {
  let dir, nameify;
  beforeEach(() => ({dir, nameify} = workplace()));

  it('does not put a CSV file in the place of a workbook', async () => {
    const workbook = xlsx({S: PEOPLE});
    put(`${dir}/a.csv`, 'name\nann lee\n');
    put(`${dir}/club.xlsx`, workbook);
    const {status, stderr} = await nameify(['clean', 'a.csv', '--output', 'club.xlsx']);
    expect([status, filesIn(dir)]).toEqual([2, ['a.csv', 'club.xlsx']]);
    expect(stderr).toContain('club.xlsx: Nothing was saved: the name ends in “.xlsx”');
    expect(bytesAt(`${dir}/club.xlsx`)).toEqual(workbook);
  });

  it('saves a file in place whatever it is called', async () => {
    put(`${dir}/export.xls`, 'name\tclub\nann lee\ta\n');
    await nameify(['clean', 'export.xls', '--output', `${dir}/./export.xls`]);
    expect(textAt(`${dir}/export.xls`)).toBe('name\tclub\nAnn Lee\ta\n');
  });

  it('writes one sheet as CSV, and says how to choose it', async () => {
    put(`${dir}/a.xlsx`, xlsx({Old: PEOPLE, New: PEOPLE}));
    const args = ['clean', 'a.xlsx', '--output', 'a.csv'];
    const {status, stderr} = await nameify(args);
    expect([status, filesIn(dir)]).toEqual([2, ['a.xlsx']]);
    expect(stderr).toMatch(/--sheet 2 +New/);
    await nameify([...args, '--sheet', '2']);
    expect(textAt(`${dir}/a.csv`)).toBe('Name,Club\nAnn Lee,a\n');
  });
});
