import {UTF8, concat} from '../../encoding/codec.js';
import {codecNamed} from '../../encoding/detect.js';
import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import type {Platform} from '../read-options.js';
import {readTable} from '../read-table.js';
import type {Edits, Table} from '../table.js';
import {exportTable} from './export-table.js';
import {EXPORT_SEPARATORS, knownExtension} from './extensions.js';

/** How a table is saved under some name. */
export interface Output extends Pick<Table, 'write'> {
  /** Whether it is converted to CSV or TSV, which keeps the cells' text and nothing else. */
  readonly isExport: boolean;
}

/** Paths or URIs. Equal ones mean that the table is saved over its own file. */
export interface FileNames {
  readonly target: string;
  /** The file that the table was read from, if there was one. */
  readonly source?: string;
}

function keepsFormat({reading}: Table, {target, source = ''}: FileNames): boolean {
  const extension = knownExtension(target);
  if (extension === undefined || extension === reading.extension || target === source) return true;
  if (extension === 'txt') return reading.encoding !== undefined;
  // Many a `.csv` has tabs or a single column, and its copy should be like it.
  const isDelimited = reading.separator !== undefined;
  return isDelimited && EXPORT_SEPARATORS.has(extension) && extension === knownExtension(source);
}

/** The name of the one sheet that has anything in it, in a file that has sheets. */
function onlySheet({sections, reading}: Table): string | undefined {
  const filled = sections.filter(
    ({headerRow, start, end}) => headerRow !== undefined || start < end,
  );
  const [sheet = sections[0]!.sheet, other] = new Set(filled.map(({sheet}) => sheet));
  if (other !== undefined)
    throw new ProblemError({code: 'several-sheets', sheets: reading.sheets!});
  return sheet;
}

/**
 * The way to save a table so that the file is what its extension says. A name that says nothing keeps
 * the table's format, and so does its own file's name. Throws a `ProblemError` for an extension that
 * cannot be served.
 */
export function outputFor(table: Table, names: FileNames, platform: Platform): Output {
  if (keepsFormat(table, names)) return {isExport: false, write: (edits) => table.write(edits)};
  const {reading} = table;
  const extension = knownExtension(names.target)!;
  const separator = EXPORT_SEPARATORS.get(extension);
  if (separator === undefined)
    throw new ProblemError({code: 'wrong-extension', extension, own: reading.extension});
  const sheet = onlySheet(table);

  // The edits are made in the table's own format and read back, so that the export has all that
  // follows from them, such as a formula's new result.
  function* write(edits: Edits): Steps<Uint8Array[]> {
    const codec = reading.encoding?.codec;
    const edited = yield* within(0, 0.5, table.write({...edits, asUtf8: codec?.size === 1}));
    const encoding = codec && codec.size > 1 ? codec.name : UTF8;
    const options = {...platform, encoding, sheet, separator: reading.separator};
    const result = yield* within(0.5, 0.7, readTable(concat(edited), options));
    const utf8 = codecNamed(platform.codecs, UTF8);
    return yield* within(0.7, 1, exportTable(result, separator!, utf8, reading));
  }
  return {isExport: true, write};
}
