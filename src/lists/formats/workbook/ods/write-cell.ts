import {textOf} from '../sheets/runs.js';
import {Cursor} from '../xml/cursor.js';
import {closing, opened, withoutAttributes} from '../xml/markup.js';
import type {Splicer} from '../xml/splicer.js';
import {STRING_VALUE, VALUE_ATTRIBUTES, VALUE_TYPE} from './cell-value.js';
import {COLUMNS_REPEATED} from './columns.js';
import {paragraphsXml, readParagraphs, rewriteRuns} from './paragraphs.js';
import type {Prefixes} from './prefixes.js';

export const STYLE = 'table:style-name';

/** What to write into a cell. */
export interface Content {
  readonly text: string;
  readonly isResult?: boolean;
  /** Undefined to keep the cell's own. */
  readonly style: string | undefined;
}

/** A cell's start tag for new text, or for no value. */
export function retyped(tag: string, {text, style}: Content, prefixes: Prefixes): string {
  const bare = withoutAttributes(tag, VALUE_TYPE, 'office:currency', ...VALUE_ATTRIBUTES);
  if (text === '') return bare;
  const styled = style === undefined ? bare : prefixes.withAttribute(bare, STYLE, style);
  return prefixes.declare(prefixes.withAttribute(styled, VALUE_TYPE, 'string'), 'text');
}

/** Copies the cell at `start` once, with new text. A formula stays, with that text as its result. */
export function writeCell(out: Splicer, start: number, content: Content, prefixes: Prefixes): void {
  const cursor = new Cursor(out.part, start);
  const {end, isClosing: isEmpty} = cursor;
  const {text, isResult, style} = content;
  const stored = cursor.attribute(STRING_VALUE);
  const keepsTag =
    cursor.attribute(VALUE_TYPE) === 'string' &&
    cursor.attribute(COLUMNS_REPEATED) === undefined &&
    !isEmpty &&
    stored === undefined &&
    style === undefined &&
    text !== '' &&
    prefixes.has('text');
  if (!keepsTag) {
    let tag = retyped(withoutAttributes(cursor.tag(), COLUMNS_REPEATED), content, prefixes);
    if (isResult && stored !== undefined) tag = prefixes.withAttribute(tag, STRING_VALUE, text);
    out.replace(start, end, opened(tag));
    if (isEmpty) return out.insert(paragraphsXml(text, prefixes.of('text')) + closing(tag));
  }
  const {runs, places} = readParagraphs(cursor);
  // The cell's format may show other words around a result.
  const isShown = isResult && stored && textOf(runs).includes(stored);
  const shown = isShown ? textOf(runs).replace(stored, () => text) : text;
  if (!rewriteRuns(out, runs, shown, prefixes.of('text'))) {
    // Comments and drawings in the cell stay, and come before its text.
    for (const place of places) out.replace(...place, '');
    out.replace(cursor.start, cursor.start, paragraphsXml(shown, prefixes.of('text')));
  }
  out.copyTo(cursor.end);
}
