import {
  AND,
  AND_COMPANY,
  FAMILY_NAME_BEFORE_INITIALS,
  NAME_LIKE_FORMS,
  OF,
} from '../../languages/firm-words.js';
import {TABLES} from '../../languages/index.js';
import {entriesOf} from '../../languages/language.js';
import {LOWER, TITLE} from '../../text/casing.js';
import {once} from '../../text/once.js';
import {WordFilter} from '../../text/word-filter.js';
import {Word, splitWords} from '../../text/words.js';
import {isUnpronounceable} from '../base/shapes.js';
import {type Term, isLikeInitials, isNative, listOf, termAt, termsFrom} from '../base/terms.js';

const AFTER_FIRST_WORD = /(?<=[^\s,])[ ./][^,]*/g;

const endings = once(() => TABLES.flatMap((table) => entriesOf(table.institutionEndings)));
const filter = once(() => {
  const words = new WordFilter(
    listOf(['legalForms', 'institutions']).replace(AFTER_FIRST_WORD, ''),
  );
  for (const ending of splitWords(endings().join())) words.add(ending.hashOfEnd);
  return words;
});

// Several rules ask about the same text in turn.
let [lastText, lastAnswer] = ['', false];

/** False for nearly every person, and quickly. */
export function mayBeOrganisation(text: string): boolean {
  if (text !== lastText) lastAnswer = filter().mayHaveAnyOf(text) || text.includes('&');
  lastText = text;
  return lastAnswer;
}

/** Whether the word is a compound such as `Turnverein`. */
export function endsLikeInstitution(word: Word): boolean {
  if (word.letters < 5 || !filter().mayHave(word.hashOfEnd)) return false;
  return endings().some((ending) => word.key.endsWith(ending));
}

/**
 * Many people put their initials last: `RAMESH K.S.` After a word or two, a form of two dotted letters
 * therefore counts only in its own language, or where it was typed with care as the table has it.
 */
function mayBeInitials(
  words: readonly Word[],
  index: number,
  term: Term,
  language: string,
): boolean {
  if (term.words.length !== 2 || !isLikeInitials(term) || isNative(term, language)) return false;
  if (index > 2 || words[index]!.before === 'comma') return false;
  const {typed} = words[index]!;
  const isListedSo = termsFrom('legalForms', words[index]!).some(
    ({words: [first, second]}) =>
      first!.dotted && first!.typed === typed && second?.key === words[index + 1]!.key,
  );
  return !(isListedSo && words[index - 1]!.isMixedCase);
}

/** Whether a form such as `AG` or `S.A.` is one here, and neither initials nor a family name. */
function endsFirm(words: readonly Word[], index: number, term: Term, language: string): boolean {
  const word = words[index]!;
  const previous = words[index - 1]!;
  const next = words[index + term.words.length];
  if (next && !next.bracketed && next.before !== 'and') return false;
  if (previous.letters < 3 || FAMILY_NAME_BEFORE_INITIALS.test(previous.key)) return false;
  // `Agrofert, a.s.`: whoever typed the capital would have given initials theirs.
  const isSmall = word.typed === LOWER && term.words[0]!.typed === LOWER && word.dotted;
  if (isSmall && previous.typed !== LOWER && isNative(term, language)) return true;
  // `Kowalczyk, S.A.`, and the last author of `Doe JA, Roe AG`.
  if (word.before === 'comma' ? index === 1 : previous.before === 'comma') return false;
  if (words[index - 3]?.after === 'comma' && words[index - 3]!.letters < 3) return false;
  if (word.before === 'hyphen' || word.before === 'apostrophe') return false;
  if (mayBeInitials(words, index, term, language)) return false;
  if (term.words.length > 1 || !NAME_LIKE_FORMS.has(word.key)) return true;
  const standsOut =
    word.typed === term.words[0]!.typed && word.typed !== TITLE && previous.isMixedCase;
  if (standsOut && (previous.letters > 4 || word.isMixedCase)) return true;
  return (
    isNative(term, language) &&
    !word.isMixedCase &&
    (previous.letters > 3 || isUnpronounceable(previous.key))
  );
}

/** The legal form that stands at `index`, if it shows by itself that the text names a firm. */
export function legalFormAt(
  words: readonly Word[],
  index: number,
  language: string,
): Term | undefined {
  const term = index > 0 ? termAt('legalForms', words, index, language) : undefined;
  return term && (!term.ambiguous || endsFirm(words, index, term, language)) ? term : undefined;
}

/** Whether a word that may be a family name, such as Church, is plainly none. */
function isSupported(words: readonly Word[], index: number): boolean {
  const [previous, next] = [words[index - 1], words[index + 1]];
  if (previous?.key === 's' && previous.before === 'apostrophe') return true;
  if (words[0]!.key === 'the' && words.length > 2) return true;
  if (!next || next.before !== 'space') return false;
  if (next.key === 'of' || (index === 0 && OF.has(next.key))) return true;
  // `Christian Church` is a man, so the tables hold no given names.
  return termsFrom('institutions', next).length > 0;
}

/** Whether the word at `index` shows that it belongs to the name of an organisation. */
export function showsOrganisation(words: readonly Word[], index: number): boolean {
  const word = words[index]!;
  const previous = words[index - 1];
  const joined = word.before === 'and' || AND.has(previous?.key ?? '');
  if (previous && joined && AND_COMPANY.has(word.key))
    return !words[index + 1] || termsFrom('legalForms', words[index + 1]!).length > 0;
  if (legalFormAt(words, index, 'und')) return true;
  const terms = termsFrom('institutions', word);
  if (terms.length === 0) return endsLikeInstitution(word);
  // The FC of `Smith FC`.
  if (word.letters < 3 && terms.some((term) => !term.ambiguous))
    return words.length > 1 && !words.some(({key}) => FAMILY_NAME_BEFORE_INITIALS.test(key));
  return terms.some((term) => !term.ambiguous) || isSupported(words, index);
}

/** Whether the words name an organisation, and not a person who belongs to one. */
export function namesOrganisation(words: readonly Word[]): boolean {
  // What follows `Jane Doe,` or `Jane Doe (` is her affiliation, unless it is only a legal form.
  const remarkAt = words.findIndex((word, index) => index > 1 && word.setOff);
  return words.some((word, index) =>
    remarkAt < 0 || index < remarkAt
      ? showsOrganisation(words, index)
      : word.before !== 'space' && legalFormAt(words, index, 'und'),
  );
}
