import {type Links, link} from './links.js';

type Format = (typed: string) => string | null;

/** Another digit for a digit, and another letter of its case for a letter. */
function exchange(character: string): string {
  const [usual, second] = /\d/.test(character) ? '56' : character < 'a' ? 'XY' : 'xy';
  return character === usual ? second! : usual!;
}

/**
 * Blanks the letters and digits that the formatter adds, as in `+91 `, so that they are not taken for
 * typed ones. They are those that stay the same when every typed letter and digit is swapped for another.
 */
function withoutAdded(typed: string, shown: string, format: Format): string {
  const probe = format(typed.replace(/[\p{L}\p{N}]/gu, exchange));
  if (probe?.length !== shown.length) return shown;
  let isSameLayout = true;
  const blanked = shown.replace(/[\da-z]/gi, (one, at: number) => {
    isSameLayout &&= probe[at] === one || probe[at] === exchange(one);
    return probe[at] === one ? '\0' : one;
  });
  return isSameLayout ? blanked : shown;
}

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
    format?: Format,
  ) {
    const same = typed.length === shown.length && typed.toLowerCase() === shown.toLowerCase();
    this.links = same ? null : link(typed, format ? withoutAdded(typed, shown, format) : shown);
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

  /** Whether each UTF-16 unit of the typed text has a part in the shown one. */
  visibility(): boolean[] {
    const {links} = this;
    const visible = new Array<boolean>(this.typed.length).fill(!links);
    links?.typed.forEach((start, i) => visible.fill(true, start, links.typedEnd[i]));
    return visible;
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
