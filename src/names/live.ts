import {formatPlain} from './casing/plain.js';
import {type Knowledge, recase} from './casing/recase.js';
import {keepAccepted} from './text/accepted.js';
import type {NamePart} from './text/types.js';
import {writeWords} from './text/write.js';

/** Changes only case, and takes the last word as unfinished. */
export function recaseLive(text: string, knowledge: Knowledge, part: NamePart): string {
  return (
    formatPlain(text, knowledge) ?? writeWords(text, recase(text, knowledge, part, true).words)
  );
}

/** Formats a name that is still being typed: drops what no name holds, then changes only case. */
export function formatLive(typed: string, knowledge: Knowledge, part: NamePart): string {
  return recaseLive(keepAccepted(typed), knowledge, part);
}
