/** Entry i of each list bounds one typed character and what the formatter made of it. */
export interface Links {
  readonly typed: number[];
  readonly typedEnd: number[];
  readonly shown: number[];
  readonly shownEnd: number[];
}

/** Shared by all characters that start with the same letter: how many are still to come. */
type Balance = Record<'typed' | 'shown', number>;

interface Character {
  /** In UTF-16 units. */
  readonly length: number;
  /** What it has in common with its other cases: `ß` and `SS` both give `ss`. */
  readonly folded: string;
  readonly balance: Balance;
}

export function isSignificant(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** Only the letters and digits. */
export function significantOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Describes each distinct character once, so that a long paste makes little garbage. */
function describer(): (codePoint: number) => Character {
  const characters = new Map<number, Character>();
  const balances = new Map<number | undefined, Balance>();
  return (codePoint) => {
    const known = characters.get(codePoint);
    if (known) return known;
    const text = String.fromCodePoint(codePoint);
    const folded = text.trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFD') || ' ';
    const balance = balances.get(folded.codePointAt(0)) ?? {typed: 0, shown: 0};
    const character = {length: text.length, folded, balance};
    balances.set(folded.codePointAt(0), balance);
    characters.set(codePoint, character);
    return character;
  };
}

/** Walks through a text, and keeps the balances true of what is still to come. */
class Reader {
  offset = 0;
  next: Character | null;

  constructor(
    private readonly text: string,
    private readonly side: keyof Balance,
    private readonly describe: (codePoint: number) => Character,
  ) {
    for (let i = 0, found; (found = this.at(i)); i += found.length) found.balance[side]++;
    this.next = this.at(0);
  }

  take(): string {
    const {next} = this;
    if (!next) return '';
    next.balance[this.side]--;
    this.offset += next.length;
    this.next = this.at(this.offset);
    return next.folded;
  }

  private at(offset: number): Character | null {
    return offset < this.text.length ? this.describe(this.text.codePointAt(offset) ?? 0) : null;
  }
}

function compare(typed: Character, shown: Character): 'dropped' | 'added' | 'linked' {
  if (typed.balance === shown.balance) return 'linked';
  const dropped = typed.balance.typed > typed.balance.shown;
  const added = shown.balance.shown > shown.balance.typed;
  // One that is cut from the end may be like one that is shown just behind a separator.
  const showsLater = typed.balance.shown > 0 && !isSignificant(shown.folded);
  if (added) return dropped && !showsLater ? 'linked' : 'added';
  if (dropped) return 'dropped';
  // A separator that the formatter moved, as in `12 345` to `1234 5`.
  if (isSignificant(typed.folded) === isSignificant(shown.folded)) return 'linked';
  return isSignificant(typed.folded) ? 'added' : 'dropped';
}

/** One pass, where a general diff would take quadratic time on a long paste. */
export function link(typedText: string, shownText: string): Links {
  const describe = describer();
  const typed = new Reader(typedText, 'typed', describe);
  const shown = new Reader(shownText, 'shown', describe);
  const links: Links = {typed: [], typedEnd: [], shown: [], shownEnd: []};
  while (typed.next && shown.next) {
    const found = compare(typed.next, shown.next);
    if (found !== 'linked') {
      (found === 'dropped' ? typed : shown).take();
      continue;
    }
    links.typed.push(typed.offset);
    links.shown.push(shown.offset);
    let from = typed.take();
    let to = shown.take();
    while (from !== to && shown.next && from.startsWith(to + shown.next.folded)) to += shown.take();
    while (from !== to && typed.next && to.startsWith(from + typed.next.folded))
      from += typed.take();
    links.typedEnd.push(typed.offset);
    links.shownEnd.push(shown.offset);
  }
  return links;
}
