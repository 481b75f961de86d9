import type {Span} from '../../text/spans.js';
import {findCodes, findTrailingHandle} from './codes.js';
import {findAddresses, findDamagedWords} from './odd-words.js';
import {findPlaceholders} from './placeholders.js';

// What is no name keeps its case because the rules never see it. They read a copy of the text in
// which it is masked, and their casings are then written to the text itself.

// Most names fail this test, which spares them the search for ids, codes and damaged words.
const MAY_HOLD_NON_NAME = /[^a-zA-ZÀ-ÖØ-öø-ÿ ',.-]|\.[a-zA-Zß-ÿ]{2}| [A-Z]?-/;
// A letter without case. The rules count a word of these as part of the name, and never write it.
const CASELESS_LETTER = 'ǂ';

function masked(text: string, unreadable: readonly Span[], beside: readonly Span[]): string {
  if (unreadable.length === 0 && beside.length === 0) return text;
  const units = text.split('');
  for (const {start, end} of unreadable) units.fill(CASELESS_LETTER, start, end);
  for (const {start, end} of beside) units.fill(' ', start, end);
  return units.join('');
}

/**
 * The text with spaces in place of what stands beside the name (ids, codes and addresses), and with
 * caseless letters in place of damaged words and placeholders. Offsets stay the same.
 */
export function maskNonNames(text: string, live: boolean, withoutShortCuts = false): string {
  // While it is typed, `none` may still become Nonet.
  const placeholders = live ? [] : findPlaceholders(text);
  const handles = live ? [] : findTrailingHandle(text);
  const result =
    withoutShortCuts || MAY_HOLD_NON_NAME.test(text)
      ? masked(
          text,
          [...placeholders, ...findDamagedWords(text)],
          [...handles, ...findAddresses(text), ...findCodes(text, live)],
        )
      : masked(text, placeholders, handles);
  // The name ends where the code after it starts. While typing, a space shows that a word is finished.
  return live ? result : result.trimEnd();
}
