import {UTF8} from '../../encoding/codec.js';
import {type Encoding, codecNamed, declaredEncoding, inferEncoding} from '../../encoding/detect.js';
import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import {unitsOf} from '../units.js';
import type {ReadOptions} from '../read-options.js';
import type {Table} from '../table.js';
import {findCards, isOld} from './cards.js';
import {splitParts} from './escapes.js';
import {FIELDS, USUAL_FIELDS} from './fields.js';
import {type Property, charsetOf, isBase64} from './lines.js';
import {type Row, findRows, valueOf} from './rows.js';
import {Source, toBytes, valueBytes} from './source.js';
import {VCardTable} from './vcard-table.js';

const MAX_SAMPLE_BYTES = 1 << 18;
const STEP_ROWS = 500;
const FIRST_LINE = /^[ \t]*(?:[\w-]+\.)*BEGIN[ \t]*:[ \t]*VCARD/im;

/** Comments may come before the first card. After an open quote, it is the text of a table's cell. */
export function isVCard(head: string): boolean {
  const start = head.search(FIRST_LINE);
  return start >= 0 && head.slice(0, start).replace(/^#.*/gm, '').split('"').length % 2 === 1;
}

/** Finds a file's encoding from the values without a `CHARSET`, and the charsets of the others. */
class Evidence {
  private readonly charsets = new Set<string>();
  private readonly values: {readonly line: number; readonly bytes: string}[] = [];
  private size = 0;

  constructor(private readonly units: Uint8Array) {}

  add(property: Property, line: number): void {
    if (this.size > MAX_SAMPLE_BYTES) return;
    const charset = property.parameters && charsetOf(property);
    if (charset) return void this.charsets.add(charset);
    if (!this.mayBeBeyondAscii(property) || isBase64(property)) return;
    const bytes = valueBytes(this.units, property, false).replace(/[\r\n]/g, ' ');
    this.values.push({line, bytes});
    this.size += bytes.length;
  }

  *encoding(options: ReadOptions): Steps<Encoding> {
    // Each value keeps its line number, which a question about the encoding shows.
    const lines = this.values.map(
      ({line, bytes}, i) => '\n'.repeat(line - (this.values[i - 1]?.line ?? 1)) + bytes,
    );
    const sample = toBytes(lines.join(''));
    const named = new Set([...this.charsets].map(options.codecs));
    const [page, rival] = [...named].filter((codec) => codec?.size === 1 && codec.name !== UTF8);
    const isUtf8 = codecNamed(options.codecs, UTF8).decode(sample) !== undefined;
    if (isUtf8 || rival || page?.decode(sample) === undefined)
      return yield* inferEncoding(sample, options);
    return {codec: page, markBytes: 0, guessed: true};
  }

  private mayBeBeyondAscii({valueStart, end, isQuotedPrintable}: Property): boolean {
    for (let at = valueStart; at < end; at++) if (this.units[at]! >= 0x80) return true;
    return isQuotedPrintable;
  }
}

/** How many of the `FIELDS` to show: all, if any `N` has more than its first five parts. */
function* widthOf(source: Source, rows: readonly Row[]): Steps<number> {
  for (const [i, row] of rows.entries()) {
    const value = valueOf(source, row, 'N');
    const mayHaveMore = /^(?:[^;]*;){5}/.test(value);
    if (mayHaveMore && splitParts(value, isOld(row.card)).slice(5, 7).some(Boolean))
      return FIELDS.length;
    if (i % STEP_ROWS === 0) yield i / rows.length;
  }
  return USUAL_FIELDS;
}

export function* readVCard(bytes: Uint8Array, options: ReadOptions): Steps<Table> {
  const declared = declaredEncoding(bytes, options);
  const markBytes = declared?.markBytes ?? 0;
  const body = bytes.subarray(markBytes);
  const units = declared ? yield* within(0, 0.1, unitsOf(body, declared.codec, '')) : body;
  const evidence = new Evidence(units);
  const inspect = declared ? undefined : evidence.add.bind(evidence);
  const cards = yield* within(0.1, 0.8, findCards(units, inspect));
  if (cards.length === 0) throw new ProblemError({code: 'document'});
  const encoding = declared ?? (yield* within(0.8, 0.85, evidence.encoding(options)));
  const source = new Source(body, units, encoding.codec, options.codecs);
  const rows = yield* within(0.85, 0.9, findRows(source, cards));
  const width = yield* within(0.9, 1, widthOf(source, rows));
  return new VCardTable(source, rows, bytes.subarray(0, markBytes), encoding, width);
}
