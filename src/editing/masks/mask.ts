import {significantOf} from '../links.js';

/** Stands in a slot that is empty though a later one is filled. */
export const HOLE = '_';

const SLOTS: Readonly<Record<string, RegExp | undefined>> = {
  '#': /[0-9]/,
  A: /\p{L}/u,
  '*': /[\p{L}0-9]/u,
};

/**
 * A row of places, each a literal or a slot. A masked text fills them from the left, one character
 * for one, so its positions say what is a literal and nothing needs to be guessed.
 */
export class Mask {
  private readonly places: readonly (string | RegExp)[];
  /** The slots' positions. */
  readonly slots: readonly number[];

  constructor(pattern: string) {
    if (typeof pattern !== 'string')
      throw new TypeError(`A pattern must be a string, such as '##/##', not ${typeof pattern}`);
    this.places = (pattern.match(/\\?[^]/gu) ?? []).map((token) => {
      if (token === '\\') throw new RangeError(`The pattern "${pattern}" ends in a lone backslash`);
      return SLOTS[token] ?? token.replace(/^\\/, '');
    });
    this.slots = this.places.flatMap((place, at) => (typeof place === 'string' ? [] : [at]));
    if (this.slots.length === 0)
      throw new RangeError(`The pattern "${pattern}" has no #, A or * to type into`);
  }

  /** The first slot from `position` on. */
  slotFrom(position: number): number | undefined {
    return this.slots.find((slot) => slot >= position);
  }

  takes(position: number | undefined, character: string): boolean {
    const place = this.places[position ?? -1];
    return place instanceof RegExp && place.test(character);
  }

  hasLiteral(character: string): boolean {
    return this.places.includes(character);
  }

  /** What the places from `start` up to `end` show while they are empty. */
  blanks(start: number, end?: number): string[] {
    return this.places.slice(start, end).map((place) => (typeof place === 'string' ? place : HOLE));
  }

  /** The literals from `position` up to the next slot. */
  literalsFrom(position: number): string[] {
    return this.blanks(position, this.slotFrom(position));
  }

  /** Whether the text is laid out as this mask does it. */
  holds(text: string): boolean {
    const blanks = this.blanks(0);
    return [...text].every((one, at) => one === blanks[at] || this.takes(at, one));
  }

  valueOf(text: string): string {
    if (!this.holds(text)) return significantOf(text);
    return [...text].filter((character, at) => this.takes(at, character)).join('');
  }

  isComplete(text: string): boolean {
    return this.holds(text) && [...this.valueOf(text)].length === this.slots.length;
  }

  /** Puts the literals back into what `valueOf` gave. Any other text is returned as it is. */
  fromValue(value: string): string {
    const cells: string[] = [];
    for (const character of value) {
      const slot = this.slots.find((at) => at >= cells.length && this.takes(at, character));
      if (slot === undefined) return value;
      cells.push(...this.blanks(cells.length, slot), character);
    }
    return cells.join('');
  }
}
