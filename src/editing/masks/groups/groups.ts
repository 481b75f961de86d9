import {toPosition} from '../../offsets.js';

export interface Group {
  /** The literal text before it: a separator, or for the first group a prefix. */
  readonly before: string;
  readonly size: number;
  /** The character that a key gives at an index of the group; undefined if it has no place there. */
  fit(key: string, index: number): string | undefined;
  /** What a short group becomes when its separator is typed. */
  pad?(text: string): string;
}

/** A group's index, and an offset in its text. */
export type Place = readonly [number, number];

/**
 * Groups of characters between separators, as in `10.0.0.1` and `1/2/2024`. Each may be short.
 * The `texts` of a shown text are those of
 * the groups whose separators it has reached.
 */
export class Groups {
  constructor(
    readonly list: readonly Group[],
    /** Shown once the last group is full. */
    readonly suffix: string,
    /** Keys that end a group, beside the characters of the separator itself. */
    private readonly separators: RegExp,
  ) {}

  /** Null if the text is not laid out in these groups. */
  textsOf(shown: string): string[] | null {
    const texts: string[] = [];
    let rest = shown;
    for (const [i, group] of this.list.entries()) {
      if (rest === '' || !rest.startsWith(group.before)) break;
      rest = rest.slice(group.before.length);
      const end = rest.indexOf(this.list[i + 1]?.before ?? (this.suffix || '\0'));
      const text = end < 0 ? rest : rest.slice(0, end);
      if (!this.belongs(text, group)) return null;
      texts.push(text);
      rest = rest.slice(text.length);
    }
    return this.write(texts) === shown ? texts : null;
  }

  write(texts: readonly string[]): string {
    if (texts.every((text) => text === '')) return '';
    const suffix = this.isFull(texts, this.list.length - 1) ? this.suffix : '';
    return texts.map((text, i) => this.list[i]!.before + text).join('') + suffix;
  }

  /** Pads each short group, but for one that is still being typed and is not the last. */
  padded(texts: readonly string[]): string[] {
    const isEnded = (i: number): boolean => i < texts.length - 1 || i === this.list.length - 1;
    return texts.map((text, i) => (text && isEnded(i) ? this.pad(text, i) : text));
  }

  /** A deletion may have moved a character to an index that would not take it. */
  private belongs(text: string, group: Group): boolean {
    const indexes = [...Array(group.size).keys()];
    const fits = (one: string): boolean => indexes.some((i) => group.fit(one, i) === one);
    return toPosition(text) <= group.size && [...text].every(fits);
  }

  isFull(texts: readonly string[], group: number): boolean {
    return toPosition(texts[group] ?? '') === this.list[group]!.size;
  }

  isSeparator(key: string, beforeGroup: number): boolean {
    return this.separators.test(key) || (this.list[beforeGroup]?.before.includes(key) ?? false);
  }

  pad(text: string, group: number): string {
    return this.list[group]!.pad?.(text) ?? text;
  }

  startsOf(texts: readonly string[]): number[] {
    let offset = 0;
    return texts.map(
      (text, i) => (offset += this.list[i]!.before.length + text.length) - text.length,
    );
  }

  /** A position within a separator belongs to the group after it. */
  placeOf(texts: readonly string[], position: number): Place {
    const starts = this.startsOf(texts);
    const group = texts.findIndex((text, i) => position <= starts[i]! + text.length);
    if (group >= 0) return [group, Math.max(0, position - starts[group]!)];
    return [Math.max(0, texts.length - 1), texts.at(-1)?.length ?? 0];
  }
}
