import {Cursor} from '../xml/cursor.js';
import {closing, opened, prefixOf, withAttribute, withoutAttributes} from '../xml/markup.js';
import type {Part} from '../xml/part.js';
import type {Splicer} from '../xml/splicer.js';
import {COLUMNS_REPEATED, VALUES} from './ods-sheet.js';
import {paragraphsXml, readParagraphs, rewriteRuns} from './paragraphs.js';

const NAMESPACE = 'urn:oasis:names:tc:opendocument:xmlns';

/** The prefixes that a document uses, each with its colon. */
export interface Prefixes {
  readonly office: string;
  readonly text: string;
  /** Whether the root lacks that of text, as it may while no cell has any. */
  readonly lacksText: boolean;
}

export function prefixesOf(part: Part): Prefixes {
  const root = new Cursor(part).tag();
  const text = new RegExp(`xmlns:([\\w.-]+)\\s*=\\s*["']${NAMESPACE}:text:1.0["']`).exec(root);
  return {office: prefixOf(root), text: `${text?.[1] ?? 'text'}:`, lacksText: !text};
}

/** A cell's start tag for new text, or for no value. */
export function retyped(tag: string, text: string, prefixes: Prefixes): string {
  const bare = withoutAttributes(tag, 'value-type', 'currency', ...VALUES);
  if (text === '') return bare;
  const typed = withAttribute(bare, `${prefixes.office}value-type`, 'string');
  if (!prefixes.lacksText || tag.includes('xmlns:text=')) return typed;
  return typed.replace(/\s/, ` xmlns:text="${NAMESPACE}:text:1.0" `);
}

/** Copies the cell at `start` once, with new text; '' also takes a formula's result away. */
export function writeCell(out: Splicer, start: number, text: string, prefixes: Prefixes): void {
  const cursor = new Cursor(out.part, start);
  const {end, isClosing: isEmpty} = cursor;
  const isPlainText =
    cursor.attribute('value-type') === 'string' && cursor.attribute('string-value') === undefined;
  const isRepeated = cursor.attribute(COLUMNS_REPEATED) !== undefined;
  if (isEmpty || isRepeated || !isPlainText || text === '' || prefixes.lacksText) {
    const tag = retyped(withoutAttributes(cursor.tag(), COLUMNS_REPEATED), text, prefixes);
    out.replace(start, end, opened(tag));
    if (isEmpty) return out.insert(paragraphsXml(text, prefixes.text) + closing(tag));
  }
  const {runs, places} = readParagraphs(cursor);
  if (!rewriteRuns(out, runs, text, prefixes.text)) {
    // Comments and drawings in the cell stay, and come before its text.
    for (const place of places) out.replace(...place, '');
    out.replace(cursor.start, cursor.start, paragraphsXml(text, prefixes.text));
  }
  out.copyTo(cursor.end);
}
