import {difference} from '../../editing/edit.js';
import {link} from '../../editing/links.js';

export interface Run {
  readonly text: string;
  readonly changed: boolean;
}

/** Cuts `text` into runs, given which of its UTF-16 units are unchanged. */
function runsOf(text: string, same: Uint8Array): Run[] {
  const runs: {text: string; changed: boolean}[] = [];
  // A letter and its marks are drawn as one, so they are marked as one.
  for (const {0: letter, index} of text.matchAll(/[^]\p{M}*/gu)) {
    const changed = same.subarray(index, index + letter.length).includes(0);
    const last = runs.at(-1);
    if (last?.changed === changed) last.text += letter;
    else runs.push({text: letter, changed});
  }
  return runs;
}

/** Both texts as runs of changed and unchanged letters. */
export function markChanges(before: string, after: string): {before: Run[]; after: Run[]} {
  const {start, end, text} = difference(before, after);
  const sameBefore = new Uint8Array(before.length).fill(1).fill(0, start, end);
  const sameAfter = new Uint8Array(after.length).fill(1).fill(0, start, start + text.length);
  const old = before.slice(start, end);
  const links = link(old, text);
  links.typed.forEach((from, i) => {
    const [fromEnd, to, toEnd] = [links.typedEnd[i]!, links.shown[i]!, links.shownEnd[i]!];
    if (old.slice(from, fromEnd) !== text.slice(to, toEnd)) return;
    sameBefore.fill(1, start + from, start + fromEnd);
    sameAfter.fill(1, start + to, start + toEnd);
  });
  return {before: runsOf(before, sameBefore), after: runsOf(after, sameAfter)};
}
