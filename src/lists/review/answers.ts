// An answer that the user gave about a person, applied to the same doubt in any later list or field.
import type {NameJudgement} from '../../names/explain.js';
import {foldCase} from '../../names/text/fold-case.js';
import type {Doubt} from '../../names/text/types.js';

export interface Answer {
  /** The person's whole name, as it was answered: `Ian Macdonald`. */
  readonly name: string;
  /** The words that were asked about, as the user chose them: `Macdonald`. */
  readonly spelling: string;
}

/** The answers as they were at one moment. It never changes, since rows are reviewed again and again. */
export interface KnownAnswers {
  /** The spellings that were chosen for any name with the `nameKey` of this one, the oldest first. */
  spellingsFor(name: string): readonly string[];
}

export const NO_ANSWERS: KnownAnswers = {spellingsFor: () => []};

const WORD = /[\p{L}\p{M}]+/gu;

/** Capitals drop Greek accents, so an answer may have added some. */
const wordKey = (word: string): string => foldCase(word).normalize('NFD').replace(/\p{M}/gu, '');

/** The same for a name in any case and order: `MACDONALD, IAN` and `Ian Macdonald`. */
export const nameKey = (name: string): string => (wordKey(name).match(WORD) ?? []).sort().join(' ');

/** A doubt's words as they were chosen, if all of them were. */
function chosenFor({spellings}: Doubt, chosen: ReadonlyMap<string, string>): string | undefined {
  let isAnswered = true;
  const text = spellings[0]!.replace(WORD, (word) => {
    const answer = chosen.get(wordKey(word));
    // With a choice of spellings only the case is in doubt, and the accents stay.
    const fits = answer && (spellings.length === 1 || foldCase(answer) === foldCase(word));
    isAnswered &&= Boolean(fits);
    return fits ? answer : word;
  });
  return isAnswered ? text : undefined;
}

/** Settles those doubts of a whole name that the user has answered for this person. */
export function withKnownAnswers(judgement: NameJudgement, answers: KnownAnswers): NameJudgement {
  if (judgement.doubts.length === 0) return judgement;
  const words = answers.spellingsFor(judgement.name).flatMap((one) => one.match(WORD) ?? []);
  if (words.length === 0) return judgement;
  const chosen = new Map(words.map((word) => [wordKey(word), word]));
  let {name} = judgement;
  const doubts: Doubt[] = [];
  for (const doubt of judgement.doubts) {
    const growth = name.length - judgement.name.length;
    const [start, end] = [doubt.start + growth, doubt.end + growth];
    const spelling = chosenFor(doubt, chosen);
    if (spelling === undefined) doubts.push({...doubt, start, end});
    else name = name.slice(0, start) + spelling + name.slice(end);
  }
  return {name, doubts, warnings: judgement.warnings};
}
