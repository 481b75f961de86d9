// Reads the labelled tables. A table is `{path, source, columns}`, and a column is
// `{header, cells, isPeople}`, where `isPeople` is undefined if the column is not scored.
import {isUtf8} from 'node:buffer';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {program} from './program.mjs';

const {Grid, findSections, findSeparator, finish, sampleRows} = program;

const UTF8 = {
  name: 'UTF-8',
  size: 1,
  bigEndian: false,
  decode: (bytes) => new TextDecoder().decode(bytes),
};

const linesOf = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t'));

/** The headers and the cells of a file's longest section, as the program finds them. */
function columnsIn(path) {
  const file = readFileSync(path);
  const bytes = Buffer.from(new TextDecoder(isUtf8(file) ? 'utf-8' : 'windows-1252').decode(file));
  const grid = finish(new Grid(bytes, UTF8, finish(findSeparator(bytes, UTF8, []))).scan());
  const sections = finish(findSections(grid, 0, grid.rowCount, {}));
  const [{columns, start, end}] = sections.sort((a, b) => b.end - b.start - (a.end - a.start));
  const rows = sampleRows(grid, start, end);
  return columns.map(({header = '', index}) => ({
    header,
    cells: rows.map(({cells}) => cells[index] ?? ''),
  }));
}

/** Repositories of one owner, such as the ELTeC collections, are alike, and count as one source. */
export function readTables(folder) {
  return linesOf(join(folder, 'labels.tsv')).map(([path, people = '', unscored = '']) => {
    const has = (list, index) => list.split(',').includes(String(index + 1));
    const columns = columnsIn(join(folder, path)).map((column, i) => ({
      ...column,
      isPeople: has(unscored, i) ? undefined : has(people, i),
    }));
    return {path, source: path.split('+')[0], columns};
  });
}

export const readCredits = (folder) =>
  linesOf(join(folder, 'SOURCES.tsv')).map(
    ([, , licence, credit]) => `${credit}, ${licence.replace(/ \(.*/, '')}`,
  );
