import {NAMEIFY, run, tempDir} from '../support/process.js';
import {MINUTES, convert, differences, libreOffice, python} from './judges.js';

describe('A workbook that another program wrote, once its names are split', () => {
  const added = {
    'Our members!G3': 'Sort name',
    'Our members!G4': "O'Neil, Ann",
    'Our members!G5': 'Leeds, Paul',
    'Our members!G6': 'Leeds',
    'Our members!G7': 'Roth, Eva',
    'Guests!D1': 'Sort name',
    'Guests!D2': 'Müller, Jürgen',
    'Guests!D3': 'Müller, Jürgen',
    'Guests!D4': 'Vries, Anna Maria de',
  };
  let original;

  async function split(before) {
    const after = before.replace('club.', 'split.');
    const args = ['split', before, '--locale', 'en', '--into', 'sort', '--output', after];
    expect((await run([NAMEIFY, ...args])).status).toBe(0);
    return [before, after];
  }

  beforeAll(async () => {
    const dir = tempDir();
    await python('make', dir);
    original = `${dir}/club.xlsx`;
  });

  it('has the same formulas, styles, comments and Excel table for openpyxl', async () => {
    const books = await Promise.all(
      (await split(original)).map((path) => python('openpyxl', path)),
    );
    const changed = Object.entries(differences(...books));
    const isNewStyle = ([key]) => key.replace(/ style$/, '') in added && !(key in added);
    expect(Object.fromEntries(changed.filter((entry) => !isNewStyle(entry)))).toEqual(added);
  });

  it(
    'shows the same for LibreOffice but for the new cells, as an ods file',
    async () => {
      const files = await split(`${await convert('ods', original)}/club.ods`);
      expect(differences(...(await libreOffice(...files)))).toEqual(added);
    },
    2 * MINUTES,
  );
});
