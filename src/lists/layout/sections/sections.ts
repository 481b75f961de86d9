import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import {findLaterHeaders} from './breaks.js';
import {headerKind, saysName} from '../words/header-kind.js';
import {countTitles, findHeader} from './header.js';
import {wholeHeader} from './header-rows.js';
import {endOfData, isPacked, mayStartWithHeader} from './margins.js';
import {describeColumns} from '../columns/describe-columns.js';
import {type SampleRow, filledCount, sampleRow, sampleRows} from './sample.js';
import type {Section, TextRows} from '../section.js';
import {mode, share} from '../words/words.js';

/** The share of the rows that must have one length for it to be the rule. */
const AGREEMENT = 0.75;

export interface LayoutOptions {
  /** The header's line, from 1, or 0 for none. */
  readonly headerLine?: number;
  /** Headers that the user has named, which show where the header is. */
  readonly knownHeaders?: readonly string[];
  /** Whether rows without a header need familiar names to pass for people: nobody chose this sheet. */
  readonly needsEvidence?: boolean;
}

/** The header, and the first row of data. */
function locateData(
  rows: TextRows,
  top: number,
  end: number,
  {headerLine: line, knownHeaders = []}: LayoutOptions,
): [SampleRow | undefined, number] {
  if (line === 0) return [undefined, top];
  if (line !== undefined) {
    let row = top;
    while (row < end && rows.line(row) < line) row++;
    if (row >= end || rows.line(row) !== line) throw new ProblemError({code: 'no-header', line});
    return [sampleRow(rows, row), row + 1];
  }
  const sample = sampleRows(rows, top, end);
  const header = findHeader(sample, knownHeaders);
  const lastAbove = header ?? sample[countTitles(sample) - 1];
  return [header, lastAbove ? lastAbove.row + 1 : top];
}

/** The first header above `header` that has names below it, in a report of several sections. */
function headerAbove(rows: TextRows, top: number, header: SampleRow): SampleRow | undefined {
  const sample = sampleRows(rows, top, header.row);
  return sample.find((row, i) => {
    const next = sample[i + 1];
    // "Name:, Spring export" is a detail of the export, not a header.
    return (
      row.cells.every((cell) => !cell.endsWith(':')) &&
      row.cells
        .map(headerKind)
        .some((kind) => saysName(kind) || kind === 'some-name' || kind === 'person') &&
      next?.row === row.row + 1 &&
      filledCount(next) >= filledCount(row) / 2 &&
      findHeader([row, next], []) === row
    );
  });
}

/** The number of cells that a row should have. A header may lack the last ones. */
function widthOf(header: SampleRow | undefined, sample: readonly SampleRow[]): number | undefined {
  const counts = sample.map(({cells}) => cells.length);
  const usual = mode(counts);
  const agreed = share(counts, (count) => count === usual) >= AGREEMENT;
  if (!header) return agreed ? usual : undefined;
  return Math.max(header.cells.length, agreed && counts.length > 1 ? usual : 0);
}

function* describe(
  rows: TextRows,
  header: SampleRow | undefined,
  start: number,
  end: number,
  {needsEvidence}: LayoutOptions,
): Steps<Section> {
  const sample = sampleRows(rows, start, end);
  const width = widthOf(header, sample);
  const count = Math.max(1, ...[header, ...sample].map((row) => row?.cells.length ?? 0));
  const columnsOf = (some: readonly SampleRow[]): ReturnType<typeof describeColumns> =>
    describeColumns(
      header?.cells,
      Array.from({length: count}, (_none, i) => some.map(({cells}) => cells[i] ?? '')),
      needsEvidence,
    );
  const bounds = {headerRow: header?.row, start, end, width};
  const first = yield* columnsOf(sample);
  if (isPacked(header ? [header, ...sample] : sample))
    return {...bounds, columns: first.columns, nameColumns: [], isPacked: true};

  // Notes are told by the name columns, and may in turn have hidden those.
  const likely =
    first.nameColumns.length > 0
      ? first.nameColumns
      : first.columns.filter(({header = ''}) => saysName(headerKind(header)));
  const dataEnd = likely.length > 0 ? endOfData(rows, sample, end, likely) : end;
  const data = sample.filter(({row}) => row < dataEnd);
  const found = data.length < sample.length ? yield* columnsOf(data) : first;
  return {
    ...bounds,
    ...found,
    end: dataEnd,
    mayStartWithHeader: !header && mayStartWithHeader(data, found.nameColumns),
  };
}

/** The sections in the rows from `top` up to `end`, which are one file or one sheet; at least one. */
export function* findSections(
  rows: TextRows,
  top: number,
  end: number,
  options: LayoutOptions,
): Steps<Section[]> {
  const [first, start] = locateData(rows, top, end, options);
  yield 0;
  if (options.headerLine === 0)
    return [
      {...(yield* describe(rows, undefined, start, end, options)), mayStartWithHeader: false},
    ];
  // The best header of the first rows need not be the first.
  const above =
    first && options.headerLine === undefined ? headerAbove(rows, top, first) : undefined;
  const later =
    start < end
      ? yield* within(
          0,
          0.5,
          findLaterHeaders(rows, above ? above.row + 1 : start, end, above ?? first),
        )
      : [];
  const isFound = !above || later.some(({row}) => row === first!.row);
  const headers = isFound
    ? [above ?? first, ...later]
    : [first, ...later.filter(({row}) => row > first!.row)];
  const sections: Section[] = [];
  for (const [i, found] of headers.entries()) {
    const bottom = headers[i + 1]?.row ?? end;
    const [header, from] = found
      ? wholeHeader(rows, found, [top, bottom], options.knownHeaders ?? [])
      : [undefined, start];
    const steps = describe(rows, header, from, bottom, options);
    sections.push(
      yield* within(0.5 + i / headers.length / 2, 0.5 + (i + 1) / headers.length / 2, steps),
    );
  }
  return sections;
}
