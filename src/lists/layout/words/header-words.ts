import {once} from '../../../names/text/once.js';
import {HEADER_LANGUAGES} from './header-languages.js';
import {fold, wordSet, wordsOf} from './words.js';

/** What a word of a header stands for. */
export type Meaning =
  // A part of a person's name: "Surname".
  | ('given' | 'middle' | 'family' | 'full')
  // The name of whatever, and words that are a part only beside it or alone: "Last", "sn".
  | ('name' | 'first' | 'mid' | 'last')
  // Small words beside a name, which count only if the values bear that out: "Title".
  | 'affix'
  // Whose name it is: "Customer", "Your", "City".
  | ('person' | 'own' | 'thing')
  // No name: "Date"; in tables of people, "Email"; in tables of things, "Latitude".
  | ('detail' | 'personal' | 'impersonal')
  | ('nationality' | 'country' | 'language')
  // "Of", "and".
  | 'link';

/** A word of a header, a few that belong together, or half of a compound. */
export interface Term {
  readonly text: string;
  readonly meaning: Meaning | undefined;
}

const MAX_PHRASE_WORDS = 4;
const MIN_STEM_LENGTH = 5;
const MAX_ENDING_LENGTH = 3;
const MIN_HALF_LENGTH = 3;
const FINAL_VOWELS = ['', ...'aeioаоя'];
const IDEOGRAPH = /^[\u4e00-\u9fff]/;

/** Every listed word, folded, with its meaning. */
export function listedWords(): [string, Meaning][] {
  const listed: [string, Meaning][] = [];
  let meaning = '';
  for (const word of fold(Object.values(HEADER_LANGUAGES).join(' ')).split(/\s+/)) {
    if (word.endsWith(':')) meaning = word.slice(0, -1);
    else listed.push([word, meaning as Meaning]);
  }
  return listed;
}

const meanings = once(() => new Map(listedWords()));

/** The meaning of a word exactly as it is listed, or with a plural's s. */
const meaningOf = (word: string): Meaning | undefined =>
  meanings().get(word) ??
  (word.length > 3 && word.endsWith('s') ? meanings().get(word.slice(0, -1)) : undefined);

/** `kandidatin` is found by `kandidat`, and `фамилии` by `фамилия`. */
function meaningOfInflected(word: string): Meaning | undefined {
  let meaning = meaningOf(word);
  const shortest = Math.max(MIN_STEM_LENGTH, word.length - MAX_ENDING_LENGTH);
  for (let end = word.length; end >= shortest && !meaning; end--)
    for (const vowel of FINAL_VOWELS) meaning ??= meanings().get(word.slice(0, end) + vowel);
  return meaning;
}

/** `kundenname` is two known words, and `bioname` ends in one that says "name". */
function halvesOf(word: string): Term[] | undefined {
  const least = IDEOGRAPH.test(word) ? 1 : MIN_HALF_LENGTH;
  const splits: [Term, Term][] = [];
  for (let at = least; at <= word.length - least; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    const meaning = meaningOf(tail);
    if (meaning)
      splits.push([
        {text: head, meaning: meaningOfInflected(head)},
        {text: tail, meaning},
      ]);
  }
  return (
    splits.find(([head]) => head.meaning) ??
    splits.find(([, {text, meaning}]) => text.length > (meaning === 'name' ? least : 5))
  );
}

/** With `isLiteral`, only listed words have a meaning, and no inflection or compound of them. */
export function termsOf(header: string, isLiteral = false): Term[] {
  const words = wordsOf(header.replace(/(\p{Ll})(\p{Lu}\p{Ll}|ID)/gu, '$1 $2'));
  const terms: Term[] = [];
  while (words.length > 0) {
    let count = Math.min(MAX_PHRASE_WORDS, words.length);
    while (count > 1 && !meaningOf(words.slice(0, count).join(''))) count--;
    const text = words.splice(0, count).join('');
    const meaning = isLiteral ? meaningOf(text) : meaningOfInflected(text);
    terms.push(...((meaning || isLiteral ? undefined : halvesOf(text)) ?? [{text, meaning}]));
  }
  return terms;
}

export const isPersonWord = (word: string): boolean => meaningOf(word) === 'person';

/** Words before "name" that make it a person's: "Billing Name", "Your name". */
export const isPersonalOwner = (word: string): boolean => meaningOf(word) === 'own';

/** Words of a title above a list. */
export const isTitleWord = wordSet(`
  list report roster register export names members membership guests attendees participants students
  contacts staff liste namensliste mitglieder mitgliederliste teilnehmer teilnehmerliste gästeliste
  membres adhérents lijst ledenlijst deelnemers lista listado socios miembros elenco iscritti
  membros medlemmer medlemmar seznam listesi список`);
