import {LOWER} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, followsWholeName} from '../base/name.js';
import {type Term, type TermKind, isNative, isNativeOrEnglish, termsFrom} from '../base/terms.js';
import {NO, PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';

// What stands around a name and was typed in lower case.

export const isTitle = (word: Word | undefined): boolean =>
  word?.role === 'title' || word?.role === 'qualifier';

/** `dr hab. Jan Nowak` is right, and `mr. John Smith` is not. */
export function judgeTitle({words, lexicon: {language}}: Name, index: number): Decision {
  if (isTitle(words[index - 1]) || isTitle(words[index + 1])) return YES;
  const listedIn = (code: string): boolean =>
    termsFrom('titles', words[index]!).some((term) => term.language === code);
  if (language.capitalTitles) return listedIn(language.code) ? PROBABLY_NOT : YES;
  return language.code === 'und' && listedIn('en') ? PROBABLY : YES;
}

/** The terms that start with this word in lower case. */
function smallTerms(kind: TermKind, words: readonly Word[], index: number): Term[] {
  const word = words[index]!;
  return termsFrom(kind, word).filter(
    ({words: [first, second]}) =>
      first!.typed === LOWER &&
      first!.dotted === word.dotted &&
      (!second || second.key === words[index + 1]?.key),
  );
}

/** Whether a table has the word in lower case. A lone letter counts only in its own language. */
export function isSmallTerm({words, lexicon: {language}}: Name, index: number): boolean {
  const between = [...smallTerms('joiners', words, index), ...smallTerms('ranks', words, index)];
  if (words[index]!.letters > 1 && between.length > 0) return true;
  return [...between, ...smallTerms('credentials', words, index)].some((term) =>
    isNative(term, language.code),
  );
}

/** `edited by Jane Doe` and `Jane Doe and family` are right, but `John elder` is not. */
export function judgeRemark(name: Name, index: number, capitalFollows: boolean): Decision {
  const {words, lexicon} = name;
  const word = words[index]!;
  const terms = smallTerms('remarks', words, index);
  if (!terms.some((term) => isNativeOrEnglish(term, lexicon.language.code))) return NO;
  if (word.before === 'hyphen' || word.after === 'hyphen') return NO;
  if (index === 0)
    return capitalFollows && words.length > 2 ? (word.letters > 3 ? YES : PROBABLY) : NO;
  const previous = words[index - 1]!;
  const goesOn =
    previous.typed === LOWER &&
    (previous.casing === LOWER || smallTerms('remarks', words, index - 1).length > 0);
  if (word.letters > 1 && (word.before === 'and' || goesOn)) return YES;
  if (followsWholeName(name, index) && (capitalFollows || word.dotted)) return YES;
  return capitalFollows && word.letters === 1 && !word.dotted ? PROBABLY : NO;
}

/** A title or a degree that no table has: `plk.`, or the last letter of `Sr.a`. */
export function isAbbreviation(words: readonly Word[], index: number): boolean {
  const [previous, word] = [words[index - 1], words[index]!];
  if (word.dotted) return word.letters > 1 && word.letters < 7 && word.key !== 'st';
  return (
    isTitle(previous) &&
    previous!.end === word.start - 1 &&
    word.before === 'dot' &&
    word.letters < 3
  );
}
