import {LOWER, TITLE, allCapitals} from '../text/casing.js';
import {textOf, unitBuffer} from '../text/code-units.js';
import {termFilter} from './base/terms.js';
import {isForeignToTurkish} from './conventions/dotted-i.js';
import {PlainWord} from './plain-word.js';
import type {Knowledge} from './recase.js';

// Most names need only a capital at the start of each word. This file recognises those in one pass,
// making no objects, and leaves all others to the rules. A spec holds it to the rules' results.

const [SPACE, HYPHEN] = [0x20, 0x2d];

const word = new PlainWord();

// An initial with its dot and space is never a term.
const isInTables = ({hash, letters}: PlainWord, {lexicon, spellings}: Knowledge): boolean =>
  lexicon.filter.mayHave(hash) ||
  (letters > 1 && termFilter().mayHave(hash)) ||
  spellings.filter?.mayHave(hash) === true;

const couldBeAbbreviation = ({letters, syllables, couldBeNumeral}: PlainWord): boolean =>
  letters < 3 || syllables === 0 || couldBeNumeral;

/** The formatted name if no rule but the first capital can apply to it; otherwise undefined. */
export function formatPlain(text: string, knowledge: Knowledge): string | undefined {
  const {dottedI = false, vowelHyphen = false} = knowledge.lexicon.language;
  const units = unitBuffer(text.length);
  // Words that are all typed alike say nothing about what the typist meant.
  let allLower = true;
  let allTitle = true;
  let allUpper = true;
  let afterHyphenatedSyllable = false;
  for (let at = 0; at <= text.length; at++) {
    if (!word.read(text, at, units, dottedI) || isInTables(word, knowledge)) return undefined;

    allLower &&= word.typed === LOWER;
    allTitle &&= word.typed === TITLE;
    allUpper &&= word.typed === allCapitals(word.letters);
    if (!allLower && !allTitle && !allUpper) return undefined;

    if (dottedI && allUpper && isForeignToTurkish(text.slice(at, word.end))) return undefined;

    at = word.end;
    const next = at < text.length ? text.charCodeAt(at) : SPACE;
    if (afterHyphenatedSyllable && word.syllables < 2) return undefined;
    afterHyphenatedSyllable = next === HYPHEN && word.syllables < 2;

    const isInitial = word.letters === 1 && text.startsWith('. ', at);
    if (isInitial) units[++at] = SPACE;
    else if (couldBeAbbreviation(word)) return undefined;
    else if (next !== SPACE && (next !== HYPHEN || vowelHyphen)) return undefined;
  }
  return allTitle ? text : textOf(units);
}
