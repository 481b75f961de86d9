import {
  type Area,
  MAX_COLUMNS,
  MAX_LINES,
  type Place,
  around,
  columnOf,
} from '../sheets/address.js';
import type {NamedTable, Shift} from '../sheets/workbook.js';

/** The same area on each sheet from `firstSheet` to `lastSheet`. */
export interface Reference extends Area {
  readonly firstSheet: number;
  readonly lastSheet: number;
}

export const WHOLE_SHEET: Area = {top: 1, bottom: MAX_LINES, left: 0, right: MAX_COLUMNS - 1};
const CORNER = /^(\$?[A-Za-z]+)?(\$?\d+)?/;

export function onSheets(area: Area, firstSheet: number, lastSheet = firstSheet): Reference {
  const {top, bottom, left, right} = area;
  return {top, bottom, left, right, firstSheet, lastSheet};
}

/** Stands for cells of which nothing is known. */
export const EVERYTHING = onSheets(WHOLE_SHEET, 0, Infinity);

export const isKnown = ({lastSheet}: Reference): boolean => lastSheet < Infinity;

/** The smallest reference that holds both. */
export const spanning = (a: Reference, b: Reference): Reference =>
  onSheets(around(a, b), Math.min(a.firstSheet, b.firstSheet), Math.max(a.lastSheet, b.lastSheet));

/** The cell that a reference stands for, if it is just one. */
export function placeOf(reference: Reference): Place | undefined {
  const {top, bottom, left, right, firstSheet, lastSheet} = reference;
  const isOne = top === bottom && left === right && firstSheet === lastSheet;
  return isOne ? {sheet: firstSheet, line: top, column: left} : undefined;
}

/** From the least of the edges to the greatest; from `low` to `high` if any is unknown or beyond. */
function range(edges: readonly number[], low: number, high: number): [number, number] {
  let [from, to] = [Infinity, -Infinity];
  for (const edge of edges) {
    from = Math.min(from, edge);
    to = Math.max(to, edge);
  }
  return from >= low && to <= high && from <= to ? [from, to] : [low, high];
}

function edge(text: string | undefined, parse: (text: string) => number, shift: number): number {
  if (text === undefined) return NaN;
  return text.startsWith('$') ? parse(text.slice(1)) : parse(text) + shift;
}

/** What `B7:$C9`, `B:C` or `7:9` covers under all the shifts. A shift of NaN could be any. */
export function areaOf(text: string, shifts: readonly Shift[]): Area {
  const [columnEdges, lineEdges]: [number[], number[]] = [[], []];
  for (const corner of text.split(':')) {
    const match = CORNER.exec(corner)!;
    for (const {lines, columns} of shifts) {
      columnEdges.push(edge(match[1], columnOf, columns));
      lineEdges.push(edge(match[2], Number, lines));
    }
  }
  const columns = range(columnEdges, WHOLE_SHEET.left, WHOLE_SHEET.right);
  const lines = range(lineEdges, WHOLE_SHEET.top, WHOLE_SHEET.bottom);
  return {top: lines[0], bottom: lines[1], left: columns[0], right: columns[1]};
}

/** `selector` is such as `[[#This Row],[Given]:[Family]]`, in lower case. */
export function partOf(table: NamedTable, selector: string, line: number): Reference {
  const {sheet, area, headers} = table;
  const items = [...selector.matchAll(/\[((?:'.|[^[\]'])*)\]/g)].map(([, item]) => item!);
  const named = items.filter((item) => !item.startsWith('#'));
  const columns = named.map((item) => area.left + headers.indexOf(item.replace(/'(.)/g, '$1')));
  const [left, right] = range(columns, area.left, area.right);
  const [top, bottom] = items.includes('#this row') ? [line, line] : [area.top, area.bottom];
  return onSheets({top, bottom, left, right}, sheet);
}
