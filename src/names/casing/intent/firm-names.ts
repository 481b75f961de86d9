import {LOWER, TITLE, allCapitals} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import type {Name} from '../base/name.js';
import {termsFrom} from '../base/terms.js';
import {NO, type Decision, YES} from '../base/decision.js';

/** Whether a small letter comes before a capital, and Caps Lock is not why: `PwC`, but not `aCME`. */
const hasCamelCase = ({typed, letters}: Word): boolean =>
  (typed & (typed + 1)) !== 0 && typed !== allCapitals(letters) - TITLE;

/** Whether the name of a firm shows care with no ordinary word in it: `PwC LLP`, `ADAC e.V.` */
export function isFirmDeliberatelyCased({words, firmAt}: Name): boolean {
  const firm = words.slice(firmAt).filter(({source}) => source === 'rules');
  const own = firm.filter(({role}) => role !== 'firm');
  return (
    own.some(hasCamelCase) ||
    (own.some(({typed, letters}) => letters > 1 && typed === allCapitals(letters)) &&
      own.every(({typed, casing}) => typed !== LOWER || casing === LOWER) &&
      firm.some(({role, typed, casing}) => role === 'firm' && typed === LOWER && casing === LOWER))
  );
}

/** Firms spell themselves as they please, but `gmbh` and `llc` have a casing of their own. */
export function judgeInFirm({words}: Name, index: number): Decision {
  const word = words[index]!;
  // `Mary'S`
  if (word.before === 'apostrophe' && word.key === 's' && words[index - 1]?.isMixedCase) return NO;
  const forms = word.role === 'firm' && word.letters > 2 ? termsFrom('legalForms', word) : [];
  const inCapitals = word.typed === allCapitals(word.letters) && word.letters < 4;
  const listed = forms.some((form) => form.words[0]!.typed === word.typed);
  return forms.length === 0 || inCapitals || listed ? YES : NO;
}
