// Two results hold only if the next edit agrees: a correction of case, which may be just the first
// key of a new word, and a completion's suggestion, which the next key may replace.
import {startsWord} from './case-overrides.js';
import type {Edit} from '../edit.js';
import type {Field} from '../field.js';
import type {History} from '../history.js';

interface State {
  readonly field: Field;
  readonly history: History;
}

export interface Tentative {
  readonly kind: 'correction' | 'suggestion';
  /** The result. A correction is final once the entry holds any other field, as after a move. */
  readonly field: Field;
  /** What the entry would hold without it. */
  readonly otherwise: State;
}

/** The user's edit, as it is to be made once the tentative result is taken back. */
export interface TakenBack {
  readonly from: State;
  readonly edit: Edit;
  /** Whether undo should lead to the tentative result, as it should after a slip of the finger. */
  readonly staysInHistory: boolean;
}

const ENDS_WORD = /^[\s,)]/;
const NEXT_IS_LETTER = /^\p{L}/u;

function isLoneLetter({shown, selection: {caret}}: Field): boolean {
  const before = shown.slice(0, caret).replace(/\p{L}\p{M}*$/u, '');
  return startsWord(before, before.length) && !NEXT_IS_LETTER.test(shown.slice(caret));
}

/** Whether an edit, right after a correction, changes the rest of the corrected word. */
function changesWord({shown, selection}: Field, {start, end, text}: Edit): boolean {
  if (start !== selection.caret) return false;
  if (NEXT_IS_LETTER.test(shown.slice(start))) return true;
  if (text === '' && start < end) return false;
  // Tab selects all of an entry, so a key over its only letter starts a new name.
  return !ENDS_WORD.test(text) || /^\p{L}\p{M}*$/u.test(shown);
}

/** Takes a tentative result back if the user's next edit, made to `field`, speaks against it. */
export function takeBack(tentative: Tentative, field: Field, edit: Edit): TakenBack | undefined {
  const from = tentative.otherwise;
  const {caret} = from.field.selection;
  if (tentative.kind === 'suggestion') {
    if (edit.start !== caret || edit.end !== field.shown.length) return undefined;
    return {from, edit: {...edit, end: caret}, staysInHistory: false};
  }
  if (field !== tentative.field || !changesWord(field, edit)) return undefined;
  const moved = {...edit, start: caret, end: caret + edit.end - edit.start};
  return {from, edit: moved, staysInHistory: !isLoneLetter(field)};
}
