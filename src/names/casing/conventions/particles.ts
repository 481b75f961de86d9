import {
  EAST_ASIAN_FAMILY_NAMES,
  STRICT_SYLLABLE,
  SYLLABLE,
  VIETNAMESE_NAMES,
} from '../../languages/east-asian.js';
import {REGNAL_NAMES} from '../../languages/short-words.js';
import {TITLE} from '../../text/casing.js';
import type {Particle} from '../base/lexicon.js';
import {type Name, startsGivenName} from '../base/name.js';
import {isEastAsianAround, mayBeEastAsian} from '../base/syllables.js';
import {followsElision} from './compounds.js';

/** The first word is known to match. */
function isSpelledAt({words}: Name, index: number, particle: Particle): boolean {
  for (let i = 1; i < particle.words.length; i++) {
    const listed = particle.words[i]!;
    const word = words[index + i];
    if (word?.hash !== listed.hash || word.key !== listed.key || word.before !== listed.before)
      return false;
  }
  return true;
}

/** `Beethoven, Ludwig van`: the family name that the particle belongs to stands elsewhere. */
function mayEndText(name: Name, index: number, particle: Particle): boolean {
  if (particle.words[0]!.letters === 1 || name.words[index]!.before === 'hyphen') return false;
  if (name.part === 'given') return index > 0 && particle.settled;
  return name.givenAt >= 0 && index > name.givenAt;
}

/** In `Nguyen Van An`, `Kim Do Hyun` and `Xiao Bin Wang`, what looks like a particle is a syllable. */
function isSyllable(name: Name, index: number, particle: Particle): boolean {
  const {words} = name;
  const {key} = words[index]!;
  if (particle.words.length > 1 || !mayBeEastAsian(name) || !SYLLABLE.test(key)) return false;
  const [first, previous, next] = [words[0], words[index - 1], words[index + 1]];
  const vietnamese = [first, previous, next].some((word) => word && VIETNAMESE_NAMES.has(word.key));
  if (vietnamese && key !== 'de') return true;
  if (!STRICT_SYLLABLE.test(key)) return false;
  if (key === 'bin' && next && EAST_ASIAN_FAMILY_NAMES.has(next.key)) return true;
  return isEastAsianAround(name, index, particle.settled && key !== 'bin');
}

/** The `Do` of `Smith J, Do T`. */
function isAuthor(name: Name, index: number): boolean {
  const {before, after} = name.words[index]!;
  const next = name.words[index + 1];
  if (before !== 'comma' || after !== 'space' || next?.letters !== 1) return false;
  return next.after === 'comma' || (next.after === 'edge' && !name.live);
}

function fits(name: Name, index: number, particle: Particle): boolean {
  if (!isSpelledAt(name, index, particle)) return false;
  // The I of `Juan Carlos I de España` is no conjunction.
  if (particle.conjunction && (index < 2 || REGNAL_NAMES.has(name.words[index - 1]!.key)))
    return false;
  const last = index + particle.words.length - 1;
  const {after} = name.words[last]!;
  const next = name.words[last + 1];
  if (particle.before && !(next && particle.before.test(next.key))) return false;
  if (isSyllable(name, index, particle) || isAuthor(name, index)) return false;
  const link = particle.words.at(-1)!.after;
  if (link === 'apostrophe' && next && !followsElision(name, last + 1)) return false;
  if (link !== 'edge') return after === link;
  if (after === 'edge' || after === 'comma') return mayEndText(name, index, particle);
  // `John Smith the 3rd`
  if (after === 'digit') return name.words[last]!.key === 'the';
  // Hyphens on both sides: `Jean-de-Dieu`.
  return after === 'space' || (after === 'hyphen' && name.words[index]!.before === 'hyphen');
}

/** Cases the first of `particles` that stands at `index`, and returns its length in words. */
export function markParticle(name: Name, index: number, particles: readonly Particle[]): number {
  const first = name.words[index]!;
  if (first.before === 'apostrophe' && index > 0) return 0;
  let particle: Particle | undefined;
  for (let i = 0; i < particles.length && !particle; i++)
    if (fits(name, index, particles[i]!)) particle = particles[i];
  if (!particle) return 0;
  for (let i = 0; i < particle.words.length; i++) {
    const word = name.words[index + i]!;
    word.role = 'name';
    word.casing = particle.words[i]!.typed;
    word.particle = particle.settled ? 'settled' : 'unsettled';
  }
  const startsNickname = first.before === 'opening' && first.key === 'the';
  if (
    startsGivenName(name, index) ||
    startsNickname ||
    (index === 0 && first.letters === 1 && first.after === 'space')
  )
    first.casing = TITLE;
  return particle.words.length;
}
