import type {NamingCustom} from './customs.js';
import {type Features, familyWords, featuresOf, settingsOf} from './cut-features.js';
import {CUT_WEIGHTS} from './figures.generated.js';
import {AFTER_FATHER, JOINS_NEXT, ONLY_PREFIXES, PATRONYMIC} from './part-words.js';
import {type Token, isLink} from './tokens.js';

/** One way to divide a name. */
export interface Cut {
  readonly given: readonly Token[];
  readonly family: readonly Token[];
  /** The natural logarithm of its odds against the other ways. */
  readonly score: number;
}

// Nobody has more family names than this, and the limit keeps the work linear in a text's length.
const MOST_FAMILY_TOKENS = 8;
/** What a second word of a family name that comes first must outweigh. */
const SECOND_FAMILY_WORD = {usual: -1.5, twoFamilyNames: 1};

export const isDouble = ({family}: Pick<Cut, 'family'>): boolean => familyWords(family).length > 1;

export const isPatronymic = ({key}: Token): boolean =>
  PATRONYMIC.test(key) || AFTER_FATHER.has(key);

/** Whether the tokens on either side of `cut` must stay together. */
function isJoined(tokens: readonly Token[], cut: number): boolean {
  const before = tokens[cut - 1]!;
  const after = tokens[cut]!;
  if (JOINS_NEXT.has(before.key) || AFTER_FATHER.has(after.key)) return true;
  if (after.kind === 'conjunction') return true;
  // `de Vries-van Dijk`
  if (before.key.includes('-') && before.words.at(-1)?.particle) return true;
  // A first word is a name even if it could be a particle: `Van Morrison`.
  if (cut === 1 || !isLink(before)) return false;
  if (before.kind !== 'prefix' || ONLY_PREFIXES.has(before.key)) return true;
  return cut > 2 && isLink(tokens[cut - 2]!);
}

/** Those of the places that pass a test, or all if none does. */
function preferring(places: number[], test: (cut: number) => boolean): number[] {
  const passed = places.filter(test);
  return passed.length > 0 ? passed : places;
}

function placesIn(tokens: readonly Token[], from: number, to: number): number[] {
  const places: number[] = [];
  for (let cut = Math.max(1, from); cut <= Math.min(to, tokens.length - 1); cut++) places.push(cut);
  return preferring(places, (cut) => !isJoined(tokens, cut));
}

/** Where the family name may start, if it comes last. */
export function familyStarts(tokens: readonly Token[]): number[] {
  if (tokens.length === 2) return [1];
  const places = preferring(
    placesIn(tokens, tokens.length - MOST_FAMILY_TOKENS, tokens.length),
    (cut) => tokens.slice(cut, -1).every(({kind}) => kind !== 'initials'),
  );
  const father = tokens.findIndex(({kind}) => kind === 'father');
  // The father's name serves as the family name, unless one follows: `Mohammed bin Salman Al Saud`.
  const house = tokens.findIndex(
    (token, i) => father > 0 && i > father + 1 && /^[ae]l(?:-|$)/.test(token.key),
  );
  const atFather = preferring(places, (cut) => cut === (house > 0 ? house : father));
  return preferring(atFather, (cut) => cut > 1 && isPatronymic(tokens[cut - 1]!));
}

function scoreOf(features: Features, settings: Features): number {
  let score = 0;
  for (const setting in settings) {
    const weights = CUT_WEIGHTS[setting] ?? {};
    for (const feature in features)
      score += settings[setting]! * features[feature]! * (weights[feature] ?? 0);
  }
  return score;
}

export function cutsWithGivenFirst(tokens: readonly Token[], custom: NamingCustom): Cut[] {
  const places = familyStarts(tokens);
  const settings = places.length > 1 && settingsOf(tokens, custom);
  return places.map((cut) => ({
    given: tokens.slice(0, cut),
    family: tokens.slice(cut),
    score: settings ? scoreOf(featuresOf(tokens, cut), settings) : 0,
  }));
}

/** In this order no middle name stands beside the family name, so the words' figures decide alone. */
export function cutsWithFamilyFirst(tokens: readonly Token[], custom: NamingCustom): Cut[] {
  const last = tokens.length - 1;
  // A patronymic follows a given name.
  const givenWords = AFTER_FATHER.has(tokens[last]!.key) ? 3 : isPatronymic(tokens[last]!) ? 2 : 1;
  const most = custom.oneWordFamilyFirst
    ? 1
    : Math.min(MOST_FAMILY_TOKENS, tokens.length - givenWords);
  const extra = SECOND_FAMILY_WORD[custom.twoFamilyNames ? 'twoFamilyNames' : 'usual'];
  const places = placesIn(tokens, 1, Math.max(1, most));
  return preferring(places, (cut) => !isLink(tokens[cut - 1]!)).map((cut) => {
    const family = tokens.slice(0, cut);
    const score = familyWords(family)
      .slice(1)
      .reduce(
        (sum, {kind, figures}, i) => sum + (kind === 'initials' ? -9 : figures.family + extra - i),
        0,
      );
    // `Puvis de Chavannes Pierre`: no given name starts with a particle.
    return {
      given: tokens.slice(cut),
      family,
      score: tokens[cut]!.kind === 'particle' ? score - 9 : score,
    };
  });
}
