import {type NameWord, isKnownName} from './vocabulary.js';

/** How two words may be one, the closest first. */
export const LIKENESSES = ['same', 'spelling', 'nickname', 'slip', 'initial'] as const;
export type Likeness = (typeof LIKENESSES)[number];

const SHORTEST_WITH_SLIP = 4;
const SHORTEST_START = 3;
const LONG_NAME = 7;
/** What makes another name of a name: `Paula`, `Danielle`, `Josephine`. */
const ENDING = /^(?:.{1,2}|in[ae]|ett[ae]|ann?[ae])$/;

/** Whether one letter is added, dropped or changed, or two neighbours are swapped. */
function isOneEditApart(short: string, long: string): boolean {
  let start = 0;
  while (start < short.length && short[start] === long[start]) start++;
  if (short.length < long.length) return short.slice(start) === long.slice(start + 1);
  const isSwap = short[start] === long[start + 1] && short[start + 1] === long[start];
  const rest = start + (isSwap ? 2 : 1);
  return short.slice(rest) === long.slice(rest);
}

/** One edit adds at most one letter to those that a word has. */
function mayBeSlip(short: NameWord, long: NameWord): boolean {
  const added = long.letters & ~short.letters;
  return (
    (added & (added - 1)) === 0 &&
    long.key.length - short.key.length <= 1 &&
    long.key.length >= SHORTEST_WITH_SLIP &&
    long.key > '9\uffff'
  );
}

function isShortForm(short: NameWord, long: NameWord): boolean {
  if (short.fullNames.some((full) => long.fullNames.includes(full))) return true;
  return (
    short.key.length >= SHORTEST_START &&
    long.key.startsWith(short.key) &&
    !ENDING.test(long.key.slice(short.key.length))
  );
}

/**
 * Whether two given names that are one slip apart are rather two names. `Mario` and `Maria` may well
 * share a family name, an address and a birthday. `Micheal` and `Katharine` are known, but no other names.
 */
export function areTwoGivenNames(a: NameWord, b: NameWord): boolean {
  const stem = ({key}: NameWord): string => key.replace(/[ao]$/, '');
  if (stem(a) === stem(b)) return true;
  const isSwap = a.letters === b.letters && a.key.length === b.key.length;
  const isDeepInside =
    Math.min(a.key.length, b.key.length) >= LONG_NAME && a.key.slice(-2) === b.key.slice(-2);
  return isKnownName(a) && isKnownName(b) && !isSwap && !isDeepInside;
}

export function likenessOf(a: NameWord, b: NameWord): Likeness | undefined {
  if (a.key.length > b.key.length) return likenessOf(b, a);
  if (a.isInitial) {
    const fits = b.key[0] === a.key || b.fullNames.some((full) => full[0] === a.key);
    return fits ? 'initial' : undefined;
  }
  if (a === b) return 'same';
  if (a.sound === b.sound) return 'spelling';
  if (isShortForm(a, b)) return 'nickname';
  return mayBeSlip(a, b) && isOneEditApart(a.key, b.key) ? 'slip' : undefined;
}
