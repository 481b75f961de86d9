import type {NamingCustom} from './customs.js';
import {sigmoid} from './cut-features.js';
import {type Cut, cutsWithFamilyFirst, cutsWithGivenFirst, isDouble} from './cuts.js';
import {GIVEN_FIRST, orderSigns} from './order.js';
import {type Token, isLink} from './tokens.js';

/** What the other names of a list say. The figures are natural logarithms of odds. */
export interface ListEvidence {
  /** That a name has its family name first, in place of the language's. */
  readonly familyFirst?: number;
  /** The same for Chinese, Korean and Vietnamese names, which may keep their own order in any list. */
  readonly eastAsianFamilyFirst?: number;
  /** How much more often than usual a family name has two words. */
  readonly double?: number;
}

export interface Reading extends Pick<Cut, 'given' | 'family'> {
  /** From 0 to 1. */
  readonly chance: number;
}

/** `Xi Jinping` in another language stays a guess, since many write such a name in either order. */
const MOST_ODDS_BY_SYLLABLES = 1.5;
/** An order that is less likely than this is not looked into. */
const LEAST_CHANCE_OF_ORDER = 0.002;

/** `DUPONT Jean` and `Jean DUPONT`: the capitals at one end are the family name. */
function readByCapitals(tokens: readonly Token[]): Reading | undefined {
  if (!tokens.some(({standsOut}) => standsOut)) return undefined;
  const isFamilyFirst = tokens.find((token) => token.standsOut || !isLink(token))?.standsOut;
  const marks = tokens.map(({standsOut}) => standsOut);
  let start = marks.indexOf(true);
  const end = marks.lastIndexOf(true) + 1;
  if (isFamilyFirst && end < tokens.length) start = 0;
  else if (end === tokens.length) while (start > 1 && isLink(tokens[start - 1]!)) start--;
  else return undefined;
  const family = tokens.slice(start, end);
  if (family.length === tokens.length || family.some((one) => !one.standsOut && !isLink(one)))
    return undefined;
  const given = start > 0 ? tokens.slice(0, start) : tokens.slice(end);
  // In `JOHN Smith`, the capitals may be a slip.
  const isOdd = family.at(-1)!.figures.family < -3 && given[0]!.figures.family > 3;
  return isOdd ? undefined : {given, family, chance: 1};
}

/** Adds the cuts of one order, which share the chance `total`. */
function addReadings(readings: Reading[], cuts: readonly Cut[], total: number, double = 0): void {
  const odds = cuts.map((cut) => Math.exp(cut.score + (double && isDouble(cut) ? double : 0)));
  const sum = odds.reduce((all, one) => all + one, 0);
  cuts.forEach(({given, family}, i) =>
    readings.push({given, family, chance: (total * odds[i]!) / sum}),
  );
}

/** The ways to divide two tokens or more that have no comma, the likeliest first. */
export function readingsOf(
  tokens: readonly Token[],
  custom: NamingCustom,
  list: ListEvidence,
): Reading[] {
  const marked = readByCapitals(tokens);
  if (marked) return [marked];
  const {evidence, leastOdds, isEastAsian} = orderSigns(tokens, custom);
  const known =
    (isEastAsian ? list.eastAsianFamilyFirst : undefined) ?? list.familyFirst ?? custom.familyFirst;
  const odds = Math.max(known ?? GIVEN_FIRST, leastOdds) + evidence;
  const most =
    isEastAsian && (known ?? GIVEN_FIRST) < leastOdds ? MOST_ODDS_BY_SYLLABLES : Infinity;
  const familyFirst = sigmoid(Math.min(odds, most));
  const readings: Reading[] = [];
  if (familyFirst < 1 - LEAST_CHANCE_OF_ORDER) {
    const cuts = cutsWithGivenFirst(tokens, custom);
    addReadings(readings, isEastAsian ? cuts.slice(-1) : cuts, 1 - familyFirst, list.double);
  }
  if (familyFirst > LEAST_CHANCE_OF_ORDER) {
    const cuts = cutsWithFamilyFirst(tokens, isEastAsian ? {oneWordFamilyFirst: true} : custom);
    addReadings(readings, cuts, familyFirst, list.double);
  }
  return readings.length > 1 ? readings.sort((a, b) => b.chance - a.chance) : readings;
}
