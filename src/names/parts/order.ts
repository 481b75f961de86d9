import {isRomanised} from '../casing/base/syllables.js';
import {EAST_ASIAN_FAMILY_NAMES, SYLLABLE} from '../languages/east-asian.js';
import type {NamingCustom} from './customs.js';
import {isPatronymic} from './cuts.js';
import {
  AFTER_FATHER,
  JOINS_NEXT,
  TWO_SYLLABLE_FAMILY_NAMES,
  VIETNAMESE_FAMILY_NAMES,
  VIETNAMESE_SYLLABLE,
} from './part-words.js';
import {type Token, isLink} from './tokens.js';
import {PLAINLY} from './word-figures.js';

/** What a name says of its own order. Both figures are natural logarithms of odds. */
export interface OrderSigns {
  /** How much its first and last words speak for the family name coming first. */
  readonly evidence: number;
  /** The odds of that order for a name of this shape, where the language or the list has lower ones. */
  readonly leastOdds: number;
  readonly isEastAsian: boolean;
}

/** The odds in most languages. A name's words alone cannot outweigh them. */
export const GIVEN_FIRST = -10.5;

const ODDS_BY_SHAPE = {
  /** `Smith J.` */
  initialsLast: 0,
  /** `Alonso Maffla B.` is as likely as `García López J.` */
  initialsAfterTwoNames: -1,
  /** `van der Berg Jan` */
  particleFirst: -1.5,
  /** `Ivanov Ivan Ivanovich` */
  patronymicLast: 1,
  /** `Xi Jinping` */
  eastAsian: -3.5,
  /** `Kim Young Sam` */
  eastAsianSyllables: -1,
};
/** `Ivan Ivanovich Ivanov` is in no other order, whatever its ends say. */
const PATRONYMIC_IN_MIDDLE = -4;
const FIGURE_OF_INITIALS = -1.5;
const MOST_SYLLABLE_TOKENS = 4;

/** The family names of the East Asian language that a name seems to be in, if it does. */
function eastAsianFamilyNames(
  tokens: readonly Token[],
  custom: NamingCustom,
): ReadonlySet<string> | undefined {
  if (tokens.length > MOST_SYLLABLE_TOKENS || tokens.some(({kind}) => kind === 'initials'))
    return undefined;
  const endsWithOneOf = (names: ReadonlySet<string>): boolean =>
    names.has(tokens[0]!.key) || names.has(tokens.at(-1)!.key);
  if (
    endsWithOneOf(VIETNAMESE_FAMILY_NAMES) &&
    tokens.every(({key}) => VIETNAMESE_SYLLABLE.test(key))
  )
    return VIETNAMESE_FAMILY_NAMES;
  if (!custom.oneSyllableFamily && !endsWithOneOf(EAST_ASIAN_FAMILY_NAMES)) return undefined;
  const syllables = tokens.flatMap(({key}) => key.split('-'));
  // Two short words are too often a Western name: `Kim Beck`.
  const isRomanisedName = syllables.every((one) => isRomanised(one, syllables.length > 2));
  return isRomanisedName ? EAST_ASIAN_FAMILY_NAMES : undefined;
}

/** Family names there are few and have one syllable, so any other word is a given name. */
function eastAsianFigure({key, figures}: Token, familyNames: ReadonlySet<string>): number {
  if (key.includes('-')) return -5;
  const learnt = figures.isKnown ? figures.family : 0;
  if (familyNames.has(key) || TWO_SYLLABLE_FAMILY_NAMES.has(key)) return 2 + learnt / 2;
  if (learnt > PLAINLY) return learnt;
  return SYLLABLE.test(key) || VIETNAMESE_SYLLABLE.test(key) ? -1 : -5;
}

const figureOf = ({kind, figures}: Token): number =>
  kind === 'initials' ? FIGURE_OF_INITIALS : figures.family;

/** For a name of two tokens or more. */
export function orderSigns(tokens: readonly Token[], custom: NamingCustom): OrderSigns {
  const first = tokens[0]!;
  let last = tokens.at(-1)!;
  let leastOdds = -Infinity;
  const familyNames = eastAsianFamilyNames(tokens, custom);
  if (familyNames) {
    if (familyNames.has(first.key))
      leastOdds = ODDS_BY_SHAPE[tokens.length > 2 ? 'eastAsianSyllables' : 'eastAsian'];
  } else if (last.kind === 'initials' && first.kind !== 'initials') {
    const names = tokens.filter(({kind}) => kind === 'name').length;
    leastOdds = ODDS_BY_SHAPE[names > 1 ? 'initialsAfterTwoNames' : 'initialsLast'];
  } else if (tokens.length > 2 && isPatronymic(last) && !isPatronymic(tokens.at(-2)!)) {
    const given = tokens.at(AFTER_FATHER.has(last.key) && tokens.length > 3 ? -3 : -2)!;
    if (given.kind === 'name' && first.kind === 'name' && first.figures.family > -PLAINLY)
      [leastOdds, last] = [ODDS_BY_SHAPE.patronymicLast, given];
  } else if (tokens.length > 2 && isLink(first) && !JOINS_NEXT.has(first.key))
    leastOdds = ODDS_BY_SHAPE.particleFirst;
  const figure = (token: Token): number => {
    if (familyNames) return eastAsianFigure(token, familyNames);
    const isListed = custom.oneWordFamilyFirst && EAST_ASIAN_FAMILY_NAMES.has(token.key);
    return isListed ? eastAsianFigure(token, EAST_ASIAN_FAMILY_NAMES) : figureOf(token);
  };
  const hasPatronymic = tokens.length === 3 && isPatronymic(tokens[1]!);
  const evidence = figure(first) - figure(last) + (hasPatronymic ? PATRONYMIC_IN_MIDDLE : 0);
  return {evidence, leastOdds, isEastAsian: familyNames !== undefined};
}
