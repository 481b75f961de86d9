import type {Edit} from '../../edit.js';
import type {Field} from '../../field.js';
import {step, toPosition} from '../../offsets.js';
import {type Caretted, type KeyRules, atEnd} from '../keyed-mask.js';
import type {Groups, Place} from './groups.js';

/** Edits a text of groups, and never moves a character from one group into another. */
export class GroupEdits {
  constructor(private readonly groups: Groups) {}

  remove(shown: string, start: number, end: number): Caretted {
    const old = this.groups.textsOf(shown)!;
    const starts = this.groups.startsOf(old);
    const texts = old.map(
      (text, i) =>
        text.slice(0, Math.max(0, start - starts[i]!)) + text.slice(Math.max(0, end - starts[i]!)),
    );
    // A separator goes only if it was deleted and nothing follows it.
    while (texts.at(-1) === '' && starts[texts.length - 1]! > start) texts.pop();
    const group = Math.max(0, starts.filter((at) => at <= start).length - 1);
    return this.state(texts, [group, Math.max(0, start - (starts[group] ?? 0))]);
  }

  /** With `rollsOver`, a key after a full group goes into the next one, if that is empty. */
  type(state: Caretted, key: string, rollsOver = true): Caretted | null {
    const texts = this.groups.textsOf(state.shown)!;
    let [group, at] = this.groups.placeOf(texts, state.caret);
    const isAtEnd = at === (texts[group] ?? '').length;
    const next = rollsOver && isAtEnd && this.groups.isFull(texts, group) && !texts[group + 1];
    const target = next ? group + 1 : group;
    const text = texts[target] ?? '';
    const character = this.groups.list[target]?.fit(key, next ? 0 : toPosition(text, at));
    if (character !== undefined && key !== this.groups.list[group + 1]?.before) {
      if (this.groups.isFull(texts, target)) return null;
      if (next) [group, at] = [target, 0];
      texts[group] = text.slice(0, at) + character + text.slice(at);
      return this.state(texts, [group, at + character.length]);
    }
    if (at === 0) return this.groups.isSeparator(key, group) ? state : null;
    if (!isAtEnd) return null;
    if (group === this.groups.list.length - 1)
      return key.trim() === '' || this.groups.suffix.includes(key) ? state : null;
    if (!this.groups.isSeparator(key, group + 1)) return null;
    texts[group] = this.groups.pad(texts[group]!, group);
    texts[group + 1] ??= '';
    return this.state(texts, [group + 1, 0]);
  }

  /** Types all of a text, or nothing. One that has separators must keep to its groups. */
  paste(state: Caretted, text: string): Caretted | null {
    const keys = [...text.trim()];
    const rollsOver = !keys.some((key) => this.groups.isSeparator(key, 1));
    let next: Caretted | null = state;
    for (const key of keys) if (!(next = this.type(next, key, rollsOver))) break;
    return next;
  }

  read(text: string): string | null {
    if (this.groups.textsOf(text)) return text;
    const {before} = this.groups.list[0]!;
    const bare = text.startsWith(before) ? text.slice(before.length) : text;
    return this.paste(atEnd(''), bare)?.shown ?? null;
  }

  /** A character replaces the next one in its group, and a separator replaces the group's rest. */
  overwritten({shown}: Pick<Field, 'shown'>, edit: Edit): Edit {
    const texts = this.groups.textsOf(shown)!;
    const starts = this.groups.startsOf(texts);
    let [group, at] = this.groups.placeOf(texts, edit.start);
    if (at > 0 && this.groups.isSeparator(edit.text, group + 1))
      return {...edit, end: Math.max(edit.start, starts[group]! + texts[group]!.length)};
    if (this.groups.isFull(texts, group) && at === texts[group]!.length)
      [group, at] = [group + 1, 0];
    const text = texts[group] ?? '';
    if (at === text.length || !this.groups.list[group]!.fit(edit.text, toPosition(text, at)))
      return {...edit, end: edit.start};
    const start = starts[group]! + at;
    return {...edit, start, end: step(shown, start, 1)};
  }

  private state(texts: readonly string[], [group, at]: Place): Caretted {
    const shown = this.groups.write(texts);
    const caret =
      (this.groups.startsOf(texts)[group] ?? 0) + Math.min(at, texts[group]?.length ?? 0);
    return {shown, caret: Math.min(caret, shown.length)};
  }
}

/** The part of a mask's rules that its groups settle alone. */
export function groupRules(
  groups: Groups,
): Pick<KeyRules, 'holds' | 'read' | 'remove' | 'type' | 'paste' | 'overwritten'> {
  const edits = new GroupEdits(groups);
  return {
    holds: (text) => groups.textsOf(text) !== null,
    read: (text) => edits.read(text),
    remove: (shown, start, end) => edits.remove(shown, start, end),
    type: (state, key) => edits.type(state, key),
    paste: (state, text) => edits.paste(state, text),
    overwritten: (field, edit) => edits.overwritten(field, edit),
  };
}
