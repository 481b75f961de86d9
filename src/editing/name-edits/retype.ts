// People fix a capital by typing that letter again. This file tells that from other edits: a
// correction is one letter replaced by itself, in a word that otherwise stays.
import {applyEdit} from '../apply.js';
import {spliceOverrides, startsWord} from './case-overrides.js';
import {type Edit, splice} from '../edit.js';
import {type CaseOverride, type Field, caretAt, fieldOf, hasSelection, select} from '../field.js';
import type {EditRules} from '../formatter.js';
import {prepareForEdit, typedEdit} from '../typed-text.js';

/** What the last edit did at `start` in the shown text. */
export interface Retyping {
  readonly start: number;
  /** Whether the letter has been deleted and typed in its other case once, which did not count. */
  readonly tried: boolean;
  /** After a deletion: the field that still had the text, and where that ended. */
  readonly deleted?: {readonly from: Field; readonly end: number};
  /** Whether that deletion only carried on another, so that more than one letter is gone. */
  readonly isRun?: boolean;
}

/** `field` is the result, unless the key is to be entered as any other. */
export interface Retyped {
  readonly field?: Field;
  readonly retyping?: Retyping;
}

const NEITHER: Retyped = {};
const LETTER = /\p{L}\p{M}*/u;

const isLetter = (text: string): boolean => LETTER.exec(text)?.[0] === text;
const isCapital = (letter: string): boolean => letter !== letter.toLowerCase();
// The dot of İ belongs to its case.
const fold = (letter: string): string =>
  letter.toLowerCase().toUpperCase().normalize('NFD').replace('I\u0307', 'I');

/** Notes a deletion by the user, if it was from the middle of the text. */
export function noteDeletion(from: Field, edit: Edit, last?: Retyping): Retyping | undefined {
  const {start, end} = edit;
  if (from.shown.slice(end).trim() === '') return undefined;
  const isRun = last?.deleted !== undefined && (last.start === start || last.start === end);
  const tried = last?.start === start && last.tried && !last.deleted;
  return {start, tried, isRun, deleted: {from, end}};
}

/** Where the letter shown in `edit`'s range was typed, how, and with what override. */
function typedLetter(
  field: Field,
  edit: Edit,
  rules: EditRules,
): [Edit, string, CaseOverride | undefined] {
  const inTyped = typedEdit(field, edit, rules);
  const old = LETTER.exec(field.typed.slice(inTyped.start, inTyped.end));
  return [inTyped, old?.[0] ?? '', field.caseOverrides?.[inTyped.start + (old?.index ?? 0)]];
}

/** Puts `edit`'s letter in place of the one shown there, and leaves all others as they are. */
function choose(from: Field, edit: Edit, rules: EditRules): Field | undefined {
  const field = prepareForEdit(from, edit, rules);
  const [inTyped, old, oldOverride] = typedLetter(field, edit, rules);
  const {length} = edit.text;
  const was = oldOverride?.was ?? old.normalize();
  const caseOverrides = spliceOverrides(field, inTyped);
  caseOverrides[inTyped.start] = {
    kind: 'chosen',
    initial: startsWord(field.shown, edit.start),
    was: was.length === length ? was : undefined,
  };
  const stage = field.stage && 'revised';
  const input = {typed: splice(field.typed, inTyped), caseOverrides, stage} as const;
  const shown = rules.format(input);
  if (shown === null || !rules.fits(shown)) return undefined;
  return fieldOf(input, shown, caretAt(edit.start + length), inTyped.start + length);
}

function overItself(from: Field, edit: Edit, rules: EditRules, counts: boolean): Retyped {
  const [key, letter] = [edit.text, from.shown.slice(edit.start, edit.end)];
  if (!isLetter(key) || fold(key) !== fold(letter)) return NEITHER;
  const byRules = applyEdit(from, edit, rules, 'follow').field.shown.normalize();
  const asItWas = select(from, caretAt(edit.end));
  if (isCapital(key) === isCapital(letter)) {
    // Nothing is chosen, and so nothing may be lost: neither an override, nor another letter's case.
    const isHarmless = byRules === from.shown.normalize() && !typedLetter(from, edit, rules)[2];
    return key.normalize() !== letter.normalize() || isHarmless ? NEITHER : {field: asItWas};
  }
  // In Turkish, i over I is another letter, which the rules show as İ.
  const at = from.shown.slice(0, edit.start).normalize().length;
  if (![key, letter].some((one) => byRules.startsWith(one.normalize(), at))) return NEITHER;
  if (counts) return {field: choose(from, edit, rules)};
  const sparesOthers = [from.shown, splice(from.shown, edit)].some(
    (one) => one.normalize() === byRules,
  );
  return {field: sparesOthers ? undefined : asItWas, retyping: {start: edit.start, tried: true}};
}

/** Judges a key that the user typed, in place of `edit`'s range if it has one. */
export function retype(field: Field, edit: Edit, rules: EditRules, last?: Retyping): Retyped {
  const replaces = edit.start < edit.end;
  if (replaces && hasSelection(field)) return overItself(field, edit, rules, true);
  // Overwriting is deleting and typing, but a run of it is a new name rather than a correction.
  if (replaces && field.typedCaret !== undefined) return NEITHER;
  const retyping = replaces ? noteDeletion(field, edit, last) : last;
  if (!retyping?.deleted || retyping.isRun || retyping.start !== edit.start) return NEITHER;
  const {from, end} = retyping.deleted;
  // A word's first letter is often deleted and typed again by accident.
  const counts = retyping.tried || !startsWord(from.shown, edit.start);
  return overItself(from, {...edit, end}, rules, counts);
}
