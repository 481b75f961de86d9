export interface Selection {
  readonly anchor: number;
  readonly caret: number;
}

/** Marks a typed character of a name as one that the rules must leave as it is. */
export interface CaseOverride {
  /** `usual` and `unusual` were loaded, in a word that the rules would or would not write so. */
  readonly kind: 'chosen' | 'usual' | 'unusual';
  /** Whether it started a word. Its case is kept only while that stays as it was. */
  readonly initial: boolean;
  /** The letter as first typed. The rules go on seeing that, so that no other letter changes. */
  readonly was?: string;
}

/** One place for each UTF-16 unit of the typed text. */
export type CaseOverrides = readonly (CaseOverride | undefined)[];

/** `revised` was loaded or finished, and has since been edited only before its last word. */
export type Stage = 'loaded' | 'finished' | 'revised';

/** All that the shown text is made from. Only names have overrides and stages. */
export interface TypedText {
  readonly typed: string;
  readonly caseOverrides?: CaseOverrides;
  readonly stage?: Stage;
}

/** One read-only state of an entry. The selection and all edits refer to the shown text. */
export interface Field extends TypedText {
  readonly shown: string;
  readonly selection: Selection;
  /** Where typing goes on, until the caret moves. It is exact, where an alignment is a guess. */
  readonly typedCaret?: number;
}

export type RefusalReason = 'formatter' | 'max-length';

export interface Outcome {
  readonly field: Field;
  readonly refusal?: {readonly text: string; readonly reason: RefusalReason};
}

/** Typing and pasting leave the caret after the new text; other edits only push it along. */
export type CaretMove = 'follow' | 'stay';

export const caretAt = (caret: number): Selection => ({anchor: caret, caret});

export const hasSelection = ({selection}: Field): boolean => selection.anchor !== selection.caret;

// Not by spreading, which is slow enough in GJS to show in a keystroke.
export function fieldOf(
  {typed, caseOverrides, stage}: TypedText,
  shown: string,
  selection: Selection,
  typedCaret?: number,
): Field {
  return {typed, caseOverrides, stage, shown, selection, typedCaret};
}

export function select(field: Field, selection: Selection): Field {
  const {anchor, caret} = field.selection;
  if (anchor === selection.anchor && caret === selection.caret) return field;
  return fieldOf(field, field.shown, selection);
}
