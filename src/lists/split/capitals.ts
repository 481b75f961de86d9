import type {NameParts} from '../../names/parts/types.js';
import {foldCase} from '../../names/text/fold-case.js';

const WORD = /[\p{L}\p{M}]+/gu;

/** The five parts, without what else an object holds. */
export const partsOf = ({title, given, family, suffix, nickname}: NameParts): NameParts => ({
  title,
  given,
  family,
  suffix,
  nickname,
});

/** The parts with the capitals of a text that has the same words. */
export function casedLike(text: string, parts: NameParts): NameParts {
  const words: readonly string[] = text.match(WORD) ?? [];
  const recased = (part: string): string =>
    part.replace(WORD, (word) =>
      words.includes(word) ? word : (words.find((one) => foldCase(one) === foldCase(word)) ?? word),
    );
  return {
    title: recased(parts.title),
    given: recased(parts.given),
    family: recased(parts.family),
    suffix: recased(parts.suffix),
    nickname: recased(parts.nickname),
  };
}
