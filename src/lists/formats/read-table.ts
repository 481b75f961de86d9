import {UTF8, skeleton} from '../encoding/codec.js';
import {codecNamed, declaredEncoding} from '../encoding/detect.js';
import {HEAD_BYTES, containerOf} from '../encoding/sniff.js';
import {ProblemError} from '../problem.js';
import type {Steps} from '../steps.js';
import {readDelimited} from './delimited/read-delimited.js';
import {refuseOtherFormat} from './other-formats.js';
import type {ReadOptions} from './read-options.js';
import type {Table} from './table.js';
import {isVCard, readVCard} from './vcard/read-vcard.js';
import {readWorkbook} from './workbook/read-workbook.js';

const BYTES = {size: 1, bigEndian: false} as const;

/** The start of a text file. Only its ASCII characters are right. */
function headOf(bytes: Uint8Array, options: ReadOptions): string {
  const {codec = BYTES, markBytes = 0} = declaredEncoding(bytes, options) ?? {};
  return skeleton(bytes.subarray(markBytes, HEAD_BYTES), codec);
}

/** Reads a file's bytes, which the table keeps. Its content decides the format. Throws a `ProblemError`. */
export function* readTable(bytes: Uint8Array, options: ReadOptions): Steps<Table> {
  if (containerOf(bytes)) return yield* readWorkbook(bytes, options);
  const head = headOf(bytes, options);
  const read = isVCard(head) ? readVCard : readDelimited;
  // Whoever names a separator knows that it is a list, whatever it looks like.
  if (read !== readVCard && options.separator === undefined) refuseOtherFormat(head);
  if (options.sheet !== undefined) throw new ProblemError({code: 'no-sheets'});
  return yield* read(bytes, options);
}

/** Reads pasted text, to be written as UTF-8. '' gives an empty plain list. */
export function readText(text: string, options: ReadOptions): Steps<Table> {
  const bytes = codecNamed(options.codecs, UTF8).encode(text)!;
  return readTable(bytes, {...options, encoding: UTF8});
}
