import {UTF8, fromCharCodes} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';
import type {Steps} from '../../steps.js';
import {ByteSink} from '../byte-sink.js';
import type {Edits} from '../table.js';
import {type Card, isOld} from './cards.js';
import {FULL_NAME, joinedName, newValues} from './fields.js';
import {type Property, charsetOf, isBase64, propertyAt} from './lines.js';
import type {Source} from './source.js';
import {type Manner, inUnits, propertyBytes} from './write-property.js';

const STEP_CARDS = 20;
const DEFAULT_VERSION = '3.0';

class Writer {
  readonly sink = new ByteSink();
  /** How far it has come in the file. */
  at = 0;

  constructor(
    private readonly source: Source,
    private readonly asUtf8: boolean,
  ) {}

  copyTo(end: number): void {
    this.sink.add(this.source.slice(this.at, end));
    this.at = end;
  }

  insert(text: string): void {
    this.sink.add(inUnits(this.source, text));
  }

  mannerOf(card: Card): Manner {
    const {units} = this.source;
    const {end, next} = propertyAt(units, card.start);
    const lineEnd = fromCharCodes(units.subarray(end, next));
    return {isOld: isOld(card), lineEnd, asUtf8: this.asUtf8, line: card.line};
  }

  writeCard(card: Card, texts: ReadonlyMap<number, string>): void {
    const {source} = this;
    const manner = this.mannerOf(card);
    const oldValue = (name: string): string => {
      const place = card.places[name];
      return place === undefined ? '' : source.value(propertyAt(source.units, place), manner.isOld);
    };
    const values = newValues(texts, oldValue, manner.isOld);
    const byPlace = new Map(this.asUtf8 ? this.recoded(card) : []);
    for (const [name, value] of values) {
      const place = card.places[name];
      if (place !== undefined && values.delete(name)) byPlace.set(place, value);
    }
    for (const [place, value] of [...byPlace].sort(([a], [b]) => a - b))
      this.replace(propertyAt(source.units, place), value, manner);
    this.copyTo(card.last);
    this.add(values, manner);
  }

  /** A new card is like the last one in its version and line ends. */
  append(texts: ReadonlyMap<number, string>, model: Card): void {
    const manner = this.mannerOf(model);
    const name = texts.get(FULL_NAME) || joinedName((column) => texts.get(column));
    const values = newValues(new Map([...texts, [FULL_NAME, name]]), () => '', manner.isOld);
    const version = /^\d\.\d$/.test(model.version) ? model.version : DEFAULT_VERSION;
    this.insert(`BEGIN:VCARD${manner.lineEnd}VERSION:${version}${manner.lineEnd}`);
    this.add(new Map([['N', ';;;;'], ['FN', ''], ...values]), manner);
    this.insert(`END:VCARD${manner.lineEnd}`);
  }

  private add(values: ReadonlyMap<string, string>, manner: Manner): void {
    for (const [name, value] of values) {
      this.sink.add(propertyBytes(this.source, name, value, manner));
      this.insert(manner.lineEnd);
    }
  }

  private replace(property: Property, value: string, manner: Manner): void {
    const {source} = this;
    if (value.includes('\ufffd') && source.value(property, manner.isOld).includes('\ufffd')) {
      const encoding = source.codecOf(property)?.name ?? source.codec.name;
      throw new ProblemError({code: 'undecodable', line: manner.line, encoding});
    }
    this.copyTo(property.start);
    this.sink.add(propertyBytes(source, property, value, manner));
    this.at = property.end;
  }

  /** The values, by place, that have to be written anew for the file to be UTF-8. */
  private *recoded(card: Card): Generator<[number, string]> {
    const {source} = this;
    if (source.codec.size > 1 || source.codec.name === UTF8) return;
    for (let at = card.start; at < card.last;) {
      const property = propertyAt(source.units, at);
      const isPlain = !property.isQuotedPrintable || charsetOf(property) !== undefined;
      const isAscii = source.units.subarray(at, property.end).every((unit) => unit < 0x80);
      if (property.name && !isBase64(property) && !(isPlain && isAscii))
        yield [at, source.value(property, isOld(card))];
      at = property.next;
    }
  }
}

/** See `Table.write`. */
export function* writeCards(
  source: Source,
  cards: readonly Card[],
  mark: Uint8Array,
  edits: Edits,
): Steps<Uint8Array[]> {
  const {columns, appended = []} = edits.sections[0]!;
  const writer = new Writer(source, edits.asUtf8 === true);
  writer.sink.add(mark);
  let endsMidLine = false;
  for (const [row, card] of cards.entries()) {
    writer.copyTo(card.start);
    if (edits.isRemoved?.(row)) writer.at = card.end;
    else {
      const texts = new Map<number, string>();
      for (const column of columns) {
        const text = edits.replacement(row, column);
        if (text !== undefined) texts.set(column, text);
      }
      if (texts.size > 0 || edits.asUtf8) writer.writeCard(card, texts);
      writer.copyTo(card.end);
      endsMidLine = propertyAt(source.units, card.last).end === card.end;
    }
    if (row % STEP_CARDS === 0) yield row / cards.length;
  }
  for (const [i, texts] of appended.entries()) {
    if (i === 0 && endsMidLine) writer.insert(writer.mannerOf(cards.at(-1)!).lineEnd);
    writer.append(texts, cards.at(-1)!);
    if (i % STEP_CARDS === 0) yield 1;
  }
  writer.copyTo(source.bytes.length);
  return writer.sink.chunks();
}
