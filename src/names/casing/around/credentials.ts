import {STRICT_SYLLABLE} from '../../languages/east-asian.js';
import {LOWER, TITLE, allCapitals} from '../../text/casing.js';
import {type Name, followsWholeName, isParticleWord, isUnfinished} from '../base/name.js';
import {isUnpronounceable} from '../base/shapes.js';
import {followsSyllable, isEastAsianAround} from '../base/syllables.js';
import {PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';
import {type Credential, credentialsFrom} from './credential-runs.js';

/** The `lac` of `pierre du lac`, and the `do` of `Carvalhal, Álvaro do`. */
function endsFamilyName(name: Name, index: number): boolean {
  const [previous, word] = [name.words[index - 1]!, name.words[index]!];
  if (word.typed === LOWER && previous.isMixedCase && isParticleWord(name, word))
    return name.words[index - 2]?.after === 'comma' || name.words[index - 3]?.after === 'comma';
  const followsParticle = previous.letters > 1 && isParticleWord(name, previous) && index > 1;
  return followsParticle && word.letters > 2 && !isUnpronounceable(word.key);
}

/** How likely the first of a run is to be a credential, and not the end of the name. */
function judgeFirst(
  name: Name,
  first: Credential,
  next: Credential | undefined,
): Decision | undefined {
  const {index, kind, casings} = first;
  const word = name.words[index]!;
  const whole = followsWholeName(name, index);
  if (word.before === 'hyphen') return undefined;
  if (!word.setOff && endsFamilyName(name, index)) return undefined;
  if (kind === 'sure') {
    const plain = casings.length > 1 || word.setOff || isUnpronounceable(word.key);
    // `Anna Maria Lac` was typed as a name, and can be read as one.
    if (!plain && whole && word.typed === TITLE && casings[0] !== TITLE) return PROBABLY_NOT;
    return whole || plain ? YES : undefined;
  }
  // `Smith, J. (ed.)`
  if (!whole) return word.bracketed && casings[0] === LOWER ? YES : undefined;
  if (kind === 'unknown') return word.setOff || next?.kind === 'sure' ? PROBABLY : undefined;
  const typedAsName = word.typed === TITLE && word.letters > 1 && casings[0] !== TITLE;
  if (word.setOff) {
    if (next?.kind === 'sure' || !typedAsName) return YES;
    return casings[0] === allCapitals(word.letters) ? PROBABLY : PROBABLY_NOT;
  }
  const following = next && name.words[next.index]!;
  if (following?.bracketed && following.key === 'hons') return YES;
  if (typedAsName) return undefined;
  if (word.isMixedCase && word.typed === casings[0]) return YES;
  if (followsSyllable(name, index))
    return isEastAsianAround(name, index) ? undefined : PROBABLY_NOT;
  if (next?.kind === 'sure' && following?.before !== 'comma') return YES;
  return word.letters <= 3 || STRICT_SYLLABLE.test(word.key) ? PROBABLY : PROBABLY_NOT;
}

function apply({words}: Name, {index, casings}: Credential, decision: Decision): void {
  casings.forEach((casing, i) => {
    const word = words[index + i]!;
    if (!decision.sure) word.otherCasing = decision.yes ? TITLE : casing;
    if (!decision.yes) return;
    word.role = 'credential';
    word.casing = casing;
    word.turkic = false;
  });
}

/** Cases the degrees, honours and notes that end a name, or each name of a list. */
export function markCredentials(name: Name): void {
  for (let index = 1; index < name.words.length;) {
    const {run, searched} = credentialsFrom(name, index);
    let begun = false;
    for (let i = 0; i < run.length; i++) {
      const credential = run[i]!;
      const word = name.words[credential.index]!;
      // `Jane Doe Mb` may still become Mbappé.
      const typedWithCare =
        word.typed === credential.casings[0] && name.words[credential.index - 1]!.isMixedCase;
      const unfinished = isUnfinished(name, word) && !word.setOff && !begun && !typedWithCare;
      if (credential.kind === 'generation' || unfinished) continue;
      const decision: Decision | undefined = begun
        ? credential.kind === 'unknown'
          ? PROBABLY
          : YES
        : judgeFirst(name, credential, run[i + 1]);
      if (decision) apply(name, credential, decision);
      begun = decision?.yes === true;
    }
    index = Math.max(searched, index + 1);
  }
}
