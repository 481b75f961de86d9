// What the edits of rows mean for the bytes of their cards.
import {UTF8} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';
import type {Edits} from '../table.js';
import {type Card, isOld} from './cards.js';
import {newValues} from './fields.js';
import {charsetOf, isBase64, propertyAt, refuseLongValue} from './lines.js';
import {type Row, placeOf, valueOf} from './rows.js';
import type {Source} from './source.js';
import {type CardStyle, inUnits, propertyBytes, styleOf} from './write-property.js';

/** What takes the place of the units from `start` up to `end`. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly bytes: readonly Uint8Array[];
}

export const newLines = (
  source: Source,
  values: Map<string, string>,
  style: CardStyle,
): Uint8Array[] =>
  [...values].flatMap(([name, value]) => [
    propertyBytes(source, name, value, style),
    inUnits(source, style.lineEnd),
  ]);

function replacing(source: Source, place: number, value: string, style: CardStyle): Splice {
  const property = propertyAt(source.units, place);
  if (value.includes('\ufffd') && source.value(property, style.isOld).includes('\ufffd')) {
    refuseLongValue(property, style.line);
    const encoding = source.codecOf(property)?.name ?? source.codec.name;
    throw new ProblemError({code: 'undecodable', line: style.line, encoding});
  }
  return {start: place, end: property.end, bytes: [propertyBytes(source, property, value, style)]};
}

/** Gives a row's columns new texts. `mayGainN` is false for all but a card's first row. */
function* editing(
  source: Source,
  row: Row,
  texts: ReadonlyMap<number, string>,
  style: CardStyle,
  mayGainN: boolean,
): Generator<Splice> {
  const values = newValues(texts, (name) => valueOf(source, row, name), style.isOld);
  for (const [name, value] of values) {
    const place = placeOf(row, name);
    if (place !== undefined && values.delete(name)) yield replacing(source, place, value, style);
  }
  if (values.has('N') && !mayGainN) throw new ProblemError({code: 'second-n', line: style.line});
  const {last} = row.card;
  if (values.size > 0) yield {start: last, end: last, bytes: newLines(source, values, style)};
}

/** A card goes when all the rows in it do. Until then a row that is removed takes only its names. */
function* removing(source: Source, rows: readonly Row[], removed: Set<Row>): Generator<Splice> {
  const keptStarts = rows.filter((row) => !removed.has(row)).map(({card}) => card.start);
  let kept = 0;
  for (const {card, FN, N} of removed) {
    while ((keptStarts[kept] ?? Infinity) < card.start) kept++;
    if ((keptStarts[kept] ?? Infinity) >= card.end)
      yield {start: card.start, end: card.end, bytes: []};
    else
      for (const start of [FN, N])
        if (start !== undefined)
          yield {start, end: propertyAt(source.units, start).next, bytes: []};
  }
}

/** The properties of a card, but for those at `done`, that must be written anew for it to be UTF-8. */
function* recoding(source: Source, card: Card, done: readonly Splice[]): Generator<Splice> {
  if (source.codec.size > 1 || source.codec.name === UTF8) return;
  const ends = new Map(done.map(({start, end}) => [start, end]));
  for (let at = card.start; at < card.last;) {
    const property = propertyAt(source.units, at);
    const isPlain = !property.isQuotedPrintable || charsetOf(property) !== undefined;
    const isAscii = source.units.subarray(at, property.end).every((unit) => unit < 0x80);
    if (!ends.has(at) && property.name && !isBase64(property) && !(isPlain && isAscii))
      yield replacing(source, at, source.value(property, isOld(card)), styleOf(source, card, true));
    at = Math.max(property.next, ends.get(at) ?? 0);
  }
}

/** The changes to one outermost card, whose rows and those of any cards in it start at `first`. */
export function splicesOf(
  source: Source,
  rows: readonly Row[],
  first: number,
  edits: Edits,
): Splice[] {
  const splices: Splice[] = [];
  const removed = new Set<Row>();
  for (const [i, row] of rows.entries()) {
    if (edits.isRemoved?.(first + i)) {
      removed.add(row);
      continue;
    }
    const texts = new Map<number, string>();
    for (const column of edits.sections[0]!.columns) {
      const text = edits.replacement(first + i, column);
      if (text !== undefined) texts.set(column, text);
    }
    if (texts.size === 0) continue;
    const style = styleOf(source, row.card, edits.asUtf8);
    splices.push(...editing(source, row, texts, style, rows[i - 1]?.card !== row.card));
  }
  if (removed.size > 0) for (const splice of removing(source, rows, removed)) splices.push(splice);
  const all = edits.asUtf8
    ? splices.concat([...recoding(source, rows[0]!.card, splices)])
    : splices;
  return all.sort((a, b) => a.start - b.start);
}
