import type {TypedText} from './field.js';
import type {Mask} from './masks/mask.js';
import {type Speller, spell} from './name-edits/case-overrides.js';

/** Turns the text as typed into the text to show. It may change case, drop and add characters. */
export type Formatter = (typed: string) => string;

/** Names of `Gtk.InputPurpose`. */
export type Purpose = 'ALPHA' | 'DIGITS' | 'NAME' | 'NUMBER' | 'PHONE';

/** What one of our own formatters knows beyond its result. */
export interface Traits {
  readonly speller?: Speller;
  readonly mask?: Mask;
  readonly purpose?: Purpose;
}

/** All that editing needs to know of a formatter and an entry. */
export interface EditRules extends Traits {
  /** Null when the formatter failed. */
  format(input: TypedText): string | null;
  readonly fits: (shown: string) => boolean;
}

// A registered symbol, since each of the package's entry points holds a copy of this file.
const TRAITS = Symbol.for('nameify.traits');
const NOT_TEXT = /[\0\p{Surrogate}]/u;

export function withTraits(formatter: Formatter, traits: Traits): Formatter {
  return Object.defineProperty(formatter, TRAITS, {value: traits});
}

/** Whether GTK can hold it. */
export function isText(value: unknown): value is string {
  return typeof value === 'string' && !NOT_TEXT.test(value);
}

function run(formatter: Formatter, typed: string): string {
  const shown: unknown = formatter(typed);
  if (isText(shown)) return shown;
  throw new TypeError(
    typeof shown === 'string'
      ? 'The formatter returned a null character or half a surrogate pair'
      : `The formatter returned ${typeof shown}, not a string`,
  );
}

export function rulesOf(
  formatter: Formatter,
  fits: EditRules['fits'],
  onFailure: (error: unknown) => void,
): EditRules {
  const {speller, mask, purpose} = (Reflect.get(formatter, TRAITS) ?? {}) as Traits;
  const format = (input: TypedText): string | null => {
    try {
      return speller ? spell(input, speller) : run(formatter, input.typed);
    } catch (error) {
      onFailure(error);
      return null;
    }
  };
  return {speller, mask, purpose, format, fits};
}
