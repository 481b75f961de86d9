import type {Alignment} from './alignment.js';
import {type Edit, NO_EDIT, shift, splice} from './edit.js';
import {
  type CaretMove,
  type TypedText,
  type Field,
  type Outcome,
  caretAt,
  fieldOf,
} from './field.js';
import type {EditRules} from './formatter.js';
import {isLeftOut, markLeftOut} from './name-edits/left-out.js';
import {editMasked, remask} from './masks/mask-edit.js';
import {splitsCharacter} from './offsets.js';
import {editTyped} from './name-edits/case-overrides.js';
import {align, prepareForEdit, typedEdit} from './typed-text.js';

/** What may follow a character that is only held back: a letter, a digit, an ordinal's ending. */
const PROBES = ['a', '1', 'th'];

/** The typed text after an edit, with what a paste brings beside a name left out. */
function edited(input: TypedText, edit: Edit, rules: EditRules, probe = ''): TypedText {
  const next = editTyped(input, probe ? {...edit, text: edit.text + probe} : edit);
  if (!rules.speller || edit.text.length < 2) return next;
  return markLeftOut(next, edit.start, rules.speller.findUnrelated(edit.text));
}

/** The new text that does not show, as it was written, if any of it was left out as unrelated. */
function leftOutBy({start, text}: Edit, {caseOverrides}: TypedText, after: Alignment): string {
  if (!caseOverrides?.slice(start, start + text.length).some(isLeftOut)) return '';
  const visible = after.visibility();
  const isLost = (at: number): boolean => !visible[at] || isLeftOut(caseOverrides[at]);
  return text.replace(/[^]/g, (unit, at: number) => (isLost(start + at) ? unit : '')).trim();
}

/** The longest start of the new text with which the whole still fits. */
function cutToFit(input: TypedText, edit: Edit, rules: EditRules): string {
  const cut = (length: number): string =>
    edit.text.slice(0, splitsCharacter(edit.text, length) ? length - 1 : length);
  let [fitting, tooLong] = [0, edit.text.length];
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1;
    const candidate = edited(input, {...edit, text: cut(middle)}, rules);
    if (rules.fits(rules.format(candidate) ?? candidate.typed)) fitting = middle;
    else tooLong = middle;
  }
  return cut(fitting);
}

/** What an edit lost of its own text. In a name, `3` goes too once it turns out to be no `3rd`. */
function lostBy(edit: Edit, field: Field, after: Alignment, rules: EditRules): string {
  const own = after.dropped(edit.start, edit.start + edit.text.length);
  const earlier = rules.speller && edit.text !== '' ? after.dropped(0, edit.start) : '';
  const known = earlier && align(field, field.shown, rules).dropped(0, edit.start);
  return (earlier.slice(known.length) + own).replace(/\s/g, '');
}

/** Moves the selection along with an edit that is not made at the caret. */
function carry(field: Field, edit: Edit, after: Alignment, rules: EditRules): Field['selection'] {
  const [before, inTyped] = [align(field, field.shown, rules), typedEdit(field, edit, rules)];
  const move = (position: number): number =>
    after.shownAt(shift(before.typedAt(position), inTyped), shift(position, edit));
  return {anchor: move(field.selection.anchor), caret: move(field.selection.caret)};
}

export function applyEdit(from: Field, edit: Edit, rules: EditRules, move: CaretMove): Outcome {
  if (rules.mask) return editMasked(from, edit, rules.mask, rules.fits, move);
  const field = prepareForEdit(from, edit, rules);
  const inTyped = typedEdit(field, edit, rules);
  const input = edited(field, inTyped, rules);
  let shown = rules.format(input) ?? splice(field.shown, edit);
  if (!rules.fits(shown)) {
    if (edit.text !== '') {
      const text = cutToFit(field, inTyped, rules);
      const refusal = {text: edit.text.slice(text.length), reason: 'max-length'} as const;
      return {field: applyEdit(field, {...edit, text}, rules, move).field, refusal};
    }
    // Formatting alone overflows. Existing text is never lost, so it goes unformatted.
    shown = rules.fits(input.typed) ? input.typed : splice(field.shown, edit);
  }

  const after = align(input, shown, rules);
  const lost = leftOutBy(inTyped, input, after) || lostBy(inTyped, field, after, rules);
  const refusal = lost ? ({text: lost, reason: 'formatter'} as const) : undefined;
  if (move === 'stay')
    return {field: fieldOf(input, shown, carry(field, edit, after, rules)), refusal};
  const typedCaret = inTyped.start + edit.text.length;
  const caret = after.shownAt(typedCaret, edit.start + edit.text.length);
  return {field: fieldOf(input, shown, caretAt(caret), typedCaret), refusal};
}

/** Whether a plain entry would get from `before` to `after` by the same insertion. */
export function isPlainInsertion(before: Field, edit: Edit, after: Field): boolean {
  return (
    after.selection.caret === edit.start + edit.text.length &&
    after.shown === splice(before.shown, edit)
  );
}

/** Shows the same typed text by other rules, or at another stage. */
export function reformat(field: Field, rules: EditRules, stage = field.stage): Field {
  if (rules.mask) return remask(field, rules.mask, rules.fits);
  const input = {typed: field.typed, caseOverrides: field.caseOverrides, stage};
  const choices = [rules.format(input) ?? field.shown, field.typed];
  const shown = choices.find((text) => rules.fits(text)) ?? field.shown;
  if (shown === field.shown && stage === field.stage) return field;
  return fieldOf(input, shown, carry(field, NO_EDIT, align(input, shown, rules), rules));
}

/**
 * Whether the formatter has no use for any of the new text. What it only holds back for now, such
 * as a trailing space that it trims, shows once more follows.
 */
export function isRefused(from: Field, edit: Edit, rules: EditRules): boolean {
  const field = prepareForEdit(from, edit, rules);
  const inTyped = typedEdit(field, edit, rules);
  const format = (text: string, probe?: string): string | null =>
    rules.format(edited(field, {...inTyped, text}, rules, probe));
  const shown = format(edit.text);
  const showsLater = (probe: string): boolean =>
    (format(edit.text, probe)?.length ?? Infinity) > (format('', probe)?.length ?? 0);
  return shown !== null && shown === format('') && !PROBES.some(showsLater);
}
