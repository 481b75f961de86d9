import {parseCell} from '../formats/delimited/cell-syntax.js';
import {type Codec, skeleton} from '../encoding/codec.js';
import {splitRows} from '../formats/delimited/split-rows.js';

/** One of a file's first rows, as it reads with some separator. */
export interface SampleRow {
  readonly line: number;
  /** The cells as the file has them. */
  readonly sources: readonly string[];
  /** Their text, trimmed. */
  readonly cells: readonly string[];
}

export interface Sample {
  readonly rows: readonly SampleRow[];
  /** Whether the quotes make sense with this separator. */
  readonly wellQuoted: boolean;
}

const MAX_SAMPLE_ROWS = 100;
const MAX_SAMPLE_CELLS = 2000;
const MIN_SAMPLE_ROWS = 8;
const SAMPLE_UNITS = 1 << 15;
const MAX_CELL_LENGTH = 1000;

/** Text to look at, never to write: what does not decode is shown as U+FFFD. */
export function lossyText(bytes: Uint8Array, codec: Codec): string {
  return codec.decode(bytes) ?? skeleton(bytes, codec).replace(/[\x80-\xff]/g, '\ufffd');
}

export function sampleRow(line: number, sources: readonly string[]): SampleRow {
  const cells = sources.map((source) => parseCell(source).text.slice(0, MAX_CELL_LENGTH).trim());
  return {line, sources, cells};
}

export const filledCount = ({cells}: SampleRow): number => cells.filter(Boolean).length;

/** Whether enough has been seen: wide tables make do with fewer rows. */
export function isEnough(rows: readonly SampleRow[]): boolean {
  const cells = rows.length * (rows.at(-1)?.cells.length ?? 0);
  return (
    rows.length >= MAX_SAMPLE_ROWS || (rows.length >= MIN_SAMPLE_ROWS && cells > MAX_SAMPLE_CELLS)
  );
}

/** The first rows that are not blank, as they read with this separator. */
export function trySeparator(bytes: Uint8Array, codec: Codec, separator: string): Sample {
  const head = bytes.subarray(0, SAMPLE_UNITS * codec.size);
  const text = `${skeleton(head, codec)}\n`;
  const rows: SampleRow[] = [];
  const {fault} = splitRows(text, separator, (bounds, linesAbove) => {
    if (isEnough(rows)) return;
    const sources = bounds.slice(1).map((end, i) => {
      const start = bounds[i]! + (i > 0 ? 1 : 0);
      return lossyText(head.subarray(start * codec.size, end * codec.size), codec);
    });
    const row = sampleRow(linesAbove + 1, sources);
    if (filledCount(row) > 0) rows.push(row);
  });
  return {rows, wellQuoted: fault !== 'malformed'};
}
