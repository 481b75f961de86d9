import {type Area, MAX_COLUMNS, MAX_LINES, columnOf} from '../sheets/address.js';
import type {Formula, NamedTable, Workbook} from '../sheets/workbook.js';

/** An area of the sheets from `first` to `last`. */
export interface Reference extends Area {
  readonly first: number;
  readonly last: number;
}

const EVERYTHING = {
  first: 0,
  last: Infinity,
  top: 1,
  bottom: MAX_LINES,
  left: 0,
  right: MAX_COLUMNS,
};
const WORD = String.raw`[\p{L}\p{M}\p{N}_.\\?]`;
const [COLUMN, LINE] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const TOKEN = new RegExp(
  [
    String.raw`"[^"]*"|#[A-Z/0]+[!?]?`,
    `(?:(?<sheets>'(?:[^']|''){1,200}'|${WORD}+(?::${WORD}+)?)!)?(?:` +
      `(?<area>${COLUMN}${LINE}(?::${COLUMN}${LINE})?|${COLUMN}:${COLUMN}|${LINE}:${LINE})(?!${WORD}|[([])` +
      String.raw`|(?<word>${WORD}+)(?<after>\(|\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\])?)`,
    // A range between two results, or a column of a table that goes unnamed.
    String.raw`(?<unknown>[:[])`,
  ].join('|'),
  'giu',
);
/** These reach cells that the formula does not name. */
const ROAMING = /^(?:indirect|offset|evaluate|multiple\.operations)$/;
const CONSTANT = /^(?:true|false|[\d.]+(?:e\d*)?|_xlpm\..*)$/;
/** Of one formula; beyond it, names that stand for each other could go on for ever. */
const MAX_NAMES = 50;

/** One edge of an area. Without a `shift`, an edge that lacks a `$` could be anywhere. */
function edge(text: string, value: number, shift: number | undefined): number {
  if (text === '') return NaN;
  return text.startsWith('$') ? value : value + (shift ?? NaN);
}

function span(edges: number[], low: number, high: number): [number, number] {
  return edges.some(Number.isNaN) ? [low, high] : [Math.min(...edges), Math.max(...edges)];
}

function areaOf(text: string, shift: Formula['shift']): Area {
  const corners = text.split(':').map((corner) => /^(\$?[A-Z]+)?(.*)/i.exec(corner)!);
  const columns = corners.map(([, column = '']) =>
    edge(column, columnOf(column.replace('$', '')), shift?.columns),
  );
  const lines = corners.map(([, , line = '']) =>
    edge(line, Number(line.replace('$', '')), shift?.lines),
  );
  const [left, right] = span(columns, 0, MAX_COLUMNS);
  const [top, bottom] = span(lines, 1, MAX_LINES);
  return {top, bottom, left, right};
}

/** `selector` is such as `[[#This Row],[Given]:[Family]]`, in lower case. */
function partOf({sheet, area, headers}: NamedTable, selector: string, line: number): Reference {
  const items = [...selector.matchAll(/\[((?:'.|[^[\]'])*)\]/g)].map(([, item]) => item!);
  const named = items.filter((item) => !item.startsWith('#'));
  const places = named.map((item) => headers.indexOf(item.replace(/'(.)/g, '$1')));
  const columns = places.map((place) => (place < 0 ? NaN : area.left + place));
  const [left, right] = span(columns.length > 0 ? columns : [NaN], area.left, area.right);
  const [top, bottom] = items.includes('#this row') ? [line, line] : [area.top, area.bottom];
  return {first: sheet, last: sheet, top, bottom, left, right};
}

/** Finds the cells that formulas read. In doubt it finds too many, never too few. */
export class References {
  private readonly sheets: ReadonlyMap<string, number>;

  constructor(private readonly workbook: Pick<Workbook, 'sheets' | 'names'>) {
    this.sheets = new Map(workbook.sheets.map(({name}, i) => [name.toLowerCase(), i]));
  }

  of({text, shift = {lines: 0, columns: 0}}: Formula, sheet: number, line: number): Reference[] {
    const found: Reference[] = [];
    const formulas: Formula[] = [{text, shift}];
    for (const formula of formulas) {
      for (const {groups} of formula.text.matchAll(TOKEN)) {
        const {sheets, area, word, after = '', unknown} = groups!;
        if (area) found.push({...this.sheetsOf(sheets, sheet), ...areaOf(area, formula.shift)});
        const name = word?.toLowerCase();
        if (unknown || (after === '(' && ROAMING.test(name!))) return [EVERYTHING];
        if (!name || CONSTANT.test(name)) continue;
        const meanings = this.workbook.names.get(name);
        if ((!meanings && after !== '(') || formulas.length > MAX_NAMES) return [EVERYTHING];
        for (const meaning of meanings ?? []) {
          if (typeof meaning === 'string') formulas.push({text: meaning});
          else found.push(partOf(meaning, after.toLowerCase(), line));
        }
      }
    }
    return found;
  }

  private sheetsOf(text: string | undefined, own: number): Pick<Reference, 'first' | 'last'> {
    if (text === undefined) return {first: own, last: own};
    const names = text.replace(/^'|'$/g, '').replaceAll("''", "'").toLowerCase().split(':');
    const places = names.map((name) => this.sheets.get(name) ?? NaN);
    const [first, last] = span(places, 0, Infinity);
    return {first, last};
  }
}
