import {CAPITAL, kindOf} from '../text/characters.js';
import {textOf, unitBuffer} from '../text/code-units.js';
import {garbledLettersOf} from '../text/garbled.js';
import {WordFilter} from '../text/word-filter.js';
import {termFilter} from './base/terms.js';
import {dependsOnOrigin} from './conventions/dotted-i.js';
import {ShortCutWord} from './short-cut-word.js';
import type {Knowledge} from './recase.js';

// Most names need only a capital at the start of each word. This file recognises those in one pass,
// making no objects, and leaves all others to the rules. That halves the time of an average name.
// tests/names/short-cuts.spec.ts checks that both give the same results.

const SPACE = 0x20;
const HYPHEN = 0x2d;

const word = new ShortCutWord();

function isInTables(
  {hash, letters}: ShortCutWord,
  terms: WordFilter,
  knowledge: Knowledge,
): boolean {
  // An initial with its dot and space is never a term.
  if (knowledge.lexicon.filter.mayHave(hash) || (letters > 1 && terms.mayHave(hash))) return true;
  return knowledge.spellings.filter?.mayHave(hash) === true;
}

const couldBeAbbreviation = ({letters, syllables}: ShortCutWord): boolean =>
  letters < 3 || syllables === 0;

/** The formatted name if no rule but the first capital can apply to it; otherwise undefined. */
export function formatByShortCut(text: string, knowledge: Knowledge): string | undefined {
  if (knowledge.withoutShortCuts) return undefined;
  const {dottedI, language} = knowledge.lexicon;
  if (dottedI && dependsOnOrigin(text)) return undefined;
  const terms = termFilter();
  const units = unitBuffer(text.length);
  // Words that are all typed alike say nothing about what the typist meant.
  let allLower = true;
  let allTitle = true;
  let allUpper = true;
  let afterHyphenatedSyllable = false;
  for (let at = 0; at <= text.length; at++) {
    if (!word.read(text, at, units, dottedI) || isInTables(word, terms, knowledge))
      return undefined;

    allLower &&= word.capitals === 0;
    allTitle &&= word.capitals === 1 && kindOf(text.charCodeAt(at)) === CAPITAL;
    allUpper &&= word.capitals === word.letters;
    if (!allLower && !allTitle && !allUpper) return undefined;

    at = word.end;
    const next = at < text.length ? text.charCodeAt(at) : SPACE;
    if (at < text.length) units[at] = next;
    if (afterHyphenatedSyllable && word.syllables < 2) return undefined;
    afterHyphenatedSyllable = next === HYPHEN && word.syllables < 2;

    const isInitial = word.letters === 1 && text.startsWith('. ', at);
    if (isInitial) units[++at] = SPACE;
    else if (couldBeAbbreviation(word)) return undefined;
    else if (next !== SPACE && (next !== HYPHEN || language.vowelHyphen)) return undefined;
  }
  if (allTitle) return text;
  return allUpper && garbledLettersOf(text) ? undefined : textOf(units);
}
