import {NAME_LIKE_FORMS} from '../../languages/firm-words.js';
import {ABBREVIATIONS} from '../../languages/short-words.js';
import {TITLE, allCapitals} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, isOpen} from '../base/name.js';
import {isUnpronounceable} from '../base/shapes.js';
import {type Term, applyTerm, isLikeInitials, isNative, termAt, termsFrom} from '../base/terms.js';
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

/** Finds the name of an organisation in a text, and cases its legal forms and abbreviations. */
export function markFirm(name: Name): void {
  const {words, lexicon} = name;
  const {code} = lexicon.language;
  const shownAt = words.findIndex(
    (word, i) =>
      !isOpen(name, word) && (showsOrganisation(words, i) || legalFormAt(words, i, code)),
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
      if (form?.ambiguous && isShownBy(index) && NAME_LIKE_FORMS.has(word.key)) word.rival = TITLE;
      index = end;
      continue;
    }
    if (
      word.letters <= 4 &&
      word.before !== 'apostrophe' &&
      !word.dotted &&
      isUnpronounceable(word.key) &&
      !ABBREVIATIONS.has(word.key) &&
      !word.key.startsWith('mc')
    ) {
      word.role = 'initials';
      word.casing = allCapitals(word.letters);
      word.turkic = false;
    }
    index++;
  }
}
