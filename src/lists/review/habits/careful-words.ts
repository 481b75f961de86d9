// In a column that is nearly all right, an unusual casing is kept, and ours is offered beside it.
import type {NameJudgement} from '../../../names/explain.js';
import {hasFirstCapitalsOnly} from './casing-style.js';
import {judgementOf, wordDoubtsOf} from './word-spans.js';

const ACCENTED = '[À-ɏḀ-ỿ]';
/** What a program makes that takes accented letters for no letters: `HéLèNe`, `JOãO`, `émile`. */
const ACCENT_DAMAGE = new RegExp(
  `(?=\\p{Ll})${ACCENTED}[A-Z]|^(?=\\p{Ll})${ACCENTED}\\p{L}|[A-Z]{2}(?=\\p{Ll})${ACCENTED}`,
  'u',
);

/** `Mclain` and `Iii` are what a program makes of `McLain` and `III`, and no typist's choice. */
const isProgramsWork = (word: string): boolean =>
  hasFirstCapitalsOnly(word) || ACCENT_DAMAGE.test(word);

/** `isCareful` tells by its place whether a word of the tidy `typed` stands in a careful cell. */
export function keepCarefulWords(
  judgement: NameJudgement,
  typed: string,
  isCareful: (place: number, ours: string) => boolean,
): NameJudgement {
  if (judgement.name === typed) return judgement;
  const words = judgement.name.split(' ');
  let doubts = wordDoubtsOf(judgement);
  typed.split(' ').forEach((word, place) => {
    const ours = words[place]!;
    if (word === ours || !isCareful(place, ours)) return;
    const covers = ({first, last}: {first: number; last: number}): boolean =>
      first <= place && place <= last;
    if (!doubts.some(covers)) {
      if (isProgramsWork(word)) return;
      doubts.push({first: place, last: place, spellings: [[ours]], margins: [0, 0]});
    }
    doubts = doubts.map((doubt) => (covers(doubt) ? {...doubt, margins: [0, 0]} : doubt));
    words[place] = word;
  });
  return judgementOf(words, doubts, judgement.warnings);
}
