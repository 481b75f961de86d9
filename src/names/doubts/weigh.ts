import {lexiconOf, lookUp} from '../casing/base/lexicon.js';
import {type Name, startsGivenName} from '../casing/base/name.js';
import {general} from '../languages/general.js';
import {type Casing, LOWER, TITLE} from '../text/casing.js';
import {TOLERATED_RISK, oddsOf, totalOdds} from './chances.js';
import {type Ambiguity, sameCasings} from './ambiguity.js';
import {EVEN, type WordSpan, type Variant, startOfCompound} from './word-span.js';

// Where a language has one way to write a particle, a question about every `van` would outnumber
// the real doubts.
const TOLERATED_RISK_IF_SETTLED = 0.11;
const WORTH_OFFERING = 0.01;

const worthOffering = (variants: readonly Variant[]): Variant[] =>
  variants.filter(({chance}) => chance >= WORTH_OFFERING);
const riskOf = (variants: readonly Variant[]): number =>
  variants.reduce((sum, {chance}) => sum + chance, 0);

/** How a particle is written where the next word shows the name to be from: `De Luca`. */
function casingsByOrigin({words}: Name, index: number, length: number): Casing[] | undefined {
  const next = words[index + length];
  const particle = lookUp(lexiconOf(general), words[index]!)?.particles.find(
    (one) =>
      one.words.length === length &&
      one.words.every(({key}, i) => key === words[index + i]!.key) &&
      one.before?.test(next?.key ?? ''),
  );
  return particle?.words.map(({typed}) => typed);
}

/** Particles, with the word after them. */
function weighParticles(
  name: Name,
  index: number,
  now: Casing[],
  others: Variant[],
  guessed: boolean,
): WordSpan {
  const {words, lexicon} = name;
  const {particle, key} = words[index]!;
  const next = words[index + now.length];
  const last = index + now.length - (next && next.before !== 'comma' ? 0 : 1);
  // The first word of a name has its capital whatever it is, so that is no guess.
  if (startsGivenName(name, index)) {
    const isName = name.part === 'given' || key === 'the';
    return {first: index, last, variants: isName ? [] : others, doubtful: false};
  }

  const settled = particle === 'settled';
  const origin = settled ? casingsByOrigin(name, index, now.length) : undefined;
  const isForeign = settled ? origin?.[0] === TITLE : !lexicon.language.mixedOrigins;
  const doubtful =
    (isForeign && now[0] === LOWER) ||
    riskOf(others) > (settled ? TOLERATED_RISK_IF_SETTLED : TOLERATED_RISK);

  // A family name that stands alone starts with a capital.
  const favoured = origin ?? (index === 0 ? [TITLE].concat(now.slice(1)) : undefined);
  const variants = (particle ? others : worthOffering(others)).map((other) =>
    favoured && sameCasings(favoured, other.casings)
      ? {index, casings: other.casings, chance: EVEN}
      : other,
  );
  return {first: index, last, variants, doubtful: guessed && doubtful};
}

/** The other spellings of an ambiguity, with their chances. A casing that somebody chose is never doubtful. */
export function weighAmbiguity(name: Name, {index, kind, options}: Ambiguity): WordSpan {
  const now: Casing[] = [];
  let guessed = false;
  for (let i = 0; i < options[0]!.casings.length; i++) {
    now.push(name.words[index + i]!.casing);
    guessed ||= name.words[index + i]!.source === 'rules';
  }
  const total = totalOdds(options);
  const others: Variant[] = [];
  for (let i = 0; i < options.length; i++) {
    const {casings} = options[i]!;
    if (!sameCasings(casings, now))
      others.push({index, casings, chance: oddsOf(options[i]!) / total});
  }
  if (kind === 'particle') return weighParticles(name, index, now, others, guessed);
  return {
    first: kind === 'prefix' ? index : startOfCompound(name, index),
    last: index,
    variants: worthOffering(others),
    doubtful: guessed && riskOf(others) > TOLERATED_RISK,
  };
}
