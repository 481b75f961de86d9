import {formatByShortCut} from './casing/short-cut.js';
import {type Knowledge, recase} from './casing/recase.js';
import {formatLive} from './live.js';
import {readOptions} from './options.js';
import {normalize} from './text/normalize.js';
import type {NameOptions, NamePart} from './text/types.js';
import {writeWords} from './text/write.js';

export type {NameOptions, NamePart} from './text/types.js';

/** `explain.ts` judges their results; it stands apart so that a window can start without it. */
export interface NameRules {
  readonly knowledge: Knowledge;
  format(text: string, part?: NamePart): string;
  /** Formats a name that is still being typed: drops what no name holds, then changes only case. */
  live(typed: string, part?: NamePart): string;
}

// Without these, a text has no white space to tidy and is in NFC however it is cased.
const UNTIDY = /[^ -~\xa1-\u02ff\u0400-\u0482]|^ | $| {2}/;
const WHITE_SPACE = /[\s\x85]+/g;

/** The text in NFC, with single spaces between its words and none around them. */
export const tidy = (text: string): string =>
  UNTIDY.test(text) ? normalize(text.replace(WHITE_SPACE, ' ').trim()) : text;

export function checked(text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`A name must be a string, not ${text === null ? 'null' : typeof text}`);
}

export function format(input: string, knowledge: Knowledge, part: NamePart): string {
  const plain = formatByShortCut(checked(input), knowledge);
  if (plain !== undefined) return plain;
  const isTidy = !UNTIDY.test(input);
  const text = isTidy ? input : tidy(input);
  const name = writeWords(text, recase(text, knowledge, part, false).words);
  return isTidy ? name : normalize(name);
}

function rulesOf(knowledge: Knowledge): NameRules {
  return {
    knowledge,
    format: (text, part = 'full') => format(text, knowledge, part),
    live: (typed, part = 'full') => formatLive(checked(typed), knowledge, part),
  };
}

/** The rules for one locale and the spellings as they are now. Throws if an option is malformed. */
export const createRules = (options?: NameOptions): NameRules => rulesOf(readOptions(options));

/** The same rules with every short cut off, for the specs that check the short cuts. */
export const withoutShortCuts = ({knowledge}: NameRules): NameRules =>
  rulesOf({...knowledge, withoutShortCuts: true});
