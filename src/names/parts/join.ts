import {recase, type Knowledge} from '../casing/recase.js';
import {LOWER} from '../text/casing.js';
import {type NamingCustom, customOf} from './customs.js';
import {isInEastAsianScript} from './east-asian-scripts.js';
import {type Token, isLink, tokensOf} from './tokens.js';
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

/** Takes the particles that pass a test off the start of a family name: `van der` and `Berg`. */
export function withoutParticles(
  family: string,
  knowledge: Knowledge,
  test: (token: Token) => boolean = isLink,
): {particles: string; rest: string} {
  if (!family.includes(' ')) return {particles: '', rest: family};
  const tokens = tokensOf(family, recase(family, knowledge, 'family', false));
  const start = tokens.find((token, i) => i === tokens.length - 1 || !test(token))?.start ?? 0;
  return {particles: family.slice(0, start).trim(), rest: family.slice(start)};
}

/** The form that a name is sorted under, by its language's convention: `Berg, Jan van der`. */
export function sortForm(parts: NameParts, knowledge: Knowledge): string {
  const {given, family, suffix} = parts;
  const custom = customOf(knowledge.lexicon.language);
  if (custom.sortsByGiven) return joined(', ', spokenName(parts, knowledge), suffix);
  const {particles, rest} = withoutParticles(family, knowledge, (token) =>
    isIgnoredInSorting(token, custom),
  );
  return joined(', ', rest, joined(' ', given, particles), suffix);
}
