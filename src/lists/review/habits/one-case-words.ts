// A word whose case says nothing is judged in the name as if all of it were typed in that case. The
// care in `Maria` then does not vouch for `ABADIA`, and `Le FOLL` is not offered.
import type {NameJudgement} from '../../../names/explain.js';
import type {ColumnPart} from '../../layout/section.js';
import {isLower, isMixedCase, isUpper, smallLetters} from './casing-style.js';
import type {ColumnHabit} from './column-habit.js';
import {type WordDoubt, judgementOf, wordDoubtsOf} from './word-spans.js';

/** How a word is judged: in the name as it was typed, or in the name put in one case. */
export type Setting = 'typed' | 'upper' | 'lower';

const CONVERSIONS = {
  typed: (text: string) => text,
  upper: (text: string) => text.toUpperCase(),
  lower: smallLetters,
};

export type Judge = (text: string) => NameJudgement;

/** The setting of each word of a cell's tidy text. */
export function settingsOf(text: string, part: ColumnPart, habit: ColumnHabit): Setting[] {
  const words = text.split(' ');
  const saysNothing = habit === 'capitals';
  if (isMixedCase(text))
    return words.map((word) =>
      saysNothing && /^\p{Lu}.*\p{Lu}/u.test(word) && isUpper(word) ? 'upper' : 'typed',
    );
  // Only the care in the other cells tells that `AJ` is initials, and the middle name `von` a particle.
  const isBetween = part === 'middle' || part === 'particle';
  if (isLower(text))
    return words.map(() => (isBetween && !/\p{L}{4}/u.test(text) ? 'typed' : 'lower'));
  return words.map(() => (saysNothing || /\p{L}{3}/u.test(text) ? 'upper' : 'typed'));
}

/** `settings` has one for each word of the tidy `text`. */
export function judgeInSettings(
  text: string,
  settings: readonly Setting[],
  judge: Judge,
): NameJudgement {
  if (!isMixedCase(text) || settings.every((setting) => setting === 'typed')) return judge(text);
  const words = text.split(' ');
  const doubts: WordDoubt[] = [];
  const warnings: NameJudgement['warnings'] = [];
  const judgements = [...new Set(settings)].map((setting) => {
    const judgement = judge(CONVERSIONS[setting](text));
    judgement.name.split(' ').forEach((word, i) => {
      if (settings[i] === setting) words[i] = word;
    });
    return {setting, judgement};
  });
  for (const {setting, judgement} of judgements) {
    for (const doubt of wordDoubtsOf(judgement)) {
      const isOwn = (i: number): boolean => settings[doubt.first + i] === setting;
      if (!doubt.spellings[0]!.some((_word, i) => isOwn(i))) continue;
      const spellings = doubt.spellings.map((spelling) =>
        spelling.map((word, i) => (isOwn(i) ? word : words[doubt.first + i]!)),
      );
      doubts.push({...doubt, spellings});
    }
    // Each names the text that it is about, which must be as it was typed.
    for (const warning of judgement.warnings)
      if (text.includes(warning.text) && !warnings.some((other) => other.text === warning.text))
        warnings.push(warning);
  }
  return judgementOf(words, doubts, warnings);
}
