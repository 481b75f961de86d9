import {type Area, MAX_COLUMNS, MAX_LINES, columnOf} from '../sheets/address.js';
import type {Formula, NamedTable, Workbook} from '../sheets/workbook.js';

interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Reference {
  readonly sheets: Span;
  readonly area: Area;
}

const EVERYTHING: Reference = {
  sheets: {from: 0, to: Infinity},
  area: {top: 1, bottom: MAX_LINES, left: 0, right: MAX_COLUMNS},
};
/** Anything beyond ASCII is a letter here: with `\p{L}`, the pattern is slow to compile. */
const WORD = String.raw`[\w.\\?\xa1-\uffff]`;
const [COLUMN, LINE] = [String.raw`\$?[A-Za-z]{1,3}`, String.raw`\$?\d+`];
const CORNER = new RegExp(`^(${COLUMN})?(${LINE})?`);
const TOKEN = new RegExp(
  [
    String.raw`"[^"]*"|#[A-Z/0]+[!?]?`,
    `(?:(?<sheets>'(?:[^']|''){1,200}'|(?:\\[\\d+\\])?${WORD}+(?::${WORD}+)?)!)?(?:` +
      `(?<area>${COLUMN}${LINE}(?::${COLUMN}${LINE})?|${COLUMN}:${COLUMN}|${LINE}:${LINE})(?!${WORD}|[([])` +
      String.raw`|(?<word>${WORD}+)(?<after>\(|\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\])?)`,
    // A range between two results, or a column of a table that goes unnamed.
    String.raw`(?<unknown>[:[])`,
  ].join('|'),
  'g',
);
/** These reach cells that the formula does not name. */
const ROAMING = /^(?:indirect|offset|evaluate|multiple\.operations)$/;
const CONSTANT = /^(?:true|false|[\d.]+(?:e\d*)?|_xlpm\..*)$/;
/** Of one formula; beyond it, names that stand for each other could go on for ever. */
const MAX_NAMES = 50;

/** From the least of the edges to the greatest; from `low` to `high` if any is unknown. */
function span(edges: number[], low: number, high: number): Span {
  const from = Math.min(...edges);
  return Number.isNaN(from) ? {from: low, to: high} : {from, to: Math.max(...edges)};
}

/** Without a `shift`, an edge that lacks a `$` could be anywhere. */
function edge(text: string | undefined, parse: (text: string) => number, shift = NaN): number {
  if (text === undefined) return NaN;
  return text.startsWith('$') ? parse(text.slice(1)) : parse(text) + shift;
}

function areaOf(text: string, shift: Formula['shift']): Area {
  const corners = text.split(':').map((corner) => CORNER.exec(corner)!);
  const lefts = corners.map((corner) => edge(corner[1], columnOf, shift?.columns));
  const tops = corners.map((corner) => edge(corner[2], Number, shift?.lines));
  const columns = span(lefts, 0, MAX_COLUMNS);
  const lines = span(tops, 1, MAX_LINES);
  return {top: lines.from, bottom: lines.to, left: columns.from, right: columns.to};
}

/** `selector` is such as `[[#This Row],[Given]:[Family]]`, in lower case. */
function partOf({sheet, area, headers}: NamedTable, selector: string, line: number): Reference {
  const items = [...selector.matchAll(/\[((?:'.|[^[\]'])*)\]/g)].map(([, item]) => item!);
  const named = items.filter((item) => !item.startsWith('#'));
  const places = named.map((item) => headers.indexOf(item.replace(/'(.)/g, '$1')));
  const columns = places.map((place) => (place < 0 ? NaN : area.left + place));
  const {from: left, to: right} = span(columns.length > 0 ? columns : [NaN], area.left, area.right);
  const [top, bottom] = items.includes('#this row') ? [line, line] : [area.top, area.bottom];
  return {sheets: {from: sheet, to: sheet}, area: {top, bottom, left, right}};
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
      TOKEN.lastIndex = 0;
      for (let token; (token = TOKEN.exec(formula.text));) {
        const {sheets, area, word, after = '', unknown} = token.groups!;
        // Another workbook's sheets have its number before them.
        if (sheets?.includes('[')) continue;
        if (area)
          found.push({sheets: this.sheetsOf(sheets, sheet), area: areaOf(area, formula.shift)});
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

  private sheetsOf(text: string | undefined, own: number): Span {
    if (text === undefined) return {from: own, to: own};
    const names = text.replace(/^'|'$/g, '').replaceAll("''", "'").toLowerCase().split(':');
    const places = names.map((name) => this.sheets.get(name) ?? NaN);
    return span(places, 0, Infinity);
  }
}
