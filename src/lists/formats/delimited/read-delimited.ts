import {UTF8} from '../../encoding/codec.js';
import {codecNamed, declaredEncoding, inferEncoding} from '../../encoding/detect.js';
import {sampleRows} from '../../layout/sections/sample.js';
import type {Section} from '../../layout/section.js';
import {findSections} from '../../layout/sections/sections.js';
import {share} from '../../layout/words/words.js';
import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import type {ReadOptions} from '../read-options.js';
import type {Table} from '../table.js';
import {type Dialect, parseCell} from './cell-syntax.js';
import {DelimitedTable} from './delimited-table.js';
import {Grid} from './grid.js';
import {declaredSeparator, findSeparator} from './separator.js';

function dialectOf(grid: Grid, {headerRow, start, end}: Section): Dialect {
  const sources = sampleRows(grid, headerRow ?? start, end).map(({row, cells}) =>
    cells.map((_cell, column) => grid.source(row, column)),
  );
  const later = sources.flatMap((cells) => cells.slice(1)).filter(Boolean);
  return {
    separator: grid.separator,
    spaced: share(later, (source) => source.startsWith(' ')) >= 0.9,
    quotesCommas: sources.some(([first]) => parseCell(first!).quoted),
  };
}

export function* readDelimited(bytes: Uint8Array, options: ReadOptions): Steps<Table> {
  const encoding =
    declaredEncoding(bytes, options) ?? (yield* within(0, 0.2, inferEncoding(bytes, options)));
  const {codec, markBytes} = encoding;
  const body = bytes.subarray(markBytes);
  const declared = declaredSeparator(body, codec);
  const separator =
    options.separator ??
    declared ??
    (yield* within(0.2, 0.2, findSeparator(body, codec, options.knownHeaders ?? [])));
  const grid = yield* within(0.2, 0.9, new Grid(body, codec, separator).scan());
  if (grid.badQuotes) throw new ProblemError({code: 'unclosed-quote', line: grid.badQuotes.line});
  const top = declared ? 1 : 0;
  const sections = yield* within(0.9, 1, findSections(grid, top, grid.rowCount, options));
  yield 1;
  const [mark, utf8] = [bytes.subarray(0, markBytes), codecNamed(options.codecs, UTF8)];
  return new DelimitedTable(grid, sections, dialectOf(grid, sections[0]!), mark, encoding, utf8);
}
