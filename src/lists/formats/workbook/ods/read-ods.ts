import {type Codecs, fromCharCodes} from '../../../encoding/codec.js';
import {ProblemError} from '../../../problem.js';
import {type Steps, within} from '../../../steps.js';
import {type Workbook, addSheet} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {readPart} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import type {Archive} from '../zip/archive.js';
import {OdsSheet} from './ods-sheet.js';
import {isWritable} from './paragraphs.js';
import {DocumentSettings} from './settings.js';
import {writeOds} from './write-ods.js';

const [CONTENT, MANIFEST, MIME_TYPE] = ['content.xml', 'META-INF/manifest.xml', 'mimetype'];
const HEAD_BYTES = 1 << 20;
/** A macro library may have a password of its own, which does not concern the cells. */
const ENCRYPTED_CONTENT =
  /full-path\s*=\s*["'](?:content\.xml|encrypted-package)["'][^<]*<(?:[\w.-]+:)?encryption-data\b/;
/** These may hold tables that are not sheets. */
const NOT_SHEETS = ['shapes', 'dde-links', 'tracked-changes'];

export const isOpenDocument = (archive: Archive): boolean =>
  archive.has(MANIFEST) && (archive.has(CONTENT) || archive.has(MIME_TYPE));

function* headOf(archive: Archive, name: string): Steps<string> {
  if (!archive.has(name)) return '';
  return fromCharCodes((yield* within(0, 0, archive.read(name))).subarray(0, HEAD_BYTES));
}

export function* readOds(archive: Archive, codecs: Codecs): Steps<Workbook> {
  const manifest = yield* headOf(archive, MANIFEST);
  if (ENCRYPTED_CONTENT.test(manifest)) throw new ProblemError({code: 'encrypted'});
  const type = (yield* headOf(archive, MIME_TYPE)) || manifest;
  if (!type.includes('opendocument.spreadsheet')) throw new ProblemError({code: 'other-archive'});

  const part = yield* within(0, 0.4, readPart(archive, CONTENT, codecs));
  const cursor = new Cursor(part);
  const sheets: OdsSheet[] = [];
  const settings = new DocumentSettings(sheets);
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  const visit = (): Steps<void> | undefined => {
    if (cursor.is('table-row')) return sheets.at(-1)?.scanRow(cursor);
    if (cursor.is('table-column')) sheets.at(-1)?.columns.scan(cursor);
    else if (NOT_SHEETS.some((name) => cursor.is(name))) cursor.close();
    else if (cursor.is('style')) style = cursor.attribute('style:name');
    else if (cursor.is('table-properties')) {
      if (!cursor.flag('table:display', true)) hiddenStyles.add(style);
    } else if (cursor.is('table')) {
      const isHidden = hiddenStyles.has(cursor.attribute('table:style-name'));
      const name = cursor.attribute('table:name') ?? String(sheets.length + 1);
      const sheet = new OdsSheet(name, isHidden, cursor, archive, settings.hasValidations);
      sheet.settings.isProtected = cursor.flag('table:protected');
      addSheet(sheets, sheet);
    } else settings.read(cursor);
    return undefined;
  };
  yield* within(0.4, 1, walk(cursor, visit));
  if (sheets.length === 0) throw part.damaged();
  for (const {cells} of sheets) yield* cells.markArrays();
  settings.finish();
  return {
    extension: type.includes('spreadsheet-template') ? 'ots' : 'ods',
    sheets,
    names: settings.names,
    pivotSources: settings.pivotSources,
    comparesCase: settings.comparesCase,
    canHold: isWritable,
    rewrite: (changes) => writeOds(part, sheets, changes),
  };
}
