import {EAST_ASIAN_FAMILY_NAMES} from '../../languages/east-asian.js';
import {GENERATIONS, SHORT_NAMES} from '../../languages/short-words.js';
import {allCapitals} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, isUnfinished, isParticleWord} from '../base/name.js';
import {isNumeral, isUnpronounceable} from '../base/shapes.js';

// A family name of more words than this does not come before initials.
const REACH = 4;

const endsAuthor = ({words}: Name, index: number): boolean => {
  const {after} = words[index]!;
  const next = words[index + 1];
  return after === 'comma' || after === 'and' || !next || next.key === 'et' || next.key === 'and';
};

/** Whether a word is where a bibliography puts initials, and could be some: `Smith JA,`. */
function couldBeInitials(name: Name, index: number): boolean {
  const word = name.words[index];
  if (!word || index === 0 || word.before !== 'space' || word.letters === 0) return false;
  if (word.letters > 2 && !(word.letters === 3 && isUnpronounceable(word.key))) return false;
  return endsAuthor(name, index) && !isUnfinished(name, word);
}

/** The last word of the author before or after the one that ends at `index`. */
function neighbour(name: Name, index: number, step: 1 | -1): number {
  for (let i = index + 2 * step; name.words[i] && Math.abs(i - index) <= REACH; i += step)
    if (endsAuthor(name, i)) return i;
  return -1;
}

const isShortName = ({key}: Word): boolean =>
  EAST_ASIAN_FAMILY_NAMES.has(key) || SHORT_NAMES.has(key);

/** Cases the initials in a list of authors: `Smith JA, Jones ME`. */
export function markAuthors(name: Name): void {
  const {words} = name;
  words.forEach((word, index) => {
    if (word.letters < 2 || word.role !== 'name' || !couldBeInitials(name, index)) return;
    const others = [neighbour(name, index, -1), neighbour(name, index, 1)].filter((i) =>
      couldBeInitials(name, i),
    );
    const beforeEtAl =
      words[index + 1]?.key === 'et' && words[index + 2]?.key === 'al' && !isShortName(word);
    // `Jet Li, Yao Wu` are two names, and `John Doe Jr, Jane Doe MD` have no initials either.
    const isSign = (other: Word): boolean =>
      !isShortName(other) && !GENERATIONS.has(other.key) && !isNumeral(other);
    // In `WHITLOCK JR., GERALD P.`, the P is a middle initial and not a second author's.
    const isOtherAuthor = (other: Word): boolean =>
      !(
        GENERATIONS.has(word.key) &&
        (word.dotted || (other.letters === 1 && others.length === 1))
      ) && !(GENERATIONS.has(other.key) && other.dotted);
    const listed = others.some(
      (i) => isOtherAuthor(words[i]!) && (isSign(word) || isSign(words[i]!)),
    );
    if ((!listed && !beforeEtAl) || followsGivenName(name, index)) return;
    word.role = 'initials';
    word.casing = allCapitals(word.letters);
  });
}

function followsGivenName(name: Name, index: number): boolean {
  const earlier = name.words[index - 2];
  if (!earlier || name.words[index - 1]!.before !== 'space') return false;
  return !isParticleWord(name, earlier) && earlier.key !== 'and';
}
