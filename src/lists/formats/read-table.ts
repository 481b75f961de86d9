import {UTF8} from '../encoding/codec.js';
import {codecNamed} from '../encoding/detect.js';
import {containerOf} from '../encoding/sniff.js';
import {ProblemError} from '../problem.js';
import type {Steps} from '../steps.js';
import {readDelimited} from './delimited/read-delimited.js';
import type {ReadOptions} from './read-options.js';
import type {Table} from './table.js';
import {isVCard, readVCard} from './vcard/read-vcard.js';
import {readWorkbook} from './workbook/read-workbook.js';

/** Reads a file's bytes, which the table keeps. Its content decides the format. Throws a `ProblemError`. */
export function* readTable(bytes: Uint8Array, options: ReadOptions): Steps<Table> {
  if (containerOf(bytes)) return yield* readWorkbook(bytes, options);
  const read = isVCard(bytes, options) ? readVCard : readDelimited;
  if (options.sheet !== undefined) throw new ProblemError({code: 'no-sheets'});
  return yield* read(bytes, options);
}

/** Reads pasted text, to be written as UTF-8. '' gives an empty plain list. */
export function readText(text: string, options: ReadOptions): Steps<Table> {
  const bytes = codecNamed(options.codecs, UTF8).encode(text)!;
  return readTable(bytes, {...options, encoding: UTF8});
}
