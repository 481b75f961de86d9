import type {Knowledge} from '../casing/recase.js';
import {type NamingCustom, customOf} from './customs.js';
import {sigmoid} from './cut-features.js';
import {isDouble} from './cuts.js';
import {withoutNickname} from './nickname.js';
import {GIVEN_FIRST, type OrderSigns, orderSigns} from './order.js';
import {outlineText} from './parse.js';
import {type ListEvidence, readingsOf} from './readings.js';
import type {Token} from './tokens.js';

/** From nearly all given names first, over a mixture, to nearly all family names first. */
const ORDERS = [GIVEN_FIRST, -3, 0, 3, -GIVEN_FIRST];
/** By how much another order must fit the list better than the language's own does. */
const COST_OF_OTHER_ORDER = 3;
/** Most lists keep to one order. */
const COST_OF_MIXTURE = 7;
const SHIFTS = [-3, -2, -1, 0, 1, 2, 3, 4];
const COST_OF_SHIFT = 0.3;
/** The odds of a double family name among the long names that the weights were learnt from. */
const LEARNT_DOUBLE_ODDS = {usual: -1.7, twoFamilyNames: 0.7};

/** The logarithm of how likely some evidence is, if the odds of what it speaks for are as given. */
function fitOf(evidence: readonly number[], odds: number): number {
  const share = sigmoid(odds);
  return evidence.reduce((sum, one) => sum + Math.log(1 - share + share * Math.exp(one)), 0);
}

const best = (choices: readonly number[], score: (choice: number) => number): number =>
  choices.map((choice) => [choice, score(choice)] as const).sort((a, b) => b[1] - a[1])[0]![0];

/** The odds of the family name coming first that fit some names best, unless they are the usual ones. */
function orderOf(signs: readonly OrderSigns[], usual: number): number | undefined {
  const evidence = signs.map((one) => one.evidence);
  const cost = (odds: number): number =>
    odds === usual ? 0 : Math.abs(odds) < -GIVEN_FIRST ? COST_OF_MIXTURE : COST_OF_OTHER_ORDER;
  const odds = best([usual, ...ORDERS], (one) => fitOf(evidence, one) - cost(one));
  return odds === usual ? undefined : odds;
}

/** Gathers what the names of a list say about their order and their family names. */
export class ListSurvey {
  private readonly names: (readonly Token[])[] = [];
  private readonly custom: NamingCustom;

  constructor(private readonly knowledge: Knowledge) {
    this.custom = customOf(knowledge.lexicon.language);
  }

  /** Takes in a tidy text. One with a comma or with marking capitals says nothing of the others. */
  add(text: string): void {
    const {rest} = withoutNickname(text, this.knowledge);
    const {name, afterComma, isSeveralPeople} = outlineText(rest, this.knowledge);
    if (name.length < 2 || afterComma.length > 0 || isSeveralPeople) return;
    if (!name.some(({standsOut}) => standsOut)) this.names.push(name);
  }

  evidence(): ListEvidence {
    const usual = this.custom.familyFirst ?? GIVEN_FIRST;
    const signs = this.names.map((name) => orderSigns(name, this.custom));
    // A name whose shape explains its order is no sign for names of other shapes.
    const plain = signs.filter(({leastOdds, isEastAsian}) => !isEastAsian && leastOdds <= usual);
    const familyFirst = orderOf(plain, usual);
    const eastAsian = signs.filter(({isEastAsian}) => isEastAsian);
    const order = {familyFirst, eastAsianFamilyFirst: orderOf(eastAsian, familyFirst ?? usual)};
    return {...order, double: this.shiftOfDoubles(order)};
  }

  private shiftOfDoubles(list: ListEvidence): number {
    const learnt = LEARNT_DOUBLE_ODDS[this.custom.twoFamilyNames ? 'twoFamilyNames' : 'usual'];
    const evidence = this.names.flatMap((name) => {
      const chances = [0, 0];
      for (const reading of readingsOf(name, this.custom, list))
        chances[Number(isDouble(reading))]! += reading.chance;
      const [single, double] = chances as [number, number];
      return single > 0 && double > 0 ? [Math.log(double / single) - learnt] : [];
    });
    return best(SHIFTS, (shift) => fitOf(evidence, learnt + shift) - COST_OF_SHIFT * shift ** 2);
  }
}
