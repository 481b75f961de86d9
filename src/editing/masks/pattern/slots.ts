import {type CharacterTest, characterTest} from '../character-test.js';
import {withAsciiDigits} from '../digits.js';

const BUILT_IN = {'#': /[0-9]/, A: /\p{L}/u, '*': /[\p{L}0-9]/u};

function testsOf(own: Readonly<Record<string, RegExp>>): Map<string, CharacterTest> {
  const entries = Object.entries({...BUILT_IN, ...own}).map(([name, expression]) => {
    if ([...name].length !== 1 || name === '\\')
      throw new RangeError(`A slot's name must be one character, and no backslash, not "${name}"`);
    return [name, characterTest(expression, `The slot "${name}"`)] as const;
  });
  return new Map(entries);
}

/** Splits ascending positions wherever `isJoined` says no. */
function runsOf(
  positions: readonly number[],
  isJoined: (a: number, b: number) => boolean,
): number[][] {
  const runs: number[][] = [];
  for (const [i, at] of positions.entries()) {
    if (i > 0 && isJoined(positions[i - 1]!, at)) runs.at(-1)!.push(at);
    else runs.push([at]);
  }
  return runs;
}

/**
 * A pattern's row of places, each a literal or a slot. A text fills them from the left, one
 * character for one, so its positions say what is a literal and nothing needs to be guessed.
 */
export class Slots {
  private readonly places: readonly (string | CharacterTest)[];
  /** The slots' positions. */
  readonly positions: readonly number[];
  /** The same, in the groups that literals separate. */
  readonly groups: readonly (readonly number[])[];
  /** Stands in a slot that is empty though a later one is filled. */
  readonly hole: string;
  private readonly runsOfOneKind: readonly (readonly number[])[];

  constructor(pattern: string, own: Readonly<Record<string, RegExp>> = {}) {
    if (typeof pattern !== 'string')
      throw new TypeError(`A pattern must be a string, such as '##/##', not ${typeof pattern}`);
    const tests = testsOf(own);
    const places = (pattern.match(/\\?[^]/gu) ?? []).map((token) => {
      if (token === '\\') throw new RangeError(`The pattern "${pattern}" ends in a lone backslash`);
      return tests.get(token) ?? token.replace(/^\\/, '');
    });
    this.places = places;
    this.positions = places.flatMap((place, at) => (typeof place === 'string' ? [] : [at]));
    if (this.positions.length === 0)
      throw new RangeError(`The pattern "${pattern}" has no #, A or * to type into`);
    this.groups = runsOf(this.positions, (a, b) => b === a + 1);
    this.runsOfOneKind = runsOf(this.positions, (a, b) => places[a] === places[b]);
    this.hole = places.some((place) => typeof place !== 'string' && place('_')) ? '␣' : '_';
  }

  /** The first slot from `position` on. */
  slotFrom(position: number): number | undefined {
    return this.positions.find((slot) => slot >= position);
  }

  /** The first of the slots of one kind that lead up to `slot`, whatever literals lie between. */
  startOfKind(slot: number): number {
    return this.runsOfOneKind.find((run) => run.includes(slot))![0]!;
  }

  takes(position: number | undefined, character: string): boolean {
    const place = this.places[position ?? -1];
    return typeof place === 'function' && character !== this.hole && place(character);
  }

  /** What a slot makes of a key: the key, its digit from 0 to 9, or its other case. */
  fit(position: number | undefined, key: string): string | undefined {
    return [key, withAsciiDigits(key), key.toUpperCase(), key.toLowerCase()].find(
      (one) => [...one].length === 1 && this.takes(position, one),
    );
  }

  fitsAnywhere(key: string): boolean {
    return this.runsOfOneKind.some(([slot]) => this.fit(slot, key) !== undefined);
  }

  hasLiteral(character: string): boolean {
    return this.places.includes(character);
  }

  /** What the places from `start` up to `end` show while they are empty. */
  blanks(start: number, end?: number): string[] {
    return this.places.slice(start, end).map((one) => (typeof one === 'string' ? one : this.hole));
  }

  /** The literals from `position` up to the next slot. */
  literalsFrom(position: number): string[] {
    return this.blanks(position, this.slotFrom(position));
  }

  /** The positions of the slots that hold something. */
  filled(cells: readonly string[]): number[] {
    return this.positions.filter((at) => this.takes(at, cells[at] ?? ''));
  }

  /** Whether the text is laid out by this pattern. */
  holds(text: string): boolean {
    const blanks = this.blanks(0);
    return [...text].every((one, at) => one === blanks[at] || this.takes(at, one));
  }

  valueOf(text: string): string {
    return [...text].filter((character, at) => this.takes(at, character)).join('');
  }

  /** Puts the literals back into what `valueOf` gave. Any other text is returned as it is. */
  fromValue(value: string): string {
    const cells: string[] = [];
    for (const character of value) {
      const slot = this.positions.find((at) => at >= cells.length && this.fit(at, character));
      if (slot === undefined) return value;
      cells.push(...this.blanks(cells.length, slot), this.fit(slot, character)!);
    }
    return cells.join('');
  }
}
