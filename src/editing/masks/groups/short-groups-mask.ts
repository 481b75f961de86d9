import {keyedMask} from '../keyed-mask.js';
import type {Mask} from '../mask.js';
import type {Slots} from '../pattern/slots.js';
import {groupRules} from './group-edits.js';
import {type Group, Groups} from './groups.js';

/** A pattern in which a separator ends its group early. `lengths` is undefined if any will do. */
export function shortGroupsMask(slots: Slots, lengths: readonly number[] | undefined): Mask {
  let end = 0;
  const list = slots.groups.map((positions): Group => {
    const before = slots.blanks(end, positions[0]).join('');
    end = positions.at(-1)! + 1;
    return {before, size: positions.length, fit: (key, index) => slots.fit(positions[index], key)};
  });
  const groups = new Groups(list, slots.blanks(end).join(''), /\s/);
  const rules = groupRules(groups);

  function isComplete(shown: string): boolean {
    const texts = groups.textsOf(shown)!.map((text) => [...text]);
    const isSound = texts.every(
      (text, i) => text.length > 0 && text.every((one, index) => list[i]!.fit(one, index) === one),
    );
    return isSound && (lengths?.includes(texts.flat().length) ?? texts.length === list.length);
  }

  return keyedMask({
    ...rules,
    kind: 'pattern',
    load: (value) => rules.read(value),
    finish: (shown) => shown,
    // Without its separators, `1.11` could not be told from `11.1`.
    valueOf: (shown) => shown,
    isComplete,
  });
}
