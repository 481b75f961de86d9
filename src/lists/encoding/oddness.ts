/** What a word scores when no one would write it. One that is merely unusual scores 1. */
export const NONSENSE = 4;

const JUNK = /[\p{Cc}\p{Co}\p{Cn}\u2500-\u25ff¤¦¨¬¯¸ˆ˜ˇ˘˙˚˛˝ƒ‡‰]/u;
const SYMBOL_IN_WORD = /\p{L}[^\p{L}\p{M}\p{ASCII}\s’‘´–—…·・\u00ad\u200c]+\p{L}/u;
const SYMBOL_BESIDE_WORD =
  /[£¥¢§¶±×÷¹³¼½¾]\p{L}|\p{L}{3}[£¥¢§¶±×÷¹³¼½¾‚„‹†¡¿]|(?:^|\P{L})\p{M}{2}|^\p{M}/u;
// A Latin word of nothing but accented letters is another script, misread.
const ALL_ACCENTS = /(?:(?![a-zA-Z])\p{sc=Latin}){4}|^(?:(?![a-zA-Z])\p{sc=Latin}){3}$/u;
const MIXED_SCRIPTS =
  /\p{sc=Latin}(?![\p{sc=Latin}µʼ])\p{L}|(?![\p{sc=Latin}µʼ])\p{L}\p{sc=Latin}/u;
const STRAY_CAPITAL =
  /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}{2}(?![a-zß])\p{Ll}|\p{Lu}(?![a-zß])\p{Ll}\p{Lu}/u;

/** How unlikely it is that someone wrote `word`; undefined stands for bytes that did not decode. */
export function oddness(word: string | undefined, rare?: RegExp): number {
  if (word === undefined) return 2 * NONSENSE;
  for (const pattern of [JUNK, SYMBOL_IN_WORD, SYMBOL_BESIDE_WORD, ALL_ACCENTS, MIXED_SCRIPTS])
    if (pattern.test(word)) return NONSENSE;
  const letters = word.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const isRare = rare !== undefined && letters.some((part) => rare.test(part));
  return (STRAY_CAPITAL.test(word) ? 2 : 0) + (isRare ? 1 : 0);
}
