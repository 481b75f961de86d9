// The text of a cell: its paragraphs, with spans and links in them.
import {type Run, splitAmongRuns} from '../sheets/runs.js';
import type {Cursor} from '../xml/cursor.js';
import {escapeXml} from '../xml/markup.js';
import type {Splicer} from '../xml/splicer.js';

interface TextRun extends Run {
  /** Whether it is a line break, or the end of one paragraph and the start of the next. */
  readonly isBreak?: boolean;
}

export interface Paragraphs {
  readonly runs: TextRun[];
  /** Where each paragraph starts and ends. */
  readonly places: [number, number][];
}

const MAX_SPACES = 1000;
/** What stands within a paragraph without being its text: notes, readings, and every kind of shape. */
const NOT_TEXT =
  `annotation note ruby-text number frame g rect line polyline polygon regular-polygon path
  circle ellipse page-thumbnail measure caption connector control scene custom-shape`.split(/\s+/);
// eslint-disable-next-line no-control-regex -- XML has no way to hold them
const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/u;

export const isParagraph = (cursor: Cursor): boolean => cursor.is('p') || cursor.is('h');

const isNotText = (cursor: Cursor): boolean => NOT_TEXT.some((name) => cursor.is(name));

export const isWritable = (text: string): boolean => !UNWRITABLE.test(text);

/** The text that an element such as `<text:s/>` stands for. */
function whiteSpaceAt(cursor: Cursor): string | undefined {
  if (cursor.is('s'))
    return ' '.repeat(Math.min(Number(cursor.attribute('text:c')) >>> 0 || 1, MAX_SPACES));
  return cursor.is('tab') ? '\t' : undefined;
}

function readRuns(cursor: Cursor, runs: TextRun[]): void {
  const {level, part} = cursor;
  let start = cursor.end;
  let text = '';
  while (!cursor.isClosing || cursor.level > level) {
    const from = cursor.end;
    cursor.next();
    text += part.text(from, cursor.start);
    const space = cursor.isOpening ? whiteSpaceAt(cursor) : undefined;
    if (space === undefined && text !== '') runs.push({text, start, end: cursor.start});
    const [tagStart, isBreak] = [cursor.start, cursor.isOpening && cursor.is('line-break')];
    if (space !== undefined || isBreak || (cursor.isOpening && isNotText(cursor))) cursor.close();
    if (isBreak) runs.push({text: '\n', start: tagStart, end: cursor.end, isBreak});
    if (space === undefined) start = cursor.end;
    text = space === undefined ? '' : text + space;
  }
}

/** Reads the cell on whose start tag the cursor is, up to its end tag. */
export function readParagraphs(cursor: Cursor): Paragraphs {
  const {runs, places}: Paragraphs = {runs: [], places: []};
  for (const {level} = cursor; cursor.nextChild(level);) {
    if (!isParagraph(cursor)) continue;
    const {start, end} = cursor;
    const previous = places.at(-1);
    if (previous) runs.push({text: '\n', start: previous[1], end, isBreak: true});
    readRuns(cursor, runs);
    places.push([start, cursor.end]);
  }
  return {runs, places};
}

/** One line. Readers may drop spaces at an edge or after another, unless they are elements. */
function lineXml(text: string, prefix: string): string {
  return escapeXml(text)
    .replace(/^ +|(?<= ) +| $/g, ({length}) =>
      length > 1 ? `<${prefix}s ${prefix}c="${length}"/>` : `<${prefix}s/>`,
    )
    .replaceAll('\t', `<${prefix}tab/>`)
    .replaceAll('\r', '&#13;');
}

export function paragraphsXml(text: string, prefix: string): string {
  const paragraph = (line: string): string => `<${prefix}p>${lineXml(line, prefix)}</${prefix}p>`;
  return text === '' ? '' : text.split('\n').map(paragraph).join('');
}

/** Puts new text into the runs. If its lines do not fit the paragraphs, it does nothing and says so. */
export function rewriteRuns(out: Splicer, runs: TextRun[], text: string, prefix: string): boolean {
  if (runs.length === 0 || text === '') return false;
  const pieces = splitAmongRuns(text, runs);
  const fits = (run: TextRun, i: number): boolean =>
    pieces[i] === run.text || !(run.isBreak || pieces[i]!.includes('\n'));
  if (!runs.every(fits)) return false;
  for (const [i, run] of runs.entries())
    if (pieces[i] !== run.text) out.replace(run.start, run.end, lineXml(pieces[i]!, prefix));
  return true;
}
