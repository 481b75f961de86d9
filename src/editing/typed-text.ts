// From an edit of the shown text to the same edit of the typed text.
import {Alignment} from './alignment.js';
import type {Edit} from './edit.js';
import {type TypedText, type Field, fieldOf} from './field.js';
import type {EditRules} from './formatter.js';
import {editTyped} from './name-edits/case-overrides.js';
import {withoutLeftOut} from './name-edits/left-out.js';

export function align(input: TypedText, shown: string, rules: EditRules): Alignment {
  // The name rules add nothing, so there is no need to ask them what.
  if (rules.speller) return new Alignment(withoutLeftOut(input), shown);
  return new Alignment(input.typed, shown, (other) => rules.format({typed: other}));
}

export function typedEdit(field: Field, {start, end, text}: Edit, rules: EditRules): Edit {
  if (field.typedCaret !== undefined && start === end && end === field.selection.caret)
    return {start: field.typedCaret, end: field.typedCaret, text};
  const [from, to] = align(field, field.shown, rules).typedRange(start, end);
  return {start: from, end: to, text};
}

function withoutHidden(field: Field, alignment: Alignment): Field {
  const visible = alignment.visibility();
  const isVisible = (_unit: unknown, at: number): boolean => visible[at]!;
  const typed = field.typed.split('').filter(isVisible).join('');
  const caseOverrides = field.caseOverrides && Array.from(field.caseOverrides).filter(isVisible);
  return fieldOf({typed, caseOverrides, stage: field.stage}, field.shown, field.selection);
}

/**
 * The field to make `edit` to. What was typed but is not shown is forgotten if the edit would bring
 * it back unasked: the spaces that finishing took, or the end of a paste that was too long.
 */
export function prepareForEdit(field: Field, edit: Edit, rules: EditRules): Field {
  const isFinished = field.stage === 'finished' && rules.speller !== undefined;
  if (!isFinished && edit.start === edit.end) return field;
  const alignment = align(field, field.shown, rules);
  if (isFinished) return withoutHidden(field, alignment);
  if (alignment.dropped(0, field.typed.length) === '') return field;
  const bare = withoutHidden(field, alignment);
  const result = (from: Field): string | null =>
    rules.format(editTyped(from, typedEdit(from, edit, rules)));
  return rules.format(bare) === field.shown && result(bare) !== result(field) ? bare : field;
}
