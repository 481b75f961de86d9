import {fromCharCodes} from '../../encoding/codec.js';
import {containerOf} from '../../encoding/sniff.js';
import type {Section} from '../../layout/section.js';
import {type LayoutOptions, findSections} from '../../layout/sections/sections.js';
import {ProblemError, problemOf} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import type {ReadOptions} from '../read-options.js';
import type {Table} from '../table.js';
import {Formulas} from './formulas/formulas.js';
import {isOpenDocument, readOds} from './ods/read-ods.js';
import type {Page, Sheet} from './sheets/workbook.js';
import {WorkbookTable} from './workbook-table.js';
import {readXlsx} from './xlsx/read-xlsx.js';
import {Archive} from './zip/archive.js';
import {readDirectory} from './zip/directory.js';

const DIRECTORY_BYTES = 4096;

/** Excel wraps an encrypted workbook in the same compound file as an .xls; its directory tells. */
function refuseCompoundFile(bytes: Uint8Array): never {
  const sector = bytes.subarray(48, 52).reduceRight((sum, byte) => sum * 256 + byte, 0);
  const start = (sector + 1) * 2 ** (bytes[30] ?? 0);
  const names = fromCharCodes(bytes.subarray(start, start + DIRECTORY_BYTES)).replaceAll('\0', '');
  const isEncrypted = /Encrypt(?:edPackage|ionInfo)|DataSpaces/.test(names);
  throw new ProblemError({code: isEncrypted ? 'encrypted' : 'old-workbook'});
}

/** A name comes before a number, since a sheet may be called 2024. */
function chooseSheets(sheets: readonly Sheet[], choice: string | undefined): readonly Sheet[] {
  if (choice === undefined) {
    const visible = sheets.filter(({isHidden}) => !isHidden);
    return visible.length > 0 ? visible : sheets;
  }
  const fold = (name: string): string => name.trim().normalize().toUpperCase();
  const chosen =
    sheets.find(({name}) => name === choice) ??
    sheets.find(({name}) => fold(name) === fold(choice)) ??
    (/^\d+$/.test(choice) ? sheets[Number(choice) - 1] : undefined);
  if (chosen) return [chosen];
  const names = sheets.map(({name}) => name);
  throw new ProblemError({code: 'unknown-sheet', sheet: choice, sheets: names});
}

/** A sheet that lacks the header's line is laid out as if none was given, unless all lack it. */
function* sectionsOf(table: WorkbookTable, options: LayoutOptions): Steps<Section[]> {
  let lacking = 0;
  function* ofPage({top, end}: Page): Steps<Section[]> {
    try {
      return yield* findSections(table, top, end, options);
    } catch (error) {
      if (problemOf(error)?.code !== 'no-header' || ++lacking === table.pages.length) throw error;
      return yield* findSections(table, top, end, {...options, headerLine: undefined});
    }
  }
  const sections: Section[] = [];
  for (const [i, page] of table.pages.entries()) {
    const [from, to] = [i / table.pages.length, (i + 1) / table.pages.length];
    for (const section of yield* within(from, to, ofPage(page))) {
      // An empty text file is a list to add to, but an empty sheet is nothing.
      const nameColumns = page.top < page.end ? section.nameColumns : [];
      // A sheet's cells have addresses, so a row of another length does not mean that its cells are in the wrong columns.
      sections.push({...section, nameColumns, width: undefined, sheet: page.sheet.name});
    }
  }
  return sections;
}

export function* readWorkbook(bytes: Uint8Array, options: ReadOptions): Steps<Table> {
  if (containerOf(bytes) === 'compound') refuseCompoundFile(bytes);
  const archive = new Archive(
    bytes,
    yield* within(0, 0, readDirectory(bytes)),
    options.compression,
  );
  const read = isOpenDocument(archive) ? readOds : readXlsx;
  const workbook = yield* within(0, 0.8, read(archive, options.codecs));
  const chosen = chooseSheets(workbook.sheets, options.sheet);
  const formulas = yield* within(0.8, 0.9, new Formulas(workbook).scan());
  const table = new WorkbookTable(archive, formulas, chosen);
  for (const section of yield* within(
    0.9,
    1,
    sectionsOf(table, {...options, needsEvidence: options.sheet === undefined}),
  ))
    table.sections.push(section);
  return table;
}
