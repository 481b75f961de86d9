// In a column where a program gave every word a capital, `Da Silva` and `Macdonald` are nobody's choice.
import type {NameJudgement} from '../../../names/explain.js';
import {plainI, smallLetters} from './casing-style.js';
import type {Judge} from './one-case-words.js';
import {type WordDoubt, judgementOf, wordDoubtsOf} from './word-spans.js';

/** What stands in brackets or after a dash is a remark, which the rules leave in lower case. */
const REMARK = /^[([<–—-]/;

/** The runs of words that the rules write otherwise, each with the word after a particle: `da Silva`. */
function differences(words: readonly string[], ours: readonly string[]): WordDoubt[] {
  const remark = words.findIndex((word) => REMARK.test(word));
  const end = remark < 0 ? words.length : remark;
  const differs = (i: number): boolean => i < end && plainI(words[i]!) !== plainI(ours[i]!);
  const doubts: WordDoubt[] = [];
  for (let first = 0; first < end; first++) {
    if (!differs(first)) continue;
    let last = first;
    while (last + 1 < end && differs(last) && ours[last] === smallLetters(ours[last]!)) last++;
    doubts.push({first, last, spellings: [ours.slice(first, last + 1)], margins: [0, 0]});
    first = last;
  }
  return doubts;
}

/** Asks about all that the rules would doubt or change in lower case. The guess is what the cell has. */
export function doubtProgramCapitals(
  judgement: NameJudgement,
  judge: Judge,
  isProgramsWord: (place: number) => boolean,
): NameJudgement {
  const words = judgement.name.split(' ');
  const afresh = judge(smallLetters(judgement.name));
  const theirs = [...wordDoubtsOf(afresh), ...differences(words, afresh.name.split(' '))];
  const doubts = [...theirs.filter(({first}) => isProgramsWord(first)), ...wordDoubtsOf(judgement)];
  return judgementOf(words, doubts, judgement.warnings);
}
