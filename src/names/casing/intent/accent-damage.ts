import {type Casing, TITLE, capitalAt, hasInnerCapital} from '../../text/casing.js';
import {normalize} from '../../text/normalize.js';
import {Word} from '../../text/words.js';

// Programs that know only ASCII take an accented letter for the end of a word, or leave it out when
// they change the case of the others.

const ACCENTED = /[À-ɏḀ-ỿ]/;
const LATIN_WORD = /^[a-zA-ZÀ-ɏḀ-ỿ]{2,30}$/;
// Capitals that are meant, though they stand by an accent: `JoséLuis`, `ÓBriain`, `hÍde`, `DeÁngelo`.
const MEANT =
  /^(?:(?:\p{Lu}\p{Ll}{2,}é|De|Ma?c|L[ae])\p{Lu}\p{Ll}{3,}|Ó\p{Lu}\p{Ll}{4,}|[hnt][ÁÉÍÓÚ]\p{Ll}+)$/u;

/** The casing that has a capital at each letter that passes a test. */
const capitalsWhere = (text: string, test: (at: number) => boolean): Casing =>
  [...text].reduce((casing, _, at) => (test(at) ? casing | capitalAt(at) : casing), 0);

function accentedText(word: Word): string | undefined {
  if (!word.isMixedCase || !hasInnerCapital(word.typed)) return undefined;
  const text = normalize(word.text);
  return ACCENTED.test(text) && LATIN_WORD.test(text) ? text : undefined;
}

/** Whether a word was put in capitals, all but its accented letters: `JOãO`. */
export function hasOnlyAsciiCapitals(word: Word): boolean {
  const text = accentedText(word);
  return text !== undefined && !/[a-z]/.test(text);
}

/** Whether accents explain every capital inside a word: `JOãO`, `HéLèNe`, `éLodie`, `MÜller`. */
export function hasAccentDamage(word: Word): boolean {
  const text = accentedText(word);
  if (text === undefined || MEANT.test(text)) return false;
  const isAccented = (at: number): boolean => ACCENTED.test(text.charAt(at));
  const atAccents = capitalsWhere(text, isAccented);
  const afterAccents = capitalsWhere(text, (at) => isAccented(at - 1));
  const inner = word.typed & ~TITLE;
  return hasOnlyAsciiCapitals(word) || (inner & ~(atAccents | afterAccents)) === 0;
}
