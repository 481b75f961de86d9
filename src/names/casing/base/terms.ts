import {TABLES} from '../../languages/index.js';
import {entriesOf} from '../../languages/language.js';
import {foldCase} from '../../text/fold-case.js';
import {once} from '../../text/once.js';
import {WordFilter} from '../../text/word-filter.js';
import {type Role, Word, splitWords} from '../../text/words.js';

/** A word or phrase that stands beside a name: a title, a degree, a joining word, a legal form. */
export interface Term {
  /** As the table cases them. */
  readonly words: readonly Word[];
  /** The code of the table that lists it. */
  readonly language: string;
  /** Whether it is also a name, or initials. */
  readonly ambiguous: boolean;
}

const KINDS = [
  'titles',
  'qualifiers',
  'credentials',
  'joiners',
  'ranks',
  'remarks',
  'legalForms',
  'institutions',
  'linkingWords',
] as const;
export type TermKind = (typeof KINDS)[number];

const FIRST_WORD = /^[\p{L}\p{M}]+/u;
const NONE: readonly Term[] = [];

/** The entries of these kinds in every language, as one list. */
export const listOf = (kinds: readonly TermKind[]): string =>
  TABLES.flatMap((table) => kinds.map((kind) => table[kind] ?? '')).join();

/** Every word of every term. */
export const termFilter = once(() => new WordFilter(listOf(KINDS)));

type Terms = ReadonlyMap<TermKind, readonly Term[]>;
type Listing = readonly [kind: TermKind, language: string, entry: string];

function read(listings: readonly Listing[]): Terms {
  const terms = new Map<TermKind, Term[]>(KINDS.map((kind) => [kind, []]));
  for (const [kind, language, entry] of listings)
    terms.get(kind)!.push({words: splitWords(entry), language, ambiguous: entry.endsWith('?')});
  for (const list of terms.values()) list.sort((a, b) => b.words.length - a.words.length);
  return terms;
}

// An entry is read only when its first word is met, so that no keystroke waits for them all.
const byFirstWord = once(() => {
  const listings = new Map<string, Listing[]>();
  for (const table of TABLES)
    for (const kind of KINDS)
      for (const entry of entriesOf(table[kind])) {
        const key = foldCase(FIRST_WORD.exec(entry)![0]);
        if (!listings.has(key)) listings.set(key, []);
        listings.get(key)!.push([kind, table.code, entry]);
      }
  return listings;
});
const alreadyRead = new Map<string, Terms>();

/** The terms whose first word has this key, in any language, the longest first. */
export function termsOf(kind: TermKind, key: string): readonly Term[] {
  let terms = alreadyRead.get(key);
  if (!terms) {
    const listings = byFirstWord().get(key);
    if (listings) alreadyRead.set(key, (terms = read(listings)));
  }
  return terms?.get(kind) ?? NONE;
}

export const termsFrom = (kind: TermKind, word: Word): readonly Term[] =>
  termFilter().mayHave(word.hash) ? termsOf(kind, word.key) : NONE;

/** `nl-BE` shares the terms of `nl`. */
export const isNative = (term: Term, language: string): boolean =>
  language === term.language || language.startsWith(`${term.language}-`);

export const isNativeOrEnglish = (term: Term, language: string): boolean =>
  term.language === 'en' || isNative(term, language);

function standsAt(words: readonly Word[], index: number, term: Term, language: string): boolean {
  const last = words[index + term.words.length - 1];
  if (!last) return false;
  const spelled = term.words.every((listed, i) => {
    const word = words[index + i]!;
    if (word.key !== listed.key) return false;
    if (i === 0) return true;
    // `S. Pd.` is `S.Pd.`, but `Peter S. Ip` has no degree.
    const gapGrew = word.start - words[index + i - 1]!.end > listed.start - term.words[i - 1]!.end;
    return word.before === listed.before && (!gapGrew || last.dotted);
  });
  if (!spelled || last.dotted || !term.words.at(-1)!.dotted) return spelled;
  return !term.ambiguous && (term.words.length > 1 || isNative(term, language));
}

/** Whether the term is nothing but letters and dots, as initials are: `a.k.a.`, `s.r.o.` */
export const isLikeInitials = (term: Term): boolean =>
  term.words.every(({letters, dotted}) => letters === 1 && dotted);

/** The `A. K. A.` of `John A. K. A. Smith`. */
const isSpacedInitials = (words: readonly Word[], index: number, term: Term): boolean =>
  isLikeInitials(term) &&
  words[index + term.words.length]?.before === 'dot' &&
  words[index + 1]!.start > words[index]!.end + 1;

/** The longest term of a kind at `index`; of equals, the language's own, or else the English. */
export function termAt(
  kind: TermKind,
  words: readonly Word[],
  index: number,
  language: string,
): Term | undefined {
  const terms = termsFrom(kind, words[index]!);
  let found: Term | undefined;
  let best = -1;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i]!;
    if (found && term.words.length < found.words.length) break;
    if (!standsAt(words, index, term, language)) continue;
    if (kind !== 'qualifiers' && isSpacedInitials(words, index, term)) continue;
    const nearness = isNative(term, language) ? 2 : Number(term.language === 'en');
    // The dot tells `eds.` from `EdS`.
    const rank = 2 * nearness + Number(term.words[0]!.dotted && words[index]!.dotted);
    if (rank <= best) continue;
    found = term;
    best = rank;
  }
  return found;
}

/** Gives the words from `index` on a role and a term's casing, and returns the index after them. */
export function applyTerm(words: readonly Word[], index: number, term: Term, role: Role): number {
  for (const listed of term.words) {
    const word = words[index++]!;
    word.role = role;
    word.casing = listed.typed;
    word.turkic = term.language === 'tr';
  }
  return index;
}
