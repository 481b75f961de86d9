import {Alignment} from './alignment.js';
import {isSignificant} from './links.js';
import {type Edit, NO_EDIT, shift, splice} from './edit.js';
import {splitsCharacter, step} from './offsets.js';

export interface Selection {
  readonly anchor: number;
  readonly caret: number;
}

/** One read-only state of an entry. The selection and all edits refer to the shown text. */
export interface Field {
  readonly typed: string;
  readonly shown: string;
  readonly selection: Selection;
  /** Where typing goes on, until the caret moves. It is exact, where an alignment is a guess. */
  readonly typedCaret?: number;
}

export interface Rules {
  /** Null when the formatter failed. */
  format(typed: string): string | null;
  fits(shown: string): boolean;
}

export type RefusalReason = 'formatter' | 'max-length';

export interface Outcome {
  readonly field: Field;
  readonly refusal?: {readonly text: string; readonly reason: RefusalReason};
}

/** Typing and pasting leave the caret after the new text; other edits only push it along. */
export type CaretMove = 'follow' | 'stay';

const PROBES = ['a', '1'];

export function select(field: Field, selection: Selection): Field {
  const {anchor, caret} = field.selection;
  if (anchor === selection.anchor && caret === selection.caret) return field;
  return {typed: field.typed, shown: field.shown, selection};
}

/** The same edit, made to the typed text. */
function typedEdit(field: Field, {start, end, text}: Edit): Edit {
  if (field.typedCaret !== undefined && start === end && end === field.selection.caret)
    return {start: field.typedCaret, end: field.typedCaret, text};
  const [from, to] = new Alignment(field.typed, field.shown).typedRange(start, end);
  return {start: from, end: to, text};
}

/** The longest start of the new text with which the whole still fits. */
function cutToFit(typed: string, edit: Edit, rules: Rules): string {
  const cut = (length: number): string =>
    edit.text.slice(0, splitsCharacter(edit.text, length) ? length - 1 : length);
  let [fitting, tooLong] = [0, edit.text.length];
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1;
    const candidate = splice(typed, {...edit, text: cut(middle)});
    if (rules.fits(rules.format(candidate) ?? candidate)) fitting = middle;
    else tooLong = middle;
  }
  return cut(fitting);
}

export function applyEdit(field: Field, edit: Edit, rules: Rules, move: CaretMove): Outcome {
  const inTyped = typedEdit(field, edit);
  const typed = splice(field.typed, inTyped);
  const plain = splice(field.shown, edit);
  let shown = rules.format(typed) ?? plain;
  if (!rules.fits(shown)) {
    if (edit.text !== '') {
      const text = cutToFit(field.typed, inTyped, rules);
      const refusal = {text: edit.text.slice(text.length), reason: 'max-length'} as const;
      return {field: applyEdit(field, {...edit, text}, rules, move).field, refusal};
    }
    // Formatting alone overflows. Existing text is never lost, so it goes unformatted.
    shown = rules.fits(typed) ? typed : plain;
  }

  const after = new Alignment(typed, shown);
  const typedCaret = inTyped.start + edit.text.length;
  const dropped = after.dropped(inTyped.start, typedCaret).replace(/\s/g, '');
  const refusal = dropped ? ({text: dropped, reason: 'formatter'} as const) : undefined;
  if (move === 'follow') {
    const caret = after.shownAt(typedCaret, edit.start + edit.text.length);
    return {field: {typed, shown, selection: {anchor: caret, caret}, typedCaret}, refusal};
  }
  const before = new Alignment(field.typed, field.shown);
  const carry = (position: number): number =>
    after.shownAt(shift(before.typedAt(position), inTyped), shift(position, edit));
  const selection = {anchor: carry(field.selection.anchor), caret: carry(field.selection.caret)};
  return {field: {typed, shown, selection}, refusal};
}

/** Whether a plain entry would get from `before` to `after` by the same insertion. */
export function isPlainInsertion(before: Field, edit: Edit, after: Field): boolean {
  return (
    after.selection.caret === edit.start + edit.text.length &&
    after.shown === splice(before.shown, edit)
  );
}

export function reformat(field: Field, rules: Rules): Field {
  const next = applyEdit(field, NO_EDIT, rules, 'stay').field;
  return next.shown === field.shown ? field : next;
}

/**
 * Whether the formatter has no use for any of the new text. What it only holds back for now, such
 * as a trailing space that it trims, shows once a letter or digit follows.
 */
export function isRefused(field: Field, edit: Edit, rules: Rules): boolean {
  const inTyped = typedEdit(field, edit);
  const format = (text: string): string | null =>
    rules.format(splice(field.typed, {...inTyped, text}));
  return ['', ...PROBES].every((probe) => {
    const shown = format(edit.text + probe);
    return shown !== null && shown === format(probe);
  });
}

/** Backspace or Delete. It passes over what the formatter would put straight back. */
export function erase(field: Field, edit: Edit, rules: Rules, direction: 1 | -1): Field {
  let {start, end} = edit;
  for (;;) {
    const wider = {...edit, start, end};
    const next = applyEdit(field, wider, rules, 'follow').field;
    if (next.shown !== field.shown) return next;
    const gone = typedEdit(field, wider);
    const atEdge = direction < 0 ? start === 0 : end === field.shown.length;
    if (atEdge || isSignificant(field.typed.slice(gone.start, gone.end))) return next;
    if (direction < 0) start = step(field.shown, start, -1);
    else end = step(field.shown, end, 1);
  }
}
