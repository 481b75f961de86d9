import {NUMBERED_RANK} from '../../languages/short-words.js';
import {LOWER, TITLE, allCapitals, hasInnerCapital} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, followsWholeName, isUnfinished} from '../base/name.js';
import {type Term, applyTerm, isLikeInitials, isNative, termAt, termsFrom} from '../base/terms.js';

const hasOwnCapitals = (term: Term): boolean =>
  term.words.some(({typed}) => hasInnerCapital(typed));

/** Whether a title is unmistakable enough to count when another language was chosen. */
function countsInAnyLanguage(term: Term, last: Word): boolean {
  if (term.ambiguous && !last.dotted) return false;
  return term.language === 'en' || last.dotted || last.letters > 2 || term.words.length > 1;
}

function termFor(name: Name, index: number, kind: 'titles' | 'qualifiers'): Term | undefined {
  const {code} = name.lexicon.language;
  const term = termAt(kind, name.words, index, code);
  if (!term) return undefined;
  const end = index + term.words.length;
  const last = name.words[end - 1]!;
  if (isUnfinished(name, last) && term.words.length === 1) return undefined;
  // `Dr. H. C. Andersen` has no honorary degree.
  if (isLikeInitials(term) && name.words.length - end < 2 && (index < 2 || end < name.words.length))
    return undefined;
  return isNative(term, code) || countsInAnyLanguage(term, last) ? term : undefined;
}

/** Whether the word stands where a person's name may begin. */
function startsPerson({words}: Name, index: number): boolean {
  const previous = words[index - 1];
  const {setOff, before} = words[index]!;
  if (!previous || setOff || before === 'and' || before === 'slash') return true;
  return previous.role !== 'name' || previous.key === 'the';
}

/** After a title, `ing.` may be a title of one language and a qualifier of another. */
function prefersQualifier(name: Name, title: Term | undefined, qualifier: Term): boolean {
  const {code} = name.lexicon.language;
  if (!title) return true;
  if (title.words.length !== qualifier.words.length)
    return qualifier.words.length > title.words.length;
  return !isNative(title, code) && isNative(qualifier, code);
}

/** The MS of `Jane Doe, MS` is not Ms, and `Hans Weber sen.` is no senator. */
function readsAsCredential(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const {code} = name.lexicon.language;
  const terms = word.typed === TITLE ? [] : termsFrom('credentials', word);
  const fits = word.dotted
    ? index === name.words.length - 1 && terms.some((term) => isNative(term, code))
    : word.setOff && terms.length > 0;
  return fits && followsWholeName(name, index);
}

/** Cases a rank such as `1LT` or `PO2` at the start of a text. */
export function markNumberedRank({words}: Name, text: string): void {
  const length = NUMBERED_RANK.exec(text)?.[0].length ?? 0;
  for (let i = 0; i < words.length && words[i]!.end <= length; i++) {
    const word = words[i]!;
    word.role = 'title';
    word.casing = allCapitals(word.letters);
  }
}

/** Cases the title that stands at `index`, and returns the index after it; else `index`. */
export function markTitle(name: Name, index: number): number {
  const {words, lexicon} = name;
  const word = words[index]!;
  const role = words[index - 1]?.role;
  const afterTitle = (role === 'title' || role === 'qualifier') && !word.setOff;
  const title = termFor(name, index, 'titles');
  const qualifier = afterTitle ? termFor(name, index, 'qualifiers') : undefined;
  if (qualifier && prefersQualifier(name, title, qualifier))
    return applyTerm(words, index, qualifier, 'qualifier');
  if (!title) return index;

  // Registers also put an abbreviated title after the family name: `Rossi Dott.ssa Anna`.
  const abbreviated = word.dotted && word.letters > 1;
  const leads = startsPerson(name, index) && (word.after !== 'edge' || (index > 0 && word.setOff));
  if (!abbreviated && !leads) return index;
  if (readsAsCredential(name, index) || word.before === 'digit') return index;
  if (word.after === 'apostrophe' || word.before === 'apostrophe') return index;
  if (!word.dotted && word.after === 'hyphen' && title.words.length === 1) return index;
  const end = applyTerm(words, index, title, 'title');
  // `Ens Peter` may be a name and no ensign.
  if (title.ambiguous && !word.dotted && words.length - end < 2) word.otherCasing = TITLE;
  const capitalised = termsFrom('titles', word).some(({words: [first]}) => first!.typed !== LOWER);
  const foreign = !isNative(title, lexicon.language.code) && !hasOwnCapitals(title);
  if (foreign && (capitalised || !afterTitle)) word.casing = TITLE;
  return end;
}
