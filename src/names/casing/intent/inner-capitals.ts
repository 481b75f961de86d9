import {GIVEN_NAME_PREFIXES, LOWER_PREFIXES, PREFIXES} from '../../languages/prefix-words.js';
import {ONSET} from '../../languages/short-words.js';
import {
  type Casing,
  capitalsAfter,
  piecesOf,
  prefixed,
  startsWithCapital,
  withoutFarCapitals,
} from '../../text/casing.js';
import {type Name, isOpen} from '../base/name.js';
import {IJ, MC, MUTATED} from '../conventions/prefixes.js';

// Any letter outside ASCII passes for a vowel, so that other alphabets get the benefit of the doubt.
const VOWEL = /[^b-df-hj-np-tv-xz]/;
const IRISH_MUTATION = /^(?:[hnt][aeiouáéíóú]|ts|gc|n[dg]|mb|bp|dt)/;
const BEFORE_MUTATION = /^(?:ó|o|ua|ní|ni|uí|ui|an|na|mac|mhic|nic)$/;

function couldStartName(piece: string, unfinished: boolean): boolean {
  const vowelAt = piece.search(VOWEL);
  if (vowelAt < 0 && !unfinished) return false;
  const onset = vowelAt < 0 ? piece : piece.slice(0, vowelAt);
  return (piece.length > 1 || unfinished) && (onset.length < 2 || ONSET.test(onset));
}

/** Tells `DiCaprio` and `MaryAnn`, where each capital starts a name, from `JoHn` and `SmIth`. */
function isPlausible(name: Name, index: number, casing: Casing): boolean {
  const word = name.words[index]!;
  const {key} = word;
  if (casing !== withoutFarCapitals(casing)) return false;
  if (casing === IJ) return key.startsWith('ij') && word.letters > 2;
  if (casing === MC && key.startsWith('mc')) return true;
  if (casing === MUTATED)
    return IRISH_MUTATION.test(key) && BEFORE_MUTATION.test(name.words[index - 1]?.key ?? '');
  const open = isOpen(name, word);
  const [head = '', ...rest] = piecesOf(key, casing);
  if (!rest.every((piece, i) => couldStartName(piece, open && i === rest.length - 1))) return false;
  const tail = key.length - head.length;
  if (!startsWithCapital(casing)) return LOWER_PREFIXES.has(head) && (tail > 3 || open);
  if (PREFIXES.has(head)) return tail > 2 || open || head.length > 2 || head === rest[0];
  if (head.length < 2 || !VOWEL.test(head) || rest[0]!.startsWith('ll')) return false;
  if (open && GIVEN_NAME_PREFIXES.has(head)) return true;
  return tail > 3 || (tail > 2 && head.length > 2) || head === rest[0];
}

/** The casing meant by a word with capitals inside it, or undefined if they are an accident. */
export function intendedInnerCapitals(name: Name, index: number): Casing | undefined {
  const {key, typed, letters} = name.words[index]!;
  if (isPlausible(name, index, typed)) return typed;
  // A family name in capitals keeps its prefix as it is: `MacDONALD`.
  for (let length = 2; length <= 4 && length < letters - 2; length++) {
    const casing = prefixed(length);
    const shouted = capitalsAfter(length, letters);
    if (typed === shouted && PREFIXES.has(key.slice(0, length)) && isPlausible(name, index, casing))
      return casing;
  }
  return undefined;
}
