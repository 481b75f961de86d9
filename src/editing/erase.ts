// Backspace, Delete and overwriting pass over what the formatter would put straight back.
import {applyEdit} from './apply.js';
import type {Edit} from './edit.js';
import type {Field} from './field.js';
import type {EditRules} from './formatter.js';
import {isSignificant} from './links.js';
import {step} from './offsets.js';
import {typedEdit} from './typed-text.js';

/** Widens a deletion until it takes something. Gives that range and its result. */
function widenDeletion(
  field: Field,
  edit: Edit,
  rules: EditRules,
  direction: 1 | -1,
): [Edit, Field] {
  const next = applyEdit(field, edit, rules, 'follow').field;
  const atEdge = direction < 0 ? edit.start === 0 : edit.end === field.shown.length;
  if (next.shown !== field.shown || atEdge) return [edit, next];
  const gone = typedEdit(field, edit, rules);
  if (!rules.mask && isSignificant(field.typed.slice(gone.start, gone.end))) return [edit, next];
  const wider =
    direction < 0
      ? {...edit, start: step(field.shown, edit.start, -1)}
      : {...edit, end: step(field.shown, edit.end, 1)};
  return widenDeletion(field, wider, rules, direction);
}

export function erase(field: Field, edit: Edit, rules: EditRules, direction: 1 | -1): Field {
  const [{end}, next] = widenDeletion(field, edit, rules, direction);
  // Cut into, a pasted `+91` is no longer known for the prefix, and joins the number.
  const changesOthers =
    next.shown !== field.shown &&
    next.shown.length >= field.shown.length &&
    next.shown.startsWith(field.shown.slice(0, end));
  return changesOthers ? field : next;
}

/** What a key in overwrite mode replaces; null if it only steps over the separator that it is. */
export function overwritten(field: Field, edit: Edit, rules: EditRules): Edit | null {
  if (rules.mask) return rules.mask.holds(field.shown) ? rules.mask.overwritten(field, edit) : edit;
  const [{end}] = widenDeletion(field, {...edit, text: ''}, rules, 1);
  const isSeparator = end > edit.end && !isSignificant(edit.text);
  return isSeparator && field.shown.startsWith(edit.text, edit.start) ? null : {...edit, end};
}
