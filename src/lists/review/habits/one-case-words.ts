// A word whose case says nothing is judged in the name as if all of it were typed in that case. The
// care in `Maria` then does not vouch for `ABADIA`, and `Le FOLL` is not offered.
import type {NameJudgement} from '../../../names/explain.js';
import {type Piece, joined} from '../pieces.js';
import {isLower, isMixedCase, isUpper, smallLetters} from './casing-style.js';
import {type WordDoubt, judgementOf, wordDoubtsOf, wordsIn} from './word-spans.js';

export type Judge = (text: string) => NameJudgement;

/** The name in which a word is judged: as it was typed, or put in one case. */
type Setting = (name: string) => string;

const AS_TYPED: Setting = (name) => name;
const IN_CAPITALS: Setting = (name) => name.toUpperCase();

/** For a word of this cell. */
function settingOf(word: string, {text, column: {part, habit}}: Piece): Setting {
  // Only the care in the other cells tells that `AJ` is initials, and the middle name `von` a particle.
  if (isLower(text))
    return (part === 'middle' || part === 'particle') && !/\p{L}{4}/u.test(text)
      ? AS_TYPED
      : smallLetters;
  if (habit === 'capitals')
    return isUpper(word) && /^\p{Lu}.*\p{Lu}/u.test(word) ? IN_CAPITALS : AS_TYPED;
  return isUpper(text) && /\p{L}{3}/u.test(text) ? IN_CAPITALS : AS_TYPED;
}

/** A doubt with only the spellings of the words that `isOwn`, and `words` in the other places. */
const narrowed = (
  doubt: WordDoubt,
  words: readonly string[],
  isOwn: (place: number) => boolean,
): WordDoubt => ({
  ...doubt,
  spellings: doubt.spellings.map((spelling) =>
    spelling.map((word, i) => (isOwn(doubt.first + i) ? word : words[doubt.first + i]!)),
  ),
});

export function judgeInSettings(pieces: readonly Piece[], judge: Judge): NameJudgement {
  const text = joined(pieces);
  if (!isMixedCase(text)) return judge(text);
  const words: string[] = [];
  /** The words of an ordinary cell need none. */
  const settings: (Setting | undefined)[] = [];
  for (const piece of pieces)
    for (const word of wordsIn(piece.ordinary ?? piece.text)) {
      words.push(word);
      settings.push(piece.ordinary === undefined ? settingOf(word, piece) : undefined);
    }
  const judged: [Setting, NameJudgement][] = [];
  for (let first = 0; first < settings.length; first++) {
    const setting = settings[first];
    if (!setting || settings.indexOf(setting) < first) continue;
    const judgement = judge(setting(text));
    const results = wordsIn(judgement.name);
    for (let i = first; i < results.length; i++)
      if (settings[i] === setting) words[i] = results[i]!;
    if (judgement.doubts.length + judgement.warnings.length > 0) judged.push([setting, judgement]);
  }
  const doubts: WordDoubt[] = [];
  const warnings: NameJudgement['warnings'] = [];
  for (const [setting, judgement] of judged) {
    const isOwn = (place: number): boolean => settings[place] === setting;
    for (const doubt of wordDoubtsOf(judgement))
      if (doubt.spellings[0]!.some((_word, i) => isOwn(doubt.first + i)))
        doubts.push(narrowed(doubt, words, isOwn));
    // Each names the text that it is about, which must be as it was typed.
    for (const warning of judgement.warnings)
      if (text.includes(warning.text) && !warnings.some((other) => other.text === warning.text))
        warnings.push(warning);
  }
  return judgementOf(words, doubts, warnings);
}
