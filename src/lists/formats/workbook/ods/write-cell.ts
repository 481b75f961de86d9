import {Cursor} from '../xml/cursor.js';
import {closing, opened, withoutAttributes} from '../xml/markup.js';
import type {Splicer} from '../xml/splicer.js';
import {STRING_VALUE, VALUE_ATTRIBUTES, VALUE_TYPE} from './cell-value.js';
import {COLUMNS_REPEATED} from './ods-sheet.js';
import {paragraphsXml, readParagraphs, rewriteRuns} from './paragraphs.js';
import type {Prefixes} from './prefixes.js';

/** A cell's start tag for new text, or for no value. */
export function retyped(tag: string, text: string, prefixes: Prefixes): string {
  const bare = withoutAttributes(tag, VALUE_TYPE, 'office:currency', ...VALUE_ATTRIBUTES);
  if (text === '') return bare;
  return prefixes.declare(prefixes.withAttribute(bare, VALUE_TYPE, 'string'), 'text');
}

/** Copies the cell at `start` once, with new text; '' also takes a formula's result away. */
export function writeCell(out: Splicer, start: number, text: string, prefixes: Prefixes): void {
  const cursor = new Cursor(out.part, start);
  const {end, isClosing: isEmpty} = cursor;
  const isPlainText =
    cursor.attribute(VALUE_TYPE) === 'string' && cursor.attribute(STRING_VALUE) === undefined;
  const isRepeated = cursor.attribute(COLUMNS_REPEATED) !== undefined;
  if (isEmpty || isRepeated || !isPlainText || text === '' || !prefixes.has('text')) {
    const tag = retyped(withoutAttributes(cursor.tag(), COLUMNS_REPEATED), text, prefixes);
    out.replace(start, end, opened(tag));
    if (isEmpty) return out.insert(paragraphsXml(text, prefixes.of('text')) + closing(tag));
  }
  const {runs, places} = readParagraphs(cursor);
  if (!rewriteRuns(out, runs, text, prefixes.of('text'))) {
    // Comments and drawings in the cell stay, and come before its text.
    for (const place of places) out.replace(...place, '');
    out.replace(cursor.start, cursor.start, paragraphsXml(text, prefixes.of('text')));
  }
  out.copyTo(cursor.end);
}
