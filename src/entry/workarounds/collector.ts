import type {Result} from '../../editing/editor.js';

// An import of `system` would break every bundler that was told only of `gi://*`.
declare const imports: {readonly system: {gc(): void}};

const LONG_TEXT = 10_000;

/**
 * Cutting a long paste to fit formats it many times over. So much allocating may leave GJS 1.74's
 * collector paused halfway, and until a collection is finished GJS drops every callback.
 */
export function collectAfterCutting({refusal, editor}: Result): void {
  if (refusal?.reason !== 'max-length') return;
  if (editor.field.typed.length + refusal.text.length > LONG_TEXT) imports.system.gc();
}
