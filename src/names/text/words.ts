import {type Casing, LOWER, TITLE, allCapitals, withCapitalAt} from './casing.js';
import {CAPITAL, CASELESS, SEPARATOR, baseOf, kindOf} from './characters.js';
import {foldCase} from './fold-case.js';
import {type Link, linkOf} from './links.js';
import {hashOfEnd, nextHash} from './word-filter.js';

const [DOT, ROUND_BRACKET, SQUARE_BRACKET] = [0x2e, 0x28, 0x5b];

/** What a word is to the name that it stands in. */
export type Role = 'name' | 'initials' | 'title' | 'qualifier' | 'credential' | 'joiner' | 'firm';

/**
 * A run of letters and marks: `Jean-Luc O'Neill` has four. Making strings is most of what a name
 * would cost, so an ordinary word is recognised by its numbers and never cut from its text.
 */
export class Word {
  after: Link = 'edge';
  /** The casing chosen so far. */
  casing: Casing = TITLE;
  /** What the rules chose, before any spelling or the typist. */
  conventional: Casing = TITLE;
  /** Who chose it: the rules, the typist, or a spelling, which nothing overrules. */
  source: 'rules' | 'typist' | 'spelling' = 'rules';
  /** Whether I pairs with ı, and İ with i. */
  turkic = false;
  role: Role = 'name';
  /** Set where the rules know that they are guessing: the casing that they passed over. */
  otherCasing: Casing | undefined = undefined;
  /** Set on a particle: `settled` where the language has one usual way to write it. */
  particle: 'settled' | 'unsettled' | undefined = undefined;
  private folded = '';

  constructor(
    private readonly whole: string,
    readonly start: number,
    readonly end: number,
    readonly before: Link,
    /** The number of letters that have case. */
    readonly letters: number,
    readonly typed: Casing,
    /** The code point of the first letter, small and without accents. */
    readonly initial: number,
    /** The same for all words with one key. */
    readonly hash: number,
  ) {}

  get text(): string {
    return this.whole.slice(this.start, this.end);
  }

  get hashOfEnd(): number {
    return hashOfEnd(this.whole, this.end);
  }

  /** Whether it has several letters, all typed as capitals. */
  get isInCapitals(): boolean {
    return this.letters > 1 && this.typed === allCapitals(this.letters);
  }

  /** Whether a full stop follows, as after an abbreviation. */
  get dotted(): boolean {
    return this.end < this.whole.length && this.whole.charCodeAt(this.end) === DOT;
  }

  /** Whether it is the first word within brackets. */
  get bracketed(): boolean {
    const previous = this.start > 0 ? this.whole.charCodeAt(this.start - 1) : 0;
    return previous === ROUND_BRACKET || previous === SQUARE_BRACKET;
  }

  /** Whether a comma, a dash or a bracket parts it from what comes before. */
  get setOff(): boolean {
    return this.before === 'comma' || this.before === 'dash' || this.bracketed;
  }

  /** Whether it was typed with both capitals and small letters. */
  get isMixedCase(): boolean {
    return this.typed !== LOWER && this.typed !== allCapitals(this.letters);
  }

  /** The text without its case, as the tables are searched. */
  get key(): string {
    return (this.folded ||= foldCase(this.text));
  }
}

export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  let previous: Word | undefined;
  for (let at = 0, width = 1; at < text.length; at += width) {
    const start = at;
    let letters = 0;
    let typed = 0;
    let initial = 0;
    let hash = 0;
    for (; at < text.length; at += width) {
      let code = text.charCodeAt(at);
      if (code >= 0xd800) code = text.codePointAt(at)!;
      width = code > 0xffff ? 2 : 1;
      const kind = kindOf(code);
      if (kind === SEPARATOR) break;
      if (kind === CASELESS) continue;
      if (kind === CAPITAL) typed = withCapitalAt(typed, letters);
      if (letters++ === 0) initial = baseOf(code);
      hash = nextHash(hash, baseOf(code));
    }
    if (at === start) continue;
    const before = linkOf(text, previous ? previous.end : 0, start);
    if (previous) previous.after = before;
    previous = new Word(text, start, at, before, letters, typed, initial, hash);
    words.push(previous);
  }
  if (previous) previous.after = linkOf(text, previous.end, text.length);
  return words;
}
