import {setOf} from '../../languages/language.js';
import {
  LONE_PLACEHOLDERS,
  PLACEHOLDERS,
  PLACEHOLDER_WORDS,
  PROGRAM_VALUES,
} from '../../languages/placeholders.js';
import {once} from '../../text/once.js';
import type {Span} from '../../text/spans.js';
import {WordFilter} from '../../text/word-filter.js';
import {Word, splitWords} from '../../text/words.js';

const MOST_WORDS = 3;
const LONE_LETTERS = /^\W{0,3}(?:[a-zA-Z]\W{1,2}){1,2}[a-zA-Z]\W{0,3}$/;

const tables = once(() => ({
  filter: new WordFilter(PLACEHOLDER_WORDS),
  anywhere: setOf(PLACEHOLDERS),
  alone: setOf(LONE_PLACEHOLDERS),
  programValues: setOf(PROGRAM_VALUES),
}));

const mayHavePlaceholder = (text: string): boolean =>
  tables().filter.mayHaveAnyOf(text) || LONE_LETTERS.test(text);

/** The words in lower case, with what stands between them. */
const phraseOf = (text: string, words: readonly Word[]): string =>
  words.map(({key, end}, i) => key + text.slice(end, words[i + 1]?.start ?? end)).join('');

/** Whether the whole text only says that there is no name: `unknown`, `(none)`, `NA`. */
export function isPlaceholder(text: string): boolean {
  if (!mayHavePlaceholder(text)) return false;
  const {anywhere, alone, programValues} = tables();
  const phrase = phraseOf(text, splitWords(text));
  return anywhere.has(phrase) || alone.has(phrase) || programValues.has(text.trim());
}

/** The placeholders in a text: the `unknown` of `Smith, unknown`, or the whole of `none`. */
export function findPlaceholders(text: string): Span[] {
  if (!mayHavePlaceholder(text)) return [];
  if (isPlaceholder(text)) return [{start: 0, end: text.length}];
  const words = splitWords(text);
  return words.flatMap(({start}, index) => {
    for (let count = MOST_WORDS; count > 0; count--) {
      const run = words.slice(index, index + count);
      if (tables().anywhere.has(phraseOf(text, run))) return [{start, end: run.at(-1)!.end}];
    }
    return [];
  });
}
