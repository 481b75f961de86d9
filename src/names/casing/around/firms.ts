import {
  ARTICLES,
  BEFORE_ARTICLE,
  FIRM_ABBREVIATIONS,
  NAME_LIKE_FORMS,
  WORD_LIKE_ABBREVIATIONS,
} from '../../languages/firm-words.js';
import {ABBREVIATIONS} from '../../languages/short-words.js';
import {LOWER, TITLE, allCapitals} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, isUnfinished} from '../base/name.js';
import {isUnpronounceable} from '../base/shapes.js';
import {
  type Term,
  applyTerm,
  isLikeInitials,
  isNative,
  isNativeOrEnglish,
  termAt,
  termsFrom,
} from '../base/terms.js';
import {legalFormAt, showsOrganisation} from './organisations.js';

/** Where the part of the text that holds `index` starts: `Jane Doe, Acme Ltd` has two. */
function partStart(words: readonly Word[], index: number): number {
  let start = Math.max(index - 1, 0);
  while (start > 0 && !words[start]!.setOff) start--;
  return words[index]!.setOff && termsFrom('legalForms', words[index]!).length === 0
    ? index
    : start;
}

/** Once a text is known to be a firm, a form such as `SA` needs only to stand last or beside another. */
function formAt({words, lexicon}: Name, index: number): Term | undefined {
  const {code} = lexicon.language;
  const term = index > 0 ? termAt('legalForms', words, index, code) : undefined;
  if (!term?.ambiguous) return term;
  const next = words[index + term.words.length];
  const trails = !next || next.before === 'and' || termsFrom('legalForms', next).length > 0;
  return trails && words[index]!.before !== 'apostrophe' ? term : undefined;
}

/** `IBM`, `UK`, and the letters of `AT&T`. */
function isAbbreviation(words: readonly Word[], index: number): boolean {
  const {key, letters, before, after, dotted, end} = words[index]!;
  if (letters > 4 || before === 'apostrophe' || dotted) return false;
  if (FIRM_ABBREVIATIONS.has(key) || WORD_LIKE_ABBREVIATIONS.has(key)) return true;
  const next = words[index + 1];
  if (letters === 2 && after === 'and' && next?.letters === 1 && next.start === end + 1)
    return true;
  return isUnpronounceable(key) && !ABBREVIATIONS.has(key) && !key.startsWith('mc');
}

function isLinkingWord({words, lexicon}: Name, index: number): boolean {
  const word = words[index]!;
  const next = words[index + 1];
  if (!next || word.after !== 'space' || termsFrom('legalForms', next).length > 0) return false;
  // An article links only after a preposition: `Association pour la Paix`, but `Hotel La Paz`.
  if (ARTICLES.has(word.key) && !BEFORE_ARTICLE.has(words[index - 1]!.key)) return false;
  return termsFrom('linkingWords', word).some((term) =>
    isNativeOrEnglish(term, lexicon.language.code),
  );
}

/** Finds the name of an organisation in a text, and cases its legal forms and abbreviations. */
export function markFirm(name: Name): void {
  const {words, lexicon} = name;
  const {code} = lexicon.language;
  const shownAt = words.findIndex(
    (word, i) =>
      !isUnfinished(name, word) && (showsOrganisation(words, i) || legalFormAt(words, i, code)),
  );
  if (shownAt < 0) return;
  const isShownBy = (index: number): boolean =>
    index === shownAt && termsFrom('institutions', words[index]!).length === 0;
  name.firmAt = partStart(words, shownAt);
  for (let index = name.firmAt; index < words.length;) {
    const word = words[index]!;
    const form = formAt(name, index);
    const term = form ?? termAt('institutions', words, index, code);
    // With nothing else to go by, `Novak A.S.` has initials in every language but Czech.
    const mayBeInitials =
      form?.ambiguous && isShownBy(index) && !isNative(form, code) && isLikeInitials(form);
    if (term && !mayBeInitials && (form || term.words[0]!.typed !== TITLE)) {
      const end = applyTerm(words, index, term, 'firm');
      if (form?.ambiguous && isShownBy(index) && NAME_LIKE_FORMS.has(word.key))
        word.otherCasing = TITLE;
      index = end;
      continue;
    }
    if (isAbbreviation(words, index)) {
      word.role = 'initials';
      word.casing = allCapitals(word.letters);
      word.turkic = false;
      if (WORD_LIKE_ABBREVIATIONS.has(word.key)) word.otherCasing = TITLE;
    } else if (index > shownAt && isLinkingWord(name, index)) {
      word.role = 'joiner';
      word.casing = LOWER;
    }
    index++;
  }
}
