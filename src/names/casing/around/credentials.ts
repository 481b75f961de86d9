import {STRICT_SYLLABLE} from '../../languages/east-asian.js';
import {ABBREVIATIONS, GENERATIONS} from '../../languages/short-words.js';
import {
  type Casing,
  LOWER,
  TITLE,
  allCapitals,
  cutAfter,
  withCapitalAt,
} from '../../text/casing.js';
import {type Name, followsWholeName, isOpen} from '../base/name.js';
import {isNumeral, isUnpronounceable} from '../base/shapes.js';
import {followsSyllable, isEastAsianAround} from '../base/syllables.js';
import {type Term, isNative, termAt, termsOf} from '../base/terms.js';
import {PROBABLY, PROBABLY_NOT, type Verdict, YES} from '../base/verdict.js';

/** One credential: `PhD`, `Ph.D.`, `et al.` */
interface Credential {
  readonly index: number;
  readonly casings: readonly Casing[];
  /** `sure` whatever its neighbours; `ambiguous` if also a name; `unknown` if only its shape says so. */
  readonly kind: 'sure' | 'ambiguous' | 'unknown' | 'generation';
}

const MOST_PIECES = 4;

const kindOfTerm = (term: Term): Credential['kind'] => (term.ambiguous ? 'ambiguous' : 'sure');
const endOf = ({index, casings}: Credential): number => index + casings.length;

/** `Ph.D.` and `M.Sc.` are `PhD` and `MSc`, with a capital after each dot. */
function dottedAt({words}: Name, index: number): Credential | undefined {
  const pieces = [words[index]!];
  for (
    let next;
    (next = words[index + pieces.length]) && pieces.length < MOST_PIECES;
    pieces.push(next)
  )
    if (
      next.before !== 'dot' ||
      next.start > pieces.at(-1)!.end + (pieces[0]!.key === 'ph' ? 2 : 1)
    )
      break;
  if (pieces.length < 2) return undefined;
  const term = termsOf('credentials', pieces.map(({key}) => key).join(''))[0];
  if (term?.words.length !== 1) return undefined;
  let rest = term.words[0]!.typed;
  const casings = pieces.map(({letters}) => {
    const [piece, others] = cutAfter(rest, letters);
    rest = others;
    return withCapitalAt(piece, 0);
  });
  return {index, casings, kind: pieces.every(({letters}) => letters === 1) ? 'ambiguous' : 'sure'};
}

function credentialAt(name: Name, index: number): Credential | undefined {
  const word = name.words[index];
  if (word?.role !== 'name' || word.before === 'apostrophe' || word.before === 'digit')
    return undefined;
  const {code} = name.lexicon.language;
  const found = termAt('credentials', name.words, index, code);
  const term =
    found && (!found.ambiguous || found.language === 'en' || isNative(found, code))
      ? found
      : undefined;
  const dotted = word.dotted ? dottedAt(name, index) : undefined;
  if (
    dotted &&
    (!term ||
      term.words.length < dotted.casings.length ||
      (!isNative(term, code) && term.words.length === dotted.casings.length))
  )
    return dotted;
  // A dot makes `Ma.` María.
  if (term && !(term.ambiguous && word.dotted && word.letters === 2 && !term.words[0]!.dotted))
    return {index, casings: term.words.map(({typed}) => typed), kind: kindOfTerm(term)};
  if (GENERATIONS.has(word.key) || isNumeral(word))
    return {index, casings: [TITLE], kind: 'generation'};
  const unsettled = word.dotted || word.typed === TITLE || isOpen(name, word);
  const abbreviation = !unsettled && isUnpronounceable(word.key) && !ABBREVIATIONS.has(word.key);
  return abbreviation ? {index, casings: [allCapitals(word.letters)], kind: 'unknown'} : undefined;
}

/** What qualifies a credential: the last piece of `EMT-P`, `CIPP/E` and `MRCP(UK)`. */
function pieceAfter({words}: Name, credential: Credential | undefined): Credential | undefined {
  if (credential?.kind !== 'sure') return undefined;
  const index = endOf(credential);
  const word = words[index];
  if (word?.role !== 'name' || word.letters > 3 || word.isMixedCase) return undefined;
  const attached =
    word.before === 'hyphen' || word.before === 'slash' || (word.bracketed && word.letters === 2);
  return attached ? {index, casings: [allCapitals(word.letters)], kind: 'sure'} : undefined;
}

/** Whether a person's name can end before `index`. */
function endsBefore(name: Name, index: number): boolean {
  const next = name.words[index];
  if (!next || next.setOff || next.before === 'and' || next.before === 'other') return true;
  return termAt('joiners', name.words, index, name.lexicon.language.code)?.ambiguous === false;
}

/** The credentials from `index` on, as far as they last end a name, and how far was searched. */
function runAt(name: Name, index: number): {run: Credential[]; searched: number} {
  const all: Credential[] = [];
  let length = 0;
  let searched = index;
  for (let next; (next = credentialAt(name, searched) ?? pieceAfter(name, all.at(-1)));) {
    all.push(next);
    searched = endOf(next);
    // `Jane Doe, MBA Candidate`
    const {setOff, letters} = name.words[next.index]!;
    const isPlain =
      (next.kind === 'sure' ||
        (next.kind === 'ambiguous' && next.casings[0] === allCapitals(letters))) &&
      setOff &&
      letters > 2 &&
      followsWholeName(name, index);
    if (isPlain || endsBefore(name, searched)) length = all.length;
  }
  return {run: all.slice(0, length), searched};
}

/** How likely the first of a run is to be a credential, and not the end of the name. */
function judgeFirst(
  name: Name,
  first: Credential,
  next: Credential | undefined,
): Verdict | undefined {
  const {index, kind, casings} = first;
  const word = name.words[index]!;
  const whole = followsWholeName(name, index);
  if (word.before === 'hyphen') return undefined;
  if (kind === 'sure') {
    const plain = casings.length > 1 || word.setOff || isUnpronounceable(word.key);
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

function apply({words}: Name, {index, casings}: Credential, verdict: Verdict): void {
  casings.forEach((casing, i) => {
    const word = words[index + i]!;
    if (!verdict.sure) word.rival = verdict.yes ? TITLE : casing;
    if (!verdict.yes) return;
    word.role = 'credential';
    word.casing = casing;
    word.turkic = false;
  });
}

/** Cases the degrees, honours and notes that end a name, or each name of a list. */
export function markCredentials(name: Name): void {
  for (let index = 1; index < name.words.length;) {
    const {run, searched} = runAt(name, index);
    let begun = false;
    run.forEach((credential, i) => {
      const word = name.words[credential.index]!;
      // `Jane Doe Mb` may be on her way to Mbappé.
      const typedWithCare =
        word.typed === credential.casings[0] && name.words[credential.index - 1]!.isMixedCase;
      const unfinished = isOpen(name, word) && !word.setOff && !begun && !typedWithCare;
      if (credential.kind === 'generation' || unfinished) return;
      const verdict = begun
        ? credential.kind === 'unknown'
          ? PROBABLY
          : YES
        : judgeFirst(name, credential, run[i + 1]);
      if (verdict) apply(name, credential, verdict);
      begun = verdict?.yes === true;
    });
    index = Math.max(searched, index + 1);
  }
}
