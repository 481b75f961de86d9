import {type Name, startsGivenName} from '../casing/base/name.js';
import {isNumeral} from '../casing/base/shapes.js';
import {isEastAsianAround, isRomanised} from '../casing/base/syllables.js';
import {isSecondSyllable} from '../casing/conventions/compounds.js';
import {PINYIN_NAME, STRICT_SYLLABLE} from '../languages/east-asian.js';
import {type Casing, LOWER, TITLE, allCapitals} from '../text/casing.js';
import {isAlwaysPlain} from './chances.js';
import {type Ambiguity, type CasingOption, rememberOptions} from './ambiguity.js';
import {particleOptions} from './particle-options.js';
import {prefixOptions} from './prefix-options.js';

const ALWAYS_ELIDED = /^[odlодл]$|ll$/;

function shapeOf(key: string): string {
  let shape = '';
  for (let at = 0; at < key.length; at++) shape += 'aeiouy'.includes(key.charAt(at)) ? 'V' : 'C';
  return shape;
}

/** A first capital, or else `other`, of which these features are known. */
const titleOr = (other: Casing, features: string[]): CasingOption[] => [
  {casings: [TITLE], features: []},
  {casings: [other], features},
];

function hyphenOptions(name: Name, index: number): CasingOption[] | undefined {
  const {words, lexicon} = name;
  const [previous, word] = [words[index - 1]!, words[index]!];
  const rule = word.conventional === LOWER ? 'a' : 'A';
  if (rule === 'A' && (word.dotted || previous.letters < 2 || !isSecondSyllable(name, index)))
    return undefined;
  const both = (pattern: RegExp): boolean => pattern.test(previous.key) && pattern.test(word.key);
  const origin = both(PINYIN_NAME) ? 'pinyin' : both(STRICT_SYLLABLE) ? 'korean' : 'other';
  const company = isEastAsianAround(name, index) ? 'asian' : 'other';
  const {code} = lexicon.language;
  return titleOr(LOWER, [
    `-:${rule}`,
    `-:${rule}:${code}`,
    `-:${rule}:${origin}:${company}`,
    `-:${rule}:with_${company}`,
    `-${word.key}`,
    `${previous.key}-`,
  ]);
}

function apostropheOptions(name: Name, index: number): CasingOption[] | undefined {
  const word = name.words[index]!;
  if (word.letters < 3 || name.lexicon.language.apostropheInLetters) return undefined;
  const rule = word.conventional === LOWER ? 'a' : 'A';
  const previous = name.words[index - 1]!.key;
  const place = startsGivenName(name, index - 1) ? 'given' : 'family';
  // `O'neal` and `d'estaing` are only ever mistakes.
  if (rule === 'A' && ALWAYS_ELIDED.test(previous) && (place === 'family' || previous === 'o'))
    return undefined;
  const start = shapeOf(word.key.charAt(0));
  // A list may put the family name first: `D'ANGELO MARIO`.
  if (rule === 'A' && start === 'V' && ALWAYS_ELIDED.test(previous)) return undefined;
  const {code} = name.lexicon.language;
  return titleOr(LOWER, [
    `':${rule}`,
    `':${rule}:${code}`,
    `':${rule}:${place}:${start}`,
    `${previous}'`,
    `${previous}':${place}`,
  ]);
}

function initialsOptions(name: Name, index: number): readonly CasingOption[] | undefined {
  const word = name.words[index]!;
  const {letters, conventional} = word;
  const inCapitals = conventional === allCapitals(letters);
  if (letters !== 2 && !(letters === 3 && inCapitals && !isNumeral(word))) return undefined;
  const {key} = word;
  if (word.dotted || key > 'zz' || word.after === 'apostrophe' || word.after === 'hyphen')
    return undefined;
  if (conventional === LOWER || (isNumeral(word) && (index === 0 || key === 'ix')))
    return undefined;
  const place = startsGivenName(name, index) ? 'given' : word.after === 'edge' ? 'last' : 'inner';
  if (
    !inCapitals &&
    !isNumeral(word) &&
    (place !== 'given' || !/^[a-z]+$/.test(key) || isRomanised(key))
  )
    return undefined;
  if (!inCapitals && isAlwaysPlain(word)) return undefined;
  const rule = inCapitals ? 'AA' : 'Aa';
  const {code} = name.lexicon.language;
  return rememberOptions(`${code} .${key} ${rule} ${place}`, () =>
    titleOr(allCapitals(letters), [
      `.${key}`,
      `.:${rule}`,
      `.:${rule}:${place}`,
      `.:${rule}:${place}:${code}`,
      `.:${shapeOf(key)}:${place}`,
      `.${key}:${place}`,
    ]),
  );
}

const ambiguity = (
  kind: Ambiguity['kind'],
  index: number,
  options: readonly CasingOption[] | undefined,
): Ambiguity | undefined => options && {kind, index, options};

/** The ambiguity that the word's place in a compound, or its shortness, makes. */
function ambiguityByPlace(name: Name, index: number): Ambiguity | undefined {
  const joined = index > 0 ? name.words[index]!.before : 'edge';
  if (joined === 'apostrophe') return ambiguity(joined, index, apostropheOptions(name, index));
  if (joined === 'hyphen') return ambiguity(joined, index, hyphenOptions(name, index));
  return ambiguity('initials', index, initialsOptions(name, index));
}

function ambiguityAt(name: Name, index: number): Ambiguity | undefined {
  const word = name.words[index]!;
  if (word.role !== 'name' || word.source === 'spelling' || word.before === 'digit')
    return undefined;
  const found =
    ambiguity('particle', index, particleOptions(name, index)) ?? ambiguityByPlace(name, index);
  if (found || word.conventional === LOWER || word.casing === LOWER) return found;
  return ambiguity(
    'prefix',
    index,
    prefixOptions(word, name.lexicon, startsGivenName(name, index)),
  );
}

/** Every span of a name that people case in more than one way, from left to right. */
export function findAmbiguities(name: Name): Ambiguity[] {
  const ambiguities: Ambiguity[] = [];
  for (let index = 0; index < name.words.length;) {
    const found = ambiguityAt(name, index);
    if (found) ambiguities.push(found);
    index += found?.options[0]!.casings.length ?? 1;
  }
  return ambiguities;
}
