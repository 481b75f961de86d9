import {ABBREVIATIONS, GENERATIONS} from '../../languages/short-words.js';
import {type Casing, TITLE, allCapitals, cutAfter, withCapitalAt} from '../../text/casing.js';
import {type Name, followsWholeName, isUnfinished} from '../base/name.js';
import {isNumeral, isUnpronounceable} from '../base/shapes.js';
import {type Term, isNative, isNativeOrEnglish, termAt, termsOf} from '../base/terms.js';

/** One credential: `PhD`, `Ph.D.`, `et al.` */
export interface Credential {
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
  const term = found && (!found.ambiguous || isNativeOrEnglish(found, code)) ? found : undefined;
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
  const unsettled = word.dotted || word.typed === TITLE || isUnfinished(name, word);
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
  // The Y of the author `Ma Y` joins nothing.
  if (next.letters === 1 && (next.after === 'edge' || next.after === 'comma')) return false;
  return termAt('joiners', name.words, index, name.lexicon.language.code)?.ambiguous === false;
}

/** The credentials from `index` on, as far as they last end a name, and how far was searched. */
export function credentialsFrom(name: Name, index: number): {run: Credential[]; searched: number} {
  const all: Credential[] = [];
  let length = 0;
  let searched = index;
  for (let next; (next = credentialAt(name, searched) ?? pieceAfter(name, all[all.length - 1]));) {
    all.push(next);
    searched = endOf(next);
    // `Jane Doe, MBA Candidate`
    const {setOff, letters, typed, isMixedCase} = name.words[next.index]!;
    const isPlain =
      (next.kind === 'sure' ||
        (next.kind === 'ambiguous' && next.casings[0] === allCapitals(letters))) &&
      setOff &&
      letters > 2 &&
      followsWholeName(name, index);
    // `Jane Doe CEng FIEE`
    const isTyped = isMixedCase && typed !== TITLE && typed === next.casings[0];
    if (isPlain || (isTyped && followsWholeName(name, index)) || endsBefore(name, searched))
      length = all.length;
  }
  all.length = length;
  return {run: all, searched};
}
