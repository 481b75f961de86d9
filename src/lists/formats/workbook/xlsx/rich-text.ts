// The content of a shared string's <si> and of an inline string's <is>.
import {type Run, positionsIn, splitAmongRuns, textOf} from '../sheets/runs.js';
import {Cursor} from '../xml/cursor.js';
import {escapeXml, prefixOf, withAttribute} from '../xml/markup.js';
import type {Splicer} from '../xml/splicer.js';

/** A `<t>`, and the `<r>` around it, which is removed if its text becomes empty. */
interface TextRun extends Run {
  outer?: readonly [number, number];
}

/** A phonetic reading (furigana) of the letters from `from` up to `to`. */
interface Phonetic {
  readonly start: number;
  readonly tag: string;
  readonly tagEnd: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/** What XML cannot hold, and the underscore of text that looks like an escape. */
// eslint-disable-next-line no-control-regex -- they are what must be escaped
const NEEDS_ESCAPE = /[\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]|_(?=x[\da-fA-F]{4})/gu;

/** Most names, which need no escapes. */
const ORDINARY = /^[A-Za-z\xc0-\u1fff]+(?:[ '.-][A-Za-z\xc0-\u1fff]+)*$/;

export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_all, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** `name` comes with its prefix. */
export function textElement(name: string, text: string): string {
  if (ORDINARY.test(text)) return `<${name}>${text}</${name}>`;
  const escape = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  const space = /^\s|\s$|[\t\n]| {2}/.test(text) ? ' xml:space="preserve"' : '';
  return `<${name}${space}>${escapeXml(text.replace(NEEDS_ESCAPE, escape))}</${name}>`;
}

function readRun(cursor: Cursor): TextRun {
  const {start} = cursor;
  const text = unescapeText(cursor.text());
  return {text, start, end: cursor.end};
}

function readRuns(cursor: Cursor, phonetics?: Phonetic[]): TextRun[] {
  const runs: TextRun[] = [];
  for (const {level} = cursor; cursor.nextChild(level);) {
    const {start, end: tagEnd} = cursor;
    if (cursor.is('t')) runs.push(readRun(cursor));
    else if (cursor.is('r')) {
      let run: TextRun | undefined;
      while (cursor.nextChild(level + 1)) if (cursor.is('t')) run = readRun(cursor);
      if (run) runs.push({...run, outer: [start, cursor.end]});
    } else if (phonetics && cursor.is('rPh')) {
      const [tag, from, to] = [cursor.tag(), cursor.count('sb', 0), cursor.count('eb', 0)];
      cursor.close();
      phonetics.push({start, tag, tagEnd, end: cursor.end, from, to});
    }
  }
  return runs;
}

/** The text of the string on whose start tag the cursor is. */
export const readString = (cursor: Cursor): string => textOf(readRuns(cursor));

/** Copies up to the end of the string at `start`, with new text in its runs. */
export function rewriteString(out: Splicer, start: number, text: string): void {
  const cursor = new Cursor(out.part, start);
  const prefix = prefixOf(cursor.tag());
  const name = cursor.is('si') ? 'si' : 'is';
  const phonetics: Phonetic[] = [];
  const runs = readRuns(cursor, phonetics);
  const isInOrder = phonetics.every((phonetic) => phonetic.start >= (runs.at(-1)?.end ?? 0));
  if (runs.length === 0 || text === '' || !isInOrder) {
    const plain = `<${prefix}${name}>${textElement(`${prefix}t`, text)}</${prefix}${name}>`;
    return out.replace(start, cursor.end, plain);
  }
  splitAmongRuns(text, runs).forEach((piece, i) => {
    const run = runs[i]!;
    if (piece === run.text) return;
    if (piece === '' && run.outer) out.replace(...run.outer, '');
    else out.replace(run.start, run.end, textElement(`${prefix}t`, piece));
  });
  if (phonetics.length > 0) movePhonetics(out, phonetics, positionsIn(text, textOf(runs)));
  out.copyTo(cursor.end);
}

function movePhonetics(
  out: Splicer,
  phonetics: readonly Phonetic[],
  moved: (position: number) => number,
): void {
  for (const {start, tag, tagEnd, end, from, to} of phonetics) {
    const [newFrom, newTo] = [moved(from), moved(to)];
    if (newFrom === from && newTo === to) continue;
    if (newFrom >= newTo) out.replace(start, end, '');
    else out.replace(start, tagEnd, withAttribute(withAttribute(tag, 'sb', newFrom), 'eb', newTo));
  }
}
