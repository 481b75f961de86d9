export interface Selection {
  readonly anchor: number;
  readonly caret: number;
}

/** Marks a typed character of a name as one whose look is not for the rules to decide. */
export interface CaseOverride {
  /**
   * `chosen` is a correction. `usual` and `unusual` were loaded, in a word that the rules would or
   * would not write so. `left-out` and `separator` were pasted beside the name.
   */
  readonly kind: 'chosen' | 'usual' | 'unusual' | 'left-out' | 'separator';
  /** Whether it started a word. Its case is kept only while that stays as it was. */
  readonly initial?: boolean;
  /** The letter as first typed. The rules go on seeing that, so that no other letter changes. */
  readonly was?: string;
}

/** One place for each UTF-16 unit of the typed text. */
export type CaseOverrides = readonly (CaseOverride | undefined)[];

/** `revised` was loaded or finished, and has since been edited only before its last word. */
export type Stage = 'loaded' | 'finished' | 'revised';

/** As much of a mask as another one needs, to take over a text that it laid out. */
export interface Layout {
  readonly kind: 'pattern' | 'decimal' | 'date' | 'time';
  /** Whether the text is laid out as this mask does it. */
  holds(text: string): boolean;
  /** What a form should store for such a text. */
  valueOf(shown: string): string;
}

/** All that the shown text is made from. Only names have overrides and stages. */
export interface TypedText {
  readonly typed: string;
  readonly caseOverrides?: CaseOverrides;
  readonly stage?: Stage;
  /** The mask that the text was last edited with. */
  readonly layout?: Layout;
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
  {typed, caseOverrides, stage, layout}: TypedText,
  shown: string,
  selection: Selection,
  typedCaret?: number,
): Field {
  return {typed, caseOverrides, stage, layout, shown, selection, typedCaret};
}

export function select(field: Field, selection: Selection): Field {
  const {anchor, caret} = field.selection;
  if (anchor === selection.anchor && caret === selection.caret) return field;
  return fieldOf(field, field.shown, selection);
}
