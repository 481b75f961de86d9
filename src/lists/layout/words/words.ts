import {lowerCase} from '../../../names/text/fold-case.js';

const MAX_REMEMBERED = 2000;
const BEYOND_ASCII = /[\x80-\uffff]/;

/** Lower case without accents, so that `PRÉNOM` and `prenom` meet. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return lowerCase(text);
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ıłøđßς]/g, (letter) => ({ı: 'i', ł: 'l', ø: 'o', đ: 'd', ß: 'ss', ς: 'σ'})[letter]!)
    .normalize();
}

export const wordsOf = (text: string): string[] =>
  fold(text).match(BEYOND_ASCII.test(text) ? /[\p{L}\p{M}]+/gu : /[a-z]+/g) ?? [];

/** A test for the words in `list`, built on first use: `format` never needs one. */
export function wordSet(list: string): (word: string) => boolean {
  let set: Set<string> | undefined;
  return (word) => (set ??= new Set(wordsOf(list))).has(word);
}

/** `work`, done once for each text: the sections of a report repeat their headers and values. */
export function remembering<T extends object>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (results.size >= MAX_REMEMBERED) results.clear();
    if (!results.has(text)) results.set(text, work(text));
    return results.get(text)!;
  };
}

export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** The most frequent number; of equally frequent ones, the greatest. */
export function mode(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
