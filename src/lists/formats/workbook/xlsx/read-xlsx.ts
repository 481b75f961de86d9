import {type Codecs, fromCharCodes} from '../../../encoding/codec.js';
import {ProblemError} from '../../../problem.js';
import {type Steps, within} from '../../../steps.js';
import {type NamedTable, type Workbook, addSheet, define} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {type Part, readPart} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import type {Archive} from '../zip/archive.js';
import {NumberFormats} from './number-formats.js';
import {readPivotSource} from './pivot-source.js';
import {type Relationship, readRelationships} from './relationships.js';
import {unescapeText} from './rich-text.js';
import {SharedStrings} from './shared-strings.js';
import {sortSheet} from './sort-sheet.js';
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
    else if (cursor.is('workbookPr')) contents.countsFrom1904 = cursor.flag('date1904');
    else if (cursor.is('sheet')) {
      const path = targets.get(cursor.attribute('r:id') ?? '');
      const isHidden = (cursor.attribute('state') ?? '').toLowerCase().includes('hidden');
      // Excel lists the code modules of converted workbooks as sheets without a part.
      if (path !== undefined) addSheet(contents.sheets, {name, isHidden, path});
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
    links.find(({type, target}) => type === wanted && archive.sizeOf(target) > 0)?.target;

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
  archive.checkRoomFor(total);
  let done = 0;
  function* scan<T>(path: string, scanner: (part: Part) => Steps<T>): Steps<T> {
    const [from, to] = [done / (total || 1), (done += archive.sizeOf(path)) / (total || 1)];
    const middle = (from + to) / 2;
    return yield* within(middle, to, scanner(yield* within(from, middle, read(path))));
  }

  const formats = new NumberFormats(contents.countsFrom1904);
  if (stylesPath) yield* within(0, 0, formats.scan(yield* within(0, 0, read(stylesPath))));
  const extension = yield* within(0, 0, extensionOf(archive));
  const strings = stringsPath
    ? yield* scan(stringsPath, (xml) => new SharedStrings(xml).scan())
    : new SharedStrings();
  function* readSheet(name: string, isHidden: boolean, xml: Part): Steps<Worksheet> {
    const sheet = yield* new Worksheet(name, isHidden, xml, {strings, formats}).scan();
    if (sheet.isInOrder) return sheet;
    // Some uses of shared strings are now counted twice, which only makes a change copy them.
    const sorted = yield* within(1, 1, sortSheet(xml));
    archive.countUnpacked(sorted.bytes.length);
    const again = new Worksheet(name, isHidden, sorted, {strings, formats});
    if (!(yield* within(1, 1, again.scan())).isInOrder) throw xml.damaged();
    return again;
  }
  const sheets: Worksheet[] = [];
  function* readTables({part, cells, settings}: Worksheet): Steps<void> {
    for (const {type, target} of yield* readRelationships(archive, part.name, codecs)) {
      if (type !== 'table' || !archive.has(target)) continue;
      const {name, labels, ...table} = yield* readTableDefinition(yield* read(target), settings);
      define(contents.names, name, {...table, sheet: sheets.length});
      for (const label of labels) cells.labels.add(label);
    }
  }
  for (const {name, isHidden, path} of contents.sheets) {
    const sheet = yield* scan(path, (xml) => readSheet(name, isHidden, xml));
    yield* within(done / total, done / total, readTables(sheet));
    sheets.push(sheet);
  }
  const pivotSources: string[] = [];
  for (const {type, target} of links) {
    if (type !== 'pivotCacheDefinition' || archive.sizeOf(target) === 0) continue;
    const source = readPivotSource(yield* within(1, 1, read(target)));
    if (source !== undefined) pivotSources.push(source);
  }
  return {
    extension,
    sheets,
    names: contents.names,
    pivotSources,
    comparesCase: false,
    canHold: ({length}) => length <= MAX_CELL_LENGTH,
    rewrite: (changes, needsCalculation) =>
      writeXlsx(part, sheets, strings, changes, needsCalculation),
  };
}
