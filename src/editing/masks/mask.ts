import type {Edit} from '../edit.js';
import type {CaretMove, Field, Layout, Outcome} from '../field.js';

export type Fits = (shown: string) => boolean;

/**
 * A formatter that knows what each shown character stands for: a pattern, a number, a date or a
 * time. It edits the shown text itself, so no caret needs to be guessed.
 */
export interface Mask extends Layout {
  /** What the keypad's decimal key types, if not the character that the keyboard gives it. */
  readonly decimalKey?: string;
  /** Lays out a whole text as people write it; null if that would change its meaning. */
  read(text: string): string | null;
  /** The same for a stored value, of which nothing may be lost. */
  load(value: string): string | null;
  /** The mask's result as a plain formatter. */
  format(text: string): string;

  // The rest are only for a text that it holds.
  /** The handle's `typed`, if that is not the shown text. */
  typedOf?(shown: string): string;
  /** Gives the very same field for new text that is refused whole. */
  edit(field: Field, edit: Edit, fits: Fits, move: CaretMove): Outcome;
  /** What a key replaces in overwrite mode. */
  overwritten(field: Field, edit: Edit): Edit;
  finish(shown: string): string;
  isComplete(shown: string): boolean;
}
