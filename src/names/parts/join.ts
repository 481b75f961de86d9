import {recase, type Knowledge} from '../casing/recase.js';
import {LOWER} from '../text/casing.js';
import {type NamingCustom, customOf} from './customs.js';
import {isInEastAsianScript} from './east-asian-scripts.js';
import {type Token, isLink, textOf, tokensOf} from './tokens.js';
import type {NameParts} from './types.js';

const joined = (separator: string, ...texts: string[]): string =>
  texts.filter(Boolean).join(separator);

/** `Jan van der Berg`, `Kovács János`, `毛泽东` */
export function spokenName({given, family}: NameParts, knowledge: Knowledge): string {
  if (isInEastAsianScript(family + given)) return family + given;
  const isFamilyFirst = (customOf(knowledge.lexicon.language).familyFirst ?? 0) > 0;
  return isFamilyFirst ? joined(' ', family, given) : joined(' ', given, family);
}

/** All the parts as one text: `Dr. Robert "Bob" Smith Jr.` */
export function fullName(parts: NameParts, knowledge: Knowledge): string {
  const given = joined(' ', parts.given, parts.nickname && `"${parts.nickname}"`);
  return joined(' ', parts.title, spokenName({...parts, given}, knowledge), parts.suffix);
}

function isIgnoredInSorting(token: Token, {sortsByParticles}: NamingCustom): boolean {
  if (!isLink(token) || token.kind === 'father' || sortsByParticles === 'all') return false;
  if (sortsByParticles === 'none') return token.kind === 'particle';
  return token.words[0]!.typed === LOWER && !sortsByParticles?.includes(token.key);
}

/** The form that a name is sorted under, by its language's convention: `Berg, Jan van der`. */
export function sortForm(parts: NameParts, knowledge: Knowledge): string {
  const {given, family, suffix} = parts;
  const custom = customOf(knowledge.lexicon.language);
  if (custom.sortsByGiven) return joined(', ', spokenName(parts, knowledge), suffix);
  const tokens = family.includes(' ')
    ? tokensOf(family, recase(family, knowledge, 'family', false))
    : [];
  const first = tokens.slice(0, -1).findIndex((token) => !isIgnoredInSorting(token, custom));
  const count = first < 0 ? Math.max(0, tokens.length - 1) : first;
  const particles = textOf(tokens.slice(0, count));
  const rest = count > 0 ? family.slice(tokens[count]!.start) : family;
  return joined(', ', rest, joined(' ', given, particles), suffix);
}
