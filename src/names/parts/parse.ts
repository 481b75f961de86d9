import {type Knowledge, recase} from '../casing/recase.js';
import {isOrganisation} from '../doubts/organisations.js';
import {type NamingCustom, customOf} from './customs.js';
import {familyLengths, isInEastAsianScript} from './east-asian-scripts.js';
import {withoutNickname} from './nickname.js';
import {type Outline, outlineOf} from './outline.js';
import {TITLES_OF_GIVEN_NAMES} from './part-words.js';
import {type ListEvidence, readingsOf} from './readings.js';
import {isLink, textOf, tokensOf} from './tokens.js';
import type {NameParts, ParsedName} from './types.js';
import {PLAINLY} from './word-figures.js';

type Way = Pick<NameParts, 'given' | 'family'>;

/** The ways to divide the name itself, the likeliest first. */
interface Division {
  readonly ways: readonly Way[];
  readonly isSure: boolean;
}

export const NO_PARTS: NameParts = {title: '', given: '', family: '', suffix: '', nickname: ''};

/** A reading with a lower chance than this is doubtful. docs/parts.md says what that catches. */
const SURE = 0.9;
const LEAST_ALTERNATIVE = 0.01;
const MOST_ALTERNATIVES = 3;

/** `Berg, Jan van der`: the particles at the end belong before the family name. */
function divideAtComma({name, afterComma}: Outline): Division {
  let end = afterComma.length;
  while (end > 1 && afterComma[end - 1]!.kind === 'particle') end--;
  const family = `${textOf(afterComma.slice(end))} ${textOf(name)}`.trim();
  return {ways: [{given: textOf(afterComma.slice(0, end)), family}], isSure: true};
}

/** `Madonna`, `Dr. Weber`, `van der Berg` */
function divideSingle({title, name}: Outline, custom: NamingCustom): Division {
  const text = textOf(name);
  const {figures} = name.at(-1)!;
  const isGiven =
    title.length > 0
      ? (TITLES_OF_GIVEN_NAMES.has(title.at(-1)!.key) && figures.family < PLAINLY) ||
        custom.singleNames === true
      : name.length === 1 &&
        (custom.singleNames === true || !figures.isKnown || figures.family < PLAINLY);
  const ways = [
    {given: text, family: ''},
    {given: '', family: text},
  ];
  const isSure =
    custom.singleNames === true || (title.length > 0 && (isGiven || figures.family > -PLAINLY));
  return {ways: isGiven ? ways : ways.reverse(), isSure};
}

/** Particles and one word, where the first is no given name as in `Van Morrison` or `Al Gore`. */
function isOnlyFamilyName({title, name}: Outline): boolean {
  if (name.length === 1) return true;
  if (name[0]!.kind !== 'particle' || !name.slice(0, -1).every(isLink)) return false;
  const isSmall = /^\p{Ll}/u.test(name[0]!.text) && /\p{Lu}/u.test(name.at(-1)!.text);
  return isSmall || title.length > 0 || name.length > 2;
}

function divide(outline: Outline, custom: NamingCustom, list: ListEvidence): Division {
  const {name, afterComma} = outline;
  if (name.length === 0) return {ways: [{given: '', family: ''}], isSure: false};
  if (afterComma.length > 0) return divideAtComma(outline);
  const text = textOf(name);
  if (isInEastAsianScript(text)) {
    const {lengths, isSure} = familyLengths(text, custom);
    const ways = lengths.map((length) => ({
      given: text.slice(length).trim(),
      family: text.slice(0, length),
    }));
    if (ways.length > 0) return {ways, isSure};
  }
  if (isOnlyFamilyName(outline)) return divideSingle(outline, custom);
  const readings = readingsOf(name, custom, list);
  return {
    ways: readings
      .filter(({chance}, i) => i === 0 || chance >= LEAST_ALTERNATIVE)
      .map(({given, family}) => ({given: textOf(given), family: textOf(family)})),
    isSure: readings[0]!.chance >= SURE,
  };
}

/** A text that is not one person's name, or may not be. */
export const undivided = (text: string, alternatives: NameParts[] = []): ParsedName => ({
  ...NO_PARTS,
  family: text,
  doubtful: true,
  alternatives,
});

export function outlineText(text: string, knowledge: Knowledge): Outline {
  return outlineOf(tokensOf(text, recase(text, knowledge, 'full', false)));
}

/** The parts of a text that is tidy, as `tidy` leaves it. */
export function parse(text: string, knowledge: Knowledge, list: ListEvidence = {}): ParsedName {
  if (text === '') return {...NO_PARTS, doubtful: false, alternatives: []};
  const {rest, nickname} = withoutNickname(text, knowledge);
  const outline = outlineText(rest, knowledge);
  if (outline.isSeveralPeople || (outline.name.length === 0 && nickname === ''))
    return undivided(text);
  const {ways, isSure} = divide(outline, customOf(knowledge.lexicon.language), list);
  const title = textOf(outline.title);
  const suffix = textOf(outline.suffix);
  const partsOf = ({given, family}: Way): NameParts => ({title, given, family, suffix, nickname});
  if (isOrganisation(text)) {
    // `Ann Cathedral` may be a person after all, but not `Acme Inc.`
    const mayBePerson =
      outline.name.length > 1 && outline.name.every(({words}) => words[0]?.role !== 'firm');
    return undivided(text, mayBePerson ? [partsOf(ways[0]!)] : []);
  }
  const {given, family} = ways[0]!;
  const doubtful = !isSure || outline.isUnsure;
  const alternatives = ways.slice(1, 1 + MOST_ALTERNATIVES).map(partsOf);
  return {title, given, family, suffix, nickname, doubtful, alternatives};
}
