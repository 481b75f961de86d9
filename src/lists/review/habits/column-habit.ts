// How a column is cased as a whole, which tells what the casing of one of its cells is worth.
import {type NameRules, tidy} from '../../../names/rules.js';
import type {NamePart} from '../../../names/text/types.js';
import {share} from '../../layout/words/words.js';
import {hasFirstCapitalsOnly, isMixedCase, isUpper, smallLetters} from './casing-style.js';

/**
 * - `careful`: nearly every cell is right, so an unusual casing is meant.
 * - `capitals`: the cells, or their family names, are in capitals, so capitals say nothing.
 * - `first-capitals`: a program gave every word a capital, so `Da Silva` is nobody's choice.
 */
export type ColumnHabit = 'careful' | 'capitals' | 'first-capitals' | undefined;

/** A cell that holds a name, with the rules of its row. */
export interface SampleCell {
  readonly text: string;
  readonly rules: NameRules;
}

const NEARLY_ALL = 0.85;
/** With fewer cells, one that is unusual is as likely a slip as a choice. */
const FEWEST_CAREFUL_CELLS = 10;
/** One `Van Dyke` is somebody's name. Several, and not one `van`, are a program's work. */
const FEWEST_SIGNS_OF_A_PROGRAM = 2;
const SIGNS_FOR_EACH_EXCEPTION = 4;
const WORD_IN_CAPITALS = /(?<!\p{L})\p{Lu}{2,}(?!\p{L})/u;

/** `SMITH John` and `SMITH JOHN`, but not `Smith JA` or `John Smith (GER)`. */
const hasNameInCapitals = ({text, rules}: SampleCell): boolean =>
  isUpper(text) || (WORD_IN_CAPITALS.test(text) && rules.format(text) !== text);

/** Whether the rules write a cell of first capitals otherwise, once they do not take it as meant. */
const differsFromRules = ({text, rules}: SampleCell, part: NamePart): boolean =>
  !hasFirstCapitalsOnly(rules.format(smallLetters(text), part));

/** A few names may have been put right since, or added. */
function isProgramsWork(cells: readonly SampleCell[], part: NamePart): boolean {
  const even = cells.filter(({text}) => hasFirstCapitalsOnly(text));
  if (even.length < NEARLY_ALL * cells.length) return false;
  const signs = new Set(even.filter((cell) => differsFromRules(cell, part)).map(({text}) => text));
  return (
    signs.size >=
    FEWEST_SIGNS_OF_A_PROGRAM + SIGNS_FOR_EACH_EXCEPTION * (cells.length - even.length)
  );
}

export function habitOf(sample: readonly SampleCell[], part: NamePart): ColumnHabit {
  // An initial, or a name in a script without case, looks the same under any habit.
  const cells = sample
    .filter(({text}) => /\p{LC}{2}/u.test(text))
    .map(({text, rules}) => ({text: tidy(text), rules}));
  if (cells.length === 0) return undefined;
  if (share(cells, hasNameInCapitals) >= NEARLY_ALL) return 'capitals';
  if (isProgramsWork(cells, part)) return 'first-capitals';
  const isRight = ({text, rules}: SampleCell): boolean =>
    isMixedCase(text) && rules.format(text, part) === text;
  return cells.length >= FEWEST_CAREFUL_CELLS && share(cells, isRight) >= NEARLY_ALL
    ? 'careful'
    : undefined;
}
