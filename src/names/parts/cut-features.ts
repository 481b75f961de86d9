import {DOUBLE_NAME_STARTS} from '../languages/short-words.js';
import type {NamingCustom} from './customs.js';
import {type Token, isLink} from './tokens.js';

/** What speaks for or against one way to divide a name, by the name of its learnt weight. */
export type Features = Record<string, number>;

/** The chance, from 0 to 1, for the natural logarithm of some odds. */
export const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

/** The words of a family name that are not particles or initials. */
export const familyWords = (family: readonly Token[]): Token[] =>
  family.filter((token, i) => i === family.length - 1 || !isLink(token));

/** From 0 to 1, how far each setting applies in which a feature may weigh differently. */
export function settingsOf(tokens: readonly Token[], custom: NamingCustom): Features {
  const names = tokens.filter(({kind}) => kind === 'name');
  const origin = (figure: 'iberian' | 'english'): number =>
    sigmoid(
      names.reduce((sum, {figures}) => sum + figures[figure], 0) / Math.sqrt(names.length || 1),
    );
  if (custom.twoFamilyNames) return {any: 1, iberianWords: 1, twoFamilyNames: 1};
  return {
    any: 1,
    oneFamilyName: Number(custom.oneFamilyName === true),
    iberianWords: origin('iberian'),
    englishWords: origin('english'),
  };
}

/** `José Luis`, `Anna Maria` */
const startsGivenPair = ([first, second]: readonly Token[]): boolean =>
  DOUBLE_NAME_STARTS.has(first!.key) && second!.figures.family < 0;

/** The features of a name, given names first, whose family name starts at `cut`. */
export function featuresOf(tokens: readonly Token[], cut: number): Features {
  const features: Features = {};
  const add = (feature: string, value: number | boolean = 1): void => {
    if (value) features[feature] = (features[feature] ?? 0) + Number(value);
  };
  const [given, family] = [tokens.slice(0, cut), tokens.slice(cut)];
  const last = tokens.at(-1)!;
  const inner = familyWords(family).slice(0, -1);
  const givenNames = given.filter((token, i) => i === 0 || !isLink(token));

  if (family.length > 1 && isLink(family[0]!)) add(`${family[0]!.kind}StartsFamily`);
  for (const token of given.slice(1, -1)) add('particleInGiven', isLink(token));
  if (cut > 1 && given.at(-1)!.kind === 'prefix') {
    add('prefixEndsGiven');
    add('prefixEndsGivenByFigure', given.at(-1)!.figures.family / 4);
  }
  add('manyGivenNames', Math.max(0, givenNames.length - 2));
  add('manyFamilyNames', Math.max(0, inner.length - 1));
  for (const {figures, key} of inner) {
    const word = figures.isKnown ? 'Word' : 'Ending';
    add(figures.family > 0 ? `family${word}` : `given${word}`, Math.abs(figures.family) / 4);
    add('nearlyAlwaysGiven', figures.isKnown && figures.family <= -3);
    add('nearlyAlwaysFamily', figures.isKnown && figures.family >= 4);
    add('unknownWord', !figures.isKnown);
    add('iberianInner', figures.iberian / 4);
    add('englishInner', figures.english / 4);
    add('hyphenInner', key.includes('-'));
  }
  if (inner.length === 0) return features;
  add('double');
  add(
    'doubleAfterInitialsOnly',
    given.every(({kind}) => kind === 'initials'),
  );
  add('doubleCutsGivenPair', cut === 1 && startsGivenPair(tokens));
  add('doubleAfterTwoGiven', givenNames.length > 1);
  add('doubleWithParticle', isLink(family.at(-2)!));
  add('doubleEndsInInitials', last.kind === 'initials');
  add('doubleEndsInHyphen', last.key.includes('-'));
  add('doubleByLastWord', last.figures.family / 4);
  add('doubleByFirstWord', tokens[0]!.figures.family / 4);
  return features;
}
