import {TABLES} from '../../languages/index.js';
import {entriesOf} from '../../languages/language.js';
import {foldCase} from '../../text/fold-case.js';
import {once} from '../../text/once.js';
import {WordFilter} from '../../text/word-filter.js';
import {Word, splitWords} from '../../text/words.js';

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
  'legalForms',
  'institutions',
] as const;
export type TermKind = (typeof KINDS)[number];

const FIRST_WORD = /^[\p{L}\p{M}]+/u;
const NONE: readonly Term[] = [];

/** A filter for every word of the terms of these kinds. */
export const filterOf = (kinds: readonly TermKind[]): WordFilter =>
  new WordFilter(TABLES.flatMap((table) => kinds.map((kind) => table[kind] ?? '')).join());

export const termFilter = once(() => filterOf(KINDS));

/** The terms of a kind by their first word, the longest first. */
function indexOf(kind: TermKind): Map<string, Term[]> {
  const index = new Map<string, Term[]>();
  for (const {code, [kind]: list} of TABLES)
    for (const entry of entriesOf(list)) {
      const key = foldCase(FIRST_WORD.exec(entry)![0]);
      const term = {words: splitWords(entry), language: code, ambiguous: entry.endsWith('?')};
      index.set(key, [...(index.get(key) ?? []), term]);
    }
  for (const terms of index.values()) terms.sort((a, b) => b.words.length - a.words.length);
  return index;
}

const indexes = new Map(KINDS.map((kind) => [kind, once(() => indexOf(kind))]));

/** The terms that start with a word, in any language. */
export const termsFrom = (kind: TermKind, word: Word): readonly Term[] =>
  (termFilter().mayHave(word.hash) && indexes.get(kind)!().get(word.key)) || NONE;

/** `nl-BE` shares the terms of `nl`. */
export const isNative = (term: Term, language: string): boolean =>
  language === term.language || language.startsWith(`${term.language}-`);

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

/** The longest term of a kind that stands at `index`; of equals, the language's own. */
export function termAt(
  kind: TermKind,
  words: readonly Word[],
  index: number,
  language: string,
): Term | undefined {
  let found: Term | undefined;
  for (const term of termsFrom(kind, words[index]!)) {
    if (found && term.words.length < found.words.length) break;
    if (!standsAt(words, index, term, language)) continue;
    if (isNative(term, language)) return term;
    if (!found || (term.language === 'en' && !term.ambiguous)) found = term;
  }
  return found;
}
