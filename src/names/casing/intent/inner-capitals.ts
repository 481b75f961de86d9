import {STRICT_SYLLABLE} from '../../languages/east-asian.js';
import {
  GIVEN_NAME_PREFIXES,
  LOWER_PREFIXES,
  NGUNI_ONSET,
  PREFIXES,
  WITHOUT_APOSTROPHE,
} from '../../languages/prefix-words.js';
import {FOREIGN_ONSET, ONSET} from '../../languages/short-words.js';
import {
  type Casing,
  capitalsAfter,
  hasCapitalAt,
  piecesOf,
  prefixed,
  startsWithCapital,
  withoutFarCapitals,
} from '../../text/casing.js';
import {type Name, remarkStart, followsWholeName, isUnfinished} from '../base/name.js';
import {isUnpronounceable} from '../base/shapes.js';
import {NO, PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';
import {IJ, MC, MUTATED} from '../conventions/prefixes.js';
import {hasAccentDamage} from './accent-damage.js';
import {isFalseMac} from './damage.js';

// Any letter outside ASCII passes for a vowel, so that capitals in other alphabets are kept.
const VOWEL = /[^b-df-hj-np-tv-xz]/;
const IRISH_MUTATION = /^(?:[hnt][aeiouáéíóú]|ts|gc|n[dg]|mb|bp|dt)/;
const BEFORE_MUTATION = /^(?:ó|o|ua|ní|ni|uí|ui|an|na|de|mac|mhic|nic)$/;

export function couldStartName(piece: string, unfinished: boolean): boolean {
  const vowelAt = piece.search(VOWEL);
  if (vowelAt < 0 && !unfinished) return false;
  const onset = vowelAt < 0 ? piece : piece.slice(0, vowelAt);
  return (piece.length > 1 || unfinished) && (onset.length < 2 || ONSET.test(onset));
}

/** `Nguyen` and `Mkhize` start as no English name does. */
const isForeignName = (piece: string): boolean =>
  piece.length > 3 &&
  (FOREIGN_ONSET.test(piece.slice(0, Math.max(piece.search(VOWEL), 0))) || NGUNI_ONSET.test(piece));

/** `XiaoLi`. Two letters and two more are as likely `LiSa`, with a slip. */
const isSyllablePair = (head: string, tail: string): boolean =>
  head.length + tail.length > 4 &&
  [head, tail].every((piece) => piece.length > 1 && STRICT_SYLLABLE.test(piece));

/** A prefix whose apostrophe was left out, as in `OBrien`, or the Zulu one of `MaDlamini`. */
function isKnownPair(head: string, tail: string, casing: Casing): boolean {
  if (head === 'ma' || head === 'ka') return tail.length > 3 && NGUNI_ONSET.test(tail);
  return startsWithCapital(casing) && WITHOUT_APOSTROPHE.test(`${head}'${tail}`);
}

/** Tells `DiCaprio` and `MaryAnn`, where each capital starts a name, from `JoHn` and `SmIth`. */
function isPlausible(name: Name, index: number, casing: Casing): boolean {
  const word = name.words[index]!;
  const {key} = word;
  if (casing !== withoutFarCapitals(casing)) return false;
  const [head = '', ...rest] = piecesOf(key, casing);
  if (rest.length === 1 && isKnownPair(head, rest[0]!, casing)) return true;
  if (casing === IJ) return key.startsWith('ij') && word.letters > 2;
  if (casing === MC && key.startsWith('mc')) return true;
  if (casing === MUTATED)
    return IRISH_MUTATION.test(key) && BEFORE_MUTATION.test(name.words[index - 1]?.key ?? '');
  const open = isUnfinished(name, word);
  if (rest.length === 1 && startsWithCapital(casing) && isSyllablePair(head, rest[0]!)) return true;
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
  if (isFalseMac(name.words[index]!) || hasAccentDamage(name.words[index]!)) return undefined;
  if (isPlausible(name, index, typed)) return typed;
  // A family name in capitals keeps its prefix as it is: `MacDONALD`.
  for (let length = 2; length <= 4 && length < letters - 2; length++) {
    const casing = prefixed(length);
    const inCapitals = capitalsAfter(length, letters);
    if (
      typed === inCapitals &&
      PREFIXES.has(key.slice(0, length)) &&
      isPlausible(name, index, casing)
    )
      return casing;
  }
  return undefined;
}

/** A short word with a capital at each end, beside a whole name: `SrA Jane Doe`, `Jane Doe MIoD`. */
function isShapedLikeTitle(name: Name, index: number): boolean {
  const {typed, letters} = name.words[index]!;
  if (letters > 5 || !startsWithCapital(typed) || !hasCapitalAt(typed, letters - 1)) return false;
  return index === 0 ? name.words.length > 2 : followsWholeName(name, index);
}

/** Whether the capitals could be meant, in a name that shows care elsewhere. */
function judgeOddCapitals(name: Name, index: number): Decision {
  const word = name.words[index]!;
  const {key, typed} = word;
  const [head = '', ...rest] = piecesOf(key, typed);
  const tail = key.slice(head.length);
  const named = rest.every((piece) => piece.length > 1 && VOWEL.test(piece));
  if (!startsWithCapital(typed)) return named && LOWER_PREFIXES.has(head) ? YES : NO;
  if (named && (PREFIXES.has(head) || GIVEN_NAME_PREFIXES.has(head))) return YES;
  // A degree that no table has: `Jane Doe, MStat`, `Jane Doe BScN`.
  const previous = name.words[index - 1];
  const remark = remarkStart(name, index) === index || previous?.role === 'credential';
  if (remark || (followsWholeName(name, index) && isUnpronounceable(key))) return YES;
  if (isShapedLikeTitle(name, index)) return PROBABLY;
  // `Jane Doe AssocRICS`
  if (head.length > 2 && rest.length > 2 && rest.length === tail.length)
    return followsWholeName(name, index) ? PROBABLY : NO;
  if (head.length === 1) {
    // `Pat OGorry` may lack an apostrophe.
    if (
      /^[oó]$/.test(head) &&
      index > 0 &&
      rest.length === 1 &&
      tail.length > 3 &&
      couldStartName(tail, false)
    )
      return PROBABLY;
    // `NDombele` may be meant, and `JOhn` comes from holding the Shift key too long.
    if (rest.length === 1 && !VOWEL.test(key.slice(0, 2)) && !/^.[hlr]/.test(key)) return PROBABLY;
    return followsWholeName(name, index) && !VOWEL.test(tail.charAt(0)) ? PROBABLY_NOT : NO;
  }
  const plausible =
    VOWEL.test(head) &&
    !tail.startsWith('ll') &&
    rest.every((piece) => couldStartName(piece, false) || isForeignName(piece));
  return plausible ? PROBABLY : NO;
}

/** Whether a word with capitals inside it was meant just as it was typed. */
export function judgeInnerCapitals(name: Name, index: number, careful: boolean): Decision {
  const word = name.words[index]!;
  if (hasAccentDamage(word)) return NO;
  if (word.role === 'title') return careful && isShapedLikeTitle(name, index) ? PROBABLY : NO;
  if (word.role !== 'name')
    return careful && word.role === 'credential' && word.otherCasing !== undefined ? YES : NO;
  const intended = intendedInnerCapitals(name, index);
  if (intended !== undefined) return intended === word.typed ? YES : NO;
  return careful && !isFalseMac(word) && word.letters < 30 ? judgeOddCapitals(name, index) : NO;
}
