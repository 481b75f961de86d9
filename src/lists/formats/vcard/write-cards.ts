import type {Steps} from '../../steps.js';
import {ByteSink} from '../byte-sink.js';
import type {Edits} from '../table.js';
import type {Card} from './cards.js';
import {FULL_NAME, joinedName, newValues} from './fields.js';
import {propertyAt} from './lines.js';
import type {Row} from './rows.js';
import type {Source} from './source.js';
import {newLines, splicesOf} from './splices.js';
import {inUnits, styleOf} from './write-property.js';

const STEP_CARDS = 20;
const DEFAULT_VERSION = '3.0';

/** A new card is like `model` in its version and line ends. */
function newCard(
  source: Source,
  texts: ReadonlyMap<number, string>,
  model: Card,
  asUtf8?: boolean,
): Uint8Array[] {
  const style = styleOf(source, model, asUtf8);
  const name = texts.get(FULL_NAME) || joinedName((column) => texts.get(column));
  const values = newValues(new Map([...texts, [FULL_NAME, name]]), () => '', style.isOld);
  const version = /^\d\.\d$/.test(model.version) ? model.version : DEFAULT_VERSION;
  return [
    inUnits(source, `BEGIN:VCARD${style.lineEnd}VERSION:${version}${style.lineEnd}`),
    ...newLines(source, new Map([['N', ';;;;'], ['FN', ''], ...values]), style),
    inUnits(source, `END:VCARD${style.lineEnd}`),
  ];
}

/** See `Table.write`. */
export function* writeCards(
  source: Source,
  rows: readonly Row[],
  mark: Uint8Array,
  edits: Edits,
): Steps<Uint8Array[]> {
  const sink = new ByteSink();
  sink.add(mark);
  let [at, card, endsMidLine] = [0, rows[0]!.card, false];
  const copyTo = (end: number): void => {
    sink.add(source.slice(at, end));
    at = end;
  };
  for (let first = 0, next = 0, count = 0; first < rows.length; first = next) {
    ({card} = rows[first]!);
    while (next < rows.length && rows[next]!.card.start < card.end) next++;
    for (const {start, end, bytes} of splicesOf(source, rows.slice(first, next), first, edits)) {
      // It lies in a card that is removed.
      if (start < at) continue;
      copyTo(start);
      for (const piece of bytes) sink.add(piece);
      at = end;
    }
    if (at < card.end) endsMidLine = propertyAt(source.units, card.last).end === card.end;
    copyTo(card.end);
    if (count++ % STEP_CARDS === 0) yield first / rows.length;
  }
  for (const [i, texts] of (edits.sections[0]!.appended ?? []).entries()) {
    if (i === 0 && endsMidLine) sink.add(inUnits(source, styleOf(source, card).lineEnd));
    for (const piece of newCard(source, texts, card, edits.asUtf8)) sink.add(piece);
    if (i % STEP_CARDS === 0) yield 1;
  }
  copyTo(source.bytes.length);
  return sink.chunks();
}
