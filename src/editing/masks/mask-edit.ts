// What all masks share. A stored text that does not fit is shown as it is, until an edit mends it.
import {type Edit, difference, shift, splice} from '../edit.js';
import {type CaretMove, type Field, type Layout, type Outcome, caretAt, fieldOf} from '../field.js';
import type {Fits, Mask} from './mask.js';

/** The field that shows `shown`, with the caret at its end. */
export function maskedField(mask: Mask, shown: string): Field {
  const typed = (mask.holds(shown) ? mask.typedOf?.(shown) : undefined) ?? shown;
  return fieldOf({typed, layout: mask}, shown, caretAt(shown.length));
}

/** What a form should store. A text that does not fit is given back whole. */
export function maskedValue(mask: Layout, shown: string): string {
  return mask.holds(shown) ? mask.valueOf(shown) : shown;
}

/** Shows a field's text by another mask. A date stays the same day in another locale. */
export function remask(field: Field, mask: Mask, fits: Fits): Field {
  const {layout, typed} = field;
  if (layout === mask) return field;
  const value = layout?.kind === mask.kind && maskedValue(layout, field.shown);
  const shown = (value && mask.kind !== 'pattern' ? mask.load(value) : mask.read(typed)) ?? typed;
  if (!fits(shown)) return field;
  const moved = caretAt(field.selection.caret === 0 ? 0 : shown.length);
  // A pattern keeps what it drops in the typed text, for the next formatter.
  const input = {typed: mask.typedOf ? typed : shown, layout: mask};
  return fieldOf(input, shown, shown === field.shown ? field.selection : moved);
}

/** Shows a slightly different text, with the selection where it was. */
function respell(field: Field, mask: Mask, shown: string): Field {
  const edit = difference(field.shown, shown);
  const move = (at: number): number => (at === field.shown.length ? shown.length : shift(at, edit));
  const {anchor, caret} = field.selection;
  return fieldOf(maskedField(mask, shown), shown, {anchor: move(anchor), caret: move(caret)});
}

export function finishMasked(field: Field, mask: Mask, fits: Fits): Field {
  const shown = mask.holds(field.shown) ? mask.finish(field.shown) : field.shown;
  return shown !== field.shown && fits(shown) ? respell(field, mask, shown) : field;
}

export function editMasked(
  field: Field,
  edit: Edit,
  mask: Mask,
  fits: Fits,
  move: CaretMove,
): Outcome {
  if (mask.holds(field.shown)) return mask.edit(field, edit, fits, move);
  if (edit.end - edit.start === field.shown.length) {
    const empty = maskedField(mask, '');
    const outcome = mask.edit(empty, {...edit, end: 0}, fits, move);
    return outcome.field === empty && edit.text !== '' ? {...outcome, field} : outcome;
  }
  const typed = splice(field.shown, edit);
  if (edit.text !== '' && !fits(typed))
    return {field, refusal: {text: edit.text, reason: 'max-length'}};
  const plain = fieldOf(maskedField(mask, typed), typed, caretAt(edit.start + edit.text.length));
  const shown = mask.read(typed);
  return {field: shown !== null && fits(shown) ? respell(plain, mask, shown) : plain};
}
