import {FOREIGN_PIECES} from '../../languages/usual.generated.js';
import {once} from '../../text/once.js';
import {readWeights} from '../../text/weights.js';
import {Word} from '../../text/words.js';

// Turkish rules make `Smıth` of `SMITH` and `İan` of `ian`, so they must not apply to a foreign word.

const LONGEST_WORD = 40;
// Letters and pairs that Turkish and Azerbaijani spelling lack.
const FOREIGN_LETTERS = /^[a-z]*(?:w|[cpst]h|ck)[a-z]*$/;
const TURKISH_LETTER = /[çğşə]/;
/** The natural logarithm of the odds above which a word is taken for foreign. */
const FOREIGN_ABOVE = 1;
/** How much the other words of a name count, beside the word itself. */
const SHARE_OF_OTHERS = 0.5;

const weights = once(() => readWeights(FOREIGN_PIECES));

/** A word and every two and three letters of it, with `^` for its start and `$` for its end. */
export function piecesOfKey(key: string): string[] {
  const text = `^${key}$`;
  const pieces = [text];
  for (let at = 0; at < text.length - 1; at++) {
    pieces.push(text.slice(at, at + 2));
    if (at < text.length - 2) pieces.push(text.slice(at, at + 3));
  }
  return [...new Set(pieces)];
}

function scoreOf({key, letters}: Word): number {
  if (letters < 3 || letters > LONGEST_WORD) return 0;
  return piecesOfKey(key).reduce((sum, one) => sum + (weights().get(one) ?? 0), 0);
}

/** Whether a word in capitals has letters that Turkish spelling lacks: `WILLIAM`, `SMITH`. */
export const hasForeignLetters = (word: Word): boolean =>
  word.isInCapitals && word.letters < LONGEST_WORD && FOREIGN_LETTERS.test(word.key);

/** The words of a name that are plainly not Turkish, by their own letters and their neighbours'. */
export function findForeignWords(words: readonly Word[]): Word[] {
  const scores = words.map(scoreOf);
  const total = scores.reduce((sum, score) => sum + score, 0);
  return words.filter((word, i) => {
    const score = scores[i]! + SHARE_OF_OTHERS * (total - scores[i]!);
    return score > FOREIGN_ABOVE && !TURKISH_LETTER.test(word.key);
  });
}
