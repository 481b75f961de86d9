import {finishCollecting} from '../../collector.js';
import type {Result} from '../../editing/editor.js';

const LONG_TEXT = 10_000;

/** Formatting a long paste allocates so much that GJS 1.74 may stop running callbacks; see `finishCollecting`. */
export function collectAfterLongEdit({editor, refusal}: Result): void {
  if (editor.field.typed.length + (refusal?.text.length ?? 0) > LONG_TEXT) finishCollecting();
}
