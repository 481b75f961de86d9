import GLib from 'gi://GLib?version=2.0';
import Papa from 'papaparse';
import {NAMEIFY, ROOT, readFile, run, tempDir} from '../support/process.js';

/** The one that the system's packages install their modules for. */
const PYTHON = '/usr/bin/python3';
/** Every sheet, in UTF-8, with the cells as they are shown. */
const CSV = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1';
let profile;

export const MINUTES = 60_000;

async function succeed(argv) {
  const {status, stdout, stderr} = await run(argv);
  if (status !== 0) throw new Error(`${argv.join(' ')} ended with ${status}: ${stderr}`);
  return {stdout, stderr};
}

const output = async (argv) => (await succeed(argv)).stdout;

export const python = async (job, path) =>
  JSON.parse(await output([PYTHON, '-B', `${ROOT}/tests/judges/judge.py`, job, path]));

/** Gives the summary. */
export const clean = async (from, to) =>
  (await succeed([NAMEIFY, 'clean', '--locale', 'en', from, '--output', to])).stderr;

/** Has LibreOffice save files in another format, and gives the folder that they are in. */
export async function convert(format, ...paths) {
  const folder = tempDir();
  profile ??= `-env:UserInstallation=file://${tempDir()}`;
  await output([
    'soffice',
    profile,
    '--headless',
    '--convert-to',
    format,
    '--outdir',
    folder,
    ...paths,
  ]);
  return folder;
}

/** For each file, what LibreOffice shows in every cell, by address. Only columns A to Z. */
export async function libreOffice(...paths) {
  const folder = await convert(CSV, ...paths);
  const files = (await output(['ls', folder])).split('\n');
  return paths.map((path) => {
    const stem = GLib.path_get_basename(path).replace(/\.\w+$/, '-');
    const sheets = files.filter((name) => name.startsWith(stem));
    if (sheets.length === 0) throw new Error(`LibreOffice cannot read ${path}.`);
    const cells = sheets.flatMap((name) =>
      Papa.parse(readFile(`${folder}/${name}`), {delimiter: ','}).data.flatMap((row, i) =>
        row.map((text, j) => [
          `${name.slice(stem.length, -4)}!${String.fromCharCode(65 + j)}${i + 1}`,
          text,
        ]),
      ),
    );
    return Object.fromEntries(cells.filter(([, text]) => text !== ''));
  });
}

/** What differs in `after`; null for what is gone. */
export const differences = (before, after) =>
  Object.fromEntries(
    Object.keys({...before, ...after})
      .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
      .map((key) => [key, after[key] ?? null]),
  );

/** Saves bytes or text under a name, in a folder of its own. */
export function saved(name, content) {
  const path = `${tempDir()}/${name}`;
  GLib.file_set_contents(path, content);
  return path;
}
