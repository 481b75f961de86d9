import {type Codecs, fromCharCodes} from '../../../encoding/codec.js';
import {ProblemError} from '../../../problem.js';
import {type Steps, within} from '../../../steps.js';
import {type NamedTable, type Workbook, define} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {type Part, readPart} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import type {Archive} from '../zip/archive.js';
import {readDateStyles} from './dates.js';
import {type Relationship, readRelationships} from './relationships.js';
import {unescapeText} from './rich-text.js';
import {SharedStrings} from './shared-strings.js';
import {readTableDefinition} from './tables.js';
import {Worksheet} from './worksheet.js';
import {writeXlsx} from './write-xlsx.js';

const CONTENT_TYPES = '[Content_Types].xml';
/** Excel's limit. */
const MAX_CELL_LENGTH = 32_767;

/** What the workbook's own part says. */
interface Contents {
  readonly sheets: {name: string; isHidden: boolean; path: string}[];
  readonly names: Map<string, (string | NamedTable)[]>;
  countsFrom1904: boolean;
}

function* readContents(part: Part, links: readonly Relationship[]): Steps<Contents> {
  const cursor = new Cursor(part);
  if (!cursor.is('workbook')) throw new ProblemError({code: 'other-archive'});
  const contents: Contents = {sheets: [], names: new Map(), countsFrom1904: false};
  const targets = new Map(links.map(({id, target}) => [id, target]));
  yield* walk(cursor, () => {
    const name = unescapeText(cursor.attribute('name') ?? '');
    if (cursor.is('extLst')) cursor.close();
    else if (cursor.is('definedName')) define(contents.names, name, cursor.text());
    else if (cursor.is('workbookPr'))
      contents.countsFrom1904 = /^(?:1|true)$/.test(cursor.attribute('date1904') ?? '');
    else if (cursor.is('sheet')) {
      const id = cursor.attribute('id');
      const isHidden = (cursor.attribute('state') ?? '').toLowerCase().includes('hidden');
      // Excel lists the code modules of converted workbooks as hidden sheets without a part.
      if (!id && isHidden) return;
      const path = targets.get(id);
      if (path === undefined) throw part.damaged();
      contents.sheets.push({name, isHidden, path});
    }
  });
  const paths = new Set(contents.sheets.map(({path}) => path.toLowerCase()));
  if (paths.size === 0 || paths.size < contents.sheets.length) throw part.damaged();
  return contents;
}

function* extensionOf(archive: Archive): Steps<string> {
  const types = archive.has(CONTENT_TYPES) ? yield* archive.read(CONTENT_TYPES) : undefined;
  const text = fromCharCodes(types?.subarray(0, 1 << 20) ?? new Uint8Array());
  const isTemplate = /\.template\.(?:main|macroEnabled)/.test(text);
  return `${isTemplate ? 'xlt' : 'xls'}${text.includes('macroEnabled.main') ? 'm' : 'x'}`;
}

export function* readXlsx(archive: Archive, codecs: Codecs): Steps<Workbook> {
  const read = (name: string): Steps<Part> => readPart(archive, name, codecs);
  const targetOf = (links: readonly Relationship[], wanted: string): string | undefined =>
    links.find(({type, target}) => type === wanted && archive.has(target))?.target;

  const main = (yield* readRelationships(archive, '', codecs)).find(
    ({type}) => type === 'officeDocument',
  )?.target;
  if (main === undefined || main.endsWith('.bin')) throw new ProblemError({code: 'other-archive'});
  const part = yield* within(0, 0, read(main));
  const links = yield* readRelationships(archive, main, codecs);
  const contents = yield* within(0, 0, readContents(part, links));
  const [stringsPath, stylesPath] = [targetOf(links, 'sharedStrings'), targetOf(links, 'styles')];

  // Hidden sheets too, since they share strings with the others, and their formulas read them.
  const paths = [stringsPath ?? '', ...contents.sheets.map(({path}) => path)];
  const total = paths.reduce((sum, path) => sum + archive.sizeOf(path), 0);
  archive.expect(total);
  let done = 0;
  function* scan<T>(path: string, scanner: (part: Part) => Steps<T>): Steps<T> {
    const [from, to] = [done / (total || 1), (done += archive.sizeOf(path)) / (total || 1)];
    const middle = (from + to) / 2;
    return yield* within(middle, to, scanner(yield* within(from, middle, read(path))));
  }

  const styles = stylesPath === undefined ? undefined : yield* within(0, 0, read(stylesPath));
  const dateStyles = styles ? yield* within(0, 0, readDateStyles(styles)) : new Set<number>();
  const extension = yield* within(0, 0, extensionOf(archive));
  const strings = stringsPath
    ? yield* scan(stringsPath, (xml) => new SharedStrings(xml).scan())
    : new SharedStrings();
  const common = {strings, dateStyles, countsFrom1904: contents.countsFrom1904};
  const sheets: Worksheet[] = [];
  function* readTables({part, cells}: Worksheet): Steps<void> {
    for (const {type, target} of yield* readRelationships(archive, part.name, codecs)) {
      if (type !== 'table' || !archive.has(target)) continue;
      const {name, labels, ...table} = yield* readTableDefinition(yield* read(target));
      define(contents.names, name, {...table, sheet: sheets.length});
      cells.labels.push(...labels);
    }
  }
  for (const {name, isHidden, path} of contents.sheets) {
    const sheet = yield* scan(path, (xml) => new Worksheet(name, isHidden, xml, common).scan());
    yield* within(done / total, done / total, readTables(sheet));
    sheets.push(sheet);
  }
  return {
    extension,
    sheets,
    names: contents.names,
    canHold: ({length}) => length <= MAX_CELL_LENGTH,
    rewrite: (changes) => writeXlsx(part, sheets, strings, changes),
  };
}
