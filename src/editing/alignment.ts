import {type Links, link} from './links.js';

/**
 * Maps positions between the typed and the shown text. A formatter says nothing of what it did, so
 * this is worked out from the two texts. A dropped character belongs to the one before it.
 */
export class Alignment {
  /** Null when only the case differs, and so every position is its own counterpart. */
  private readonly links: Links | null;

  constructor(
    private readonly typed: string,
    private readonly shown: string,
  ) {
    const same = typed.length === shown.length && typed.toLowerCase() === shown.toLowerCase();
    this.links = same ? null : link(typed, shown);
  }

  typedAt(position: number): number {
    const {links} = this;
    if (!links) return position;
    return links.typed[countBelow(links.shown, position)] ?? this.typed.length;
  }

  /** The typed characters that have any part in a shown range. */
  typedRange(start: number, end: number): [number, number] {
    const {links} = this;
    if (!links || start === end) return [this.typedAt(start), this.typedAt(end)];
    const first = links.typed[countBelow(links.shownEnd, start + 1)] ?? this.typed.length;
    return [start === 0 ? 0 : first, this.typedAt(end)];
  }

  /** Added characters leave a choice of positions; this takes the one nearest to `preferred`. */
  shownAt(position: number, preferred: number): number {
    const {links} = this;
    if (!links) return position;
    const next = countBelow(links.typed, position);
    const low = links.shownEnd[next - 1] ?? 0;
    const high = links.shown[next] ?? this.shown.length;
    return preferred <= low ? low : Math.min(preferred, high);
  }

  /** The characters of a typed range that the formatter dropped. */
  dropped(start: number, end: number): string {
    const {links} = this;
    if (!links) return '';
    let dropped = '';
    let from = start;
    for (let i = countBelow(links.typedEnd, start + 1); from < end; i++) {
      dropped += this.typed.slice(from, Math.min(links.typed[i] ?? end, end));
      from = links.typedEnd[i] ?? end;
    }
    return dropped;
  }
}

function countBelow(ascending: readonly number[], limit: number): number {
  const index = ascending.findIndex((value) => value >= limit);
  return index < 0 ? ascending.length : index;
}
