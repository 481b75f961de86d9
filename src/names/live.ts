import {formatByShortCut} from './casing/short-cut.js';
import {type Knowledge, recase} from './casing/recase.js';
import {keepAccepted} from './text/accepted.js';
import type {NamePart} from './text/types.js';
import {writeWords} from './text/write.js';

// A space, a word's first letter, or the first two letters of the whole name that are no numeral.
const SHORT_END = /(?: [a-zA-Z]?|^[a-zA-Z][a-z]?(?<!i[ivx]))$/;
const REST_OF_A_WORD = 'olo';

/**
 * The short cut refuses words of one or two letters, as they may be initials, and a third of all keys
 * leave the last word that short. It is only the start of a longer word, so it is cased as one.
 */
function formatShortEndByShortCut(text: string, knowledge: Knowledge): string | undefined {
  if (knowledge.spellings.next || !SHORT_END.test(text)) return undefined;
  if (!text.endsWith(' '))
    return formatByShortCut(text + REST_OF_A_WORD, knowledge)?.slice(0, text.length);
  return formatByShortCut(text.slice(0, -1), knowledge)?.concat(' ');
}

/** Changes only case, and takes the last word as unfinished. */
export function recaseLive(text: string, knowledge: Knowledge, part: NamePart): string {
  return (
    formatByShortCut(text, knowledge) ??
    formatShortEndByShortCut(text, knowledge) ??
    writeWords(text, recase(text, knowledge, part, true).words)
  );
}

/** Formats a name that is still being typed: drops what no name holds, then changes only case. */
export function formatLive(typed: string, knowledge: Knowledge, part: NamePart): string {
  return recaseLive(keepAccepted(typed), knowledge, part);
}
