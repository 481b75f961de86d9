import {foldCase} from '../../names/text/fold-case.js';

const WORD = /[\p{L}\p{M}]+/gu;

/** A part of a name with the capitals that its words have in the whole text. */
export function casedLike(text: string, part: string): string {
  const words: readonly string[] = text.match(WORD) ?? [];
  return part.replace(WORD, (word) =>
    words.includes(word) ? word : (words.find((one) => foldCase(one) === foldCase(word)) ?? word),
  );
}
