// Numbers, dates, times and short groups say what a deletion, a key and a paste do to their text.
// This makes a mask of that.
import type {Edit} from '../edit.js';
import {type CaretMove, type Field, type Outcome, caretAt, fieldOf} from '../field.js';
import {toPosition} from '../offsets.js';
import {maskedField} from './mask-edit.js';
import type {Fits, Mask} from './mask.js';

export interface Caretted {
  readonly shown: string;
  readonly caret: number;
}

export interface KeyRules extends Omit<Mask, 'edit' | 'format'> {
  remove(shown: string, start: number, end: number): Caretted;
  /** Null refuses the key. The very same state passes over it without a bell. */
  type(state: Caretted, key: string): Caretted | null;
  /** For several characters that go into a text that is there already; null refuses them all. */
  paste(state: Caretted, text: string): Caretted | null;
}

export const atEnd = (shown: string): Caretted => ({shown, caret: shown.length});

function insert(rules: KeyRules, state: Caretted, text: string): Caretted | null {
  if (text === '') return state;
  if (toPosition(text) === 1) return rules.type(state, text);
  if (state.shown !== '') return rules.paste(state, text);
  const shown = rules.read(text);
  return shown === null ? null : atEnd(shown);
}

/** Where an edit that is not made at the caret leaves a position. */
function carry(position: number, {shown}: Field, edit: Edit, next: Caretted): number {
  if (position > edit.end)
    return Math.max(next.caret, next.shown.length - (shown.length - position));
  const isInDeletion = edit.text === '' && position >= edit.start;
  return isInDeletion ? next.caret : Math.min(position, edit.start, next.caret);
}

export function keyedMask(rules: KeyRules): Mask {
  const edit = (field: Field, change: Edit, fits: Fits, move: CaretMove): Outcome => {
    const {start, end, text} = change;
    const {shown, selection} = field;
    const rest = start < end ? rules.remove(shown, start, end) : {shown, caret: start};
    const next = insert(rules, rest, text);
    if (!next) return {field, refusal: {text, reason: 'formatter'}};
    if (next === rest && text !== '') return {field};
    if (text !== '' && !fits(next.shown)) return {field, refusal: {text, reason: 'max-length'}};
    const [anchor, caret] = [selection.anchor, selection.caret].map((position) =>
      carry(position, field, change, next),
    );
    const moved = move === 'follow' ? caretAt(next.caret) : {anchor: anchor!, caret: caret!};
    return {field: fieldOf(maskedField(mask, next.shown), next.shown, moved)};
  };
  const typeOut = (text: string): string =>
    [...text].reduce((state, key) => rules.type(state, key) ?? state, atEnd('')).shown;
  const format = (text: string): string =>
    rules.holds(text) ? rules.finish(text) : (rules.read(text) ?? typeOut(text));
  const mask: Mask = {...rules, edit, format};
  return mask;
}
