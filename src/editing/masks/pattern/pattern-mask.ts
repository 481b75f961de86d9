import type {Edit} from '../../edit.js';
import {type CaretMove, type Field, type Outcome, fieldOf} from '../../field.js';
import {significantOf} from '../../links.js';
import {toOffset} from '../../offsets.js';
import type {Fits, Mask} from '../mask.js';
import {type Fed, feed, feedWhole, isCutShort} from './feed.js';
import {closeUp, editPattern} from './pattern-edit.js';
import type {Slots} from './slots.js';

/** A pattern whose characters have fixed places. `lengths` are the complete numbers of them. */
export function patternMask(slots: Slots, lengths: readonly number[]): Mask {
  const feedAll = (text: string): Fed => feedWhole(slots, text, () => true);
  const shownOf = ({cells}: Fed): string => closeUp(slots, cells, [], [])!.join('');
  const format = (text: string): string => shownOf(feedAll(text));

  function read(text: string, mayDrop: boolean): string | null {
    const fed = feedAll(text);
    const isLossy = isCutShort(slots, fed) || (!mayDrop && significantOf(fed.left) !== '');
    return isLossy ? null : shownOf(fed);
  }

  /** The typed text is the value, where that says it all, so that another pattern can take it over. */
  function typedOf(shown: string): string {
    const value = slots.valueOf(shown);
    return format(value) === shown ? value : shown;
  }

  function edit(field: Field, change: Edit, fits: Fits, move: CaretMove): Outcome {
    const {next, refused} = editPattern(slots, field, change, fits, move);
    const refusal = refused ? ({text: refused, reason: 'formatter'} as const) : undefined;
    if (!next) return {field, refusal};
    const shown = next.cells.join('');
    const typed = typedOf(shown);
    const {anchor, caret} = next.selection;
    const selection = {anchor: toOffset(shown, anchor), caret: toOffset(shown, caret)};
    const typedCaret = next.typesOn ? typed.length : undefined;
    return {field: fieldOf({typed, layout: mask}, shown, selection, typedCaret), refusal};
  }

  /** A key replaces the next slot's character, unless it is the literal there. */
  function overwritten(field: Field, key: Edit): Edit {
    const before = [...field.shown.slice(0, key.start)];
    const {cells} = feed(slots, before, key.text, field.typedCaret !== undefined, () => true);
    const replaces = slots.filled(cells).length > slots.filled(before).length;
    return {...key, end: replaces ? toOffset(field.shown, cells.length) : key.start};
  }

  function isComplete(shown: string): boolean {
    const filled = slots.filled([...shown]);
    const hasNoHole = filled.at(-1) === slots.positions[filled.length - 1];
    return hasNoHole && lengths.includes(filled.length);
  }

  const mask: Mask = {
    kind: 'pattern',
    holds: (text) => slots.holds(text),
    read: (text) => read(text, true),
    load: (value) => read(slots.fromValue(value), false),
    format,
    typedOf,
    edit,
    overwritten,
    // `12345-` is complete as `12345`.
    finish: (shown) => (isComplete(shown) ? format(slots.fromValue(slots.valueOf(shown))) : shown),
    valueOf: (shown) => slots.valueOf(shown),
    isComplete,
  };
  return mask;
}
