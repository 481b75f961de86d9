import {formatByShortCut} from './casing/short-cut.js';
import {type Knowledge, recase} from './casing/recase.js';
import {keepAccepted} from './text/accepted.js';
import type {NamePart} from './text/types.js';
import {writeWords} from './text/write.js';

// A space, a word's first letter, or the first two letters of the whole name that are no numeral.
const JUST_BEGUN = /(?: [a-zA-Z]?|^[a-zA-Z][a-z]?(?<!i[ivx]))$/;
const REST_OF_A_WORD = 'olo';

/**
 * A third of all keys leave the last word too short for the short cut, which fears initials. While
 * it is being typed it is only the start of a longer word, and is cased as one.
 */
function formatJustBegun(text: string, knowledge: Knowledge): string | undefined {
  if (knowledge.spellings.next || !JUST_BEGUN.test(text)) return undefined;
  if (!text.endsWith(' '))
    return formatByShortCut(text + REST_OF_A_WORD, knowledge)?.slice(0, text.length);
  return formatByShortCut(text.slice(0, -1), knowledge)?.concat(' ');
}

/** Changes only case, and takes the last word as unfinished. */
export function recaseLive(text: string, knowledge: Knowledge, part: NamePart): string {
  return (
    formatByShortCut(text, knowledge) ??
    formatJustBegun(text, knowledge) ??
    writeWords(text, recase(text, knowledge, part, true).words)
  );
}

/** Formats a name that is still being typed: drops what no name holds, then changes only case. */
export function formatLive(typed: string, knowledge: Knowledge, part: NamePart): string {
  return recaseLive(keepAccepted(typed), knowledge, part);
}
