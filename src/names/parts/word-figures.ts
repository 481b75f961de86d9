import {foldCase} from '../text/fold-case.js';
import {APOSTROPHES, HYPHENS} from '../text/links.js';
import {normalize} from '../text/normalize.js';
import {WORD_FIGURES} from './figures.generated.js';
import {FAMILY_NAME_ENDING, MORE_GIVEN_NAMES} from './part-words.js';

/** What a word says of its name. Each figure is the natural logarithm of some odds. */
export interface WordFigures {
  /** That it is a family name and not a given name. */
  readonly family: number;
  /** That its bearer's language is Spanish or Portuguese. */
  readonly iberian: number;
  /** That it is English. */
  readonly english: number;
  /** False if the figures are only those of its ending. */
  readonly isKnown: boolean;
}

export const NO_FIGURES: WordFigures = {family: 0, iberian: -2, english: 0, isKnown: false};
/** A word whose figure is this far from 0 is plainly a given name, or plainly a family name. */
export const PLAINLY = 2;
export const ENDING_LENGTHS = [4, 3, 2];

const LISTED_GIVEN: WordFigures = {...NO_FIGURES, family: -4, isKnown: true};
const LISTED_ENDING: WordFigures = {...NO_FIGURES, family: 3};
const ONLY_LETTERS = /^[a-z]*$/;
const APOSTROPHE = new RegExp(`[${APOSTROPHES}ʻ]`, 'g');
const HYPHEN = new RegExp(`[${HYPHENS}]`, 'g');

/** A word as the tables hold it: `Núñez` gives `nunez`, and `St.` gives `st`. */
export function keyOf(text: string): string {
  const folded = foldCase(text);
  if (ONLY_LETTERS.test(folded)) return folded;
  return normalize(folded, 'NFD')
    .replace(APOSTROPHE, "'")
    .replace(HYPHEN, '-')
    .replace(/đ/g, 'd')
    .replace(/[^\p{L}'/-]/gu, '');
}

let table: Map<string, WordFigures> | undefined;

/** A line has three figures, and then the words and the endings (`-ez`) that have them. */
function readTable(): Map<string, WordFigures> {
  const read = new Map<string, WordFigures>();
  for (const line of WORD_FIGURES.split('\n')) {
    const fields = line.split(' ');
    const [family = 0, iberian = 0, english = 0] = fields.slice(0, 3).map(Number);
    const ofWord = {family, iberian, english, isKnown: true};
    const ofEnding = {...ofWord, isKnown: false};
    for (const key of fields.slice(3)) read.set(key, key.startsWith('-') ? ofEnding : ofWord);
  }
  for (const key of MORE_GIVEN_NAMES) read.set(key, LISTED_GIVEN);
  return read;
}

function figuresOfWord(key: string): WordFigures {
  table ??= readTable();
  const known = table.get(key);
  if (known) return known;
  if (FAMILY_NAME_ENDING.test(key)) return LISTED_ENDING;
  for (const length of ENDING_LENGTHS) {
    const ending = key.length > length && table.get(`-${key.slice(-length)}`);
    if (ending) return ending;
  }
  return NO_FIGURES;
}

/** A word with hyphens has the mean of its pieces' figures. */
export function figuresOf(key: string): WordFigures {
  if (!key.includes('-')) return figuresOfWord(key);
  const pieces = key.split('-').map(figuresOfWord);
  const mean = (figure: 'family' | 'iberian' | 'english'): number =>
    pieces.reduce((sum, piece) => sum + piece[figure], 0) / pieces.length;
  return {
    family: mean('family'),
    iberian: mean('iberian'),
    english: mean('english'),
    isKnown: pieces.every(({isKnown}) => isKnown),
  };
}
