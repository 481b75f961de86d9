import {keepAccepted} from './text/accepted.js';
import {findAlternatives} from './doubts/alternatives.js';
import {normalize} from './text/normalize.js';
import {readOptions} from './options.js';
import {formatPlain} from './casing/plain.js';
import {type Knowledge, recase} from './casing/recase.js';
import type {NameExplanation, NameOptions, NamePart} from './text/types.js';
import {findWarnings} from './doubts/warnings.js';
import {writeWords} from './text/write.js';

export type {NameOptions, NamePart} from './text/types.js';

export interface NameReview extends NameExplanation {
  /** Whether a person tidying a list should look at this name. */
  readonly doubtful: boolean;
}

export interface NameRules {
  format(text: string, part?: NamePart): string;
  explain(text: string, part?: NamePart): NameReview;
  /** Formats a name that is still being typed: drops what no name holds, then changes only case. */
  live(typed: string, part?: NamePart): string;
}

// Without these, a text has no white space to tidy and is in NFC however it is cased.
const UNTIDY = /[^ -~\xa1-\u02ff\u0400-\u0482]|^ | $| {2}/;
const WHITE_SPACE = /[\s\x85]+/g;

const tidy = (text: string): string => normalize(text.replace(WHITE_SPACE, ' ').trim());

function checked(text: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`A name must be a string, not ${text === null ? 'null' : typeof text}`);
}

export function format(input: string, knowledge: Knowledge, part: NamePart): string {
  const plain = formatPlain(checked(input), knowledge);
  if (plain !== undefined) return plain;
  const untidy = UNTIDY.test(input);
  const text = untidy ? tidy(input) : input;
  const result = writeWords(text, recase(text, knowledge, part, false).words);
  return untidy ? normalize(result) : result;
}

export function explain(input: string, knowledge: Knowledge, part: NamePart): NameReview {
  const plain = formatPlain(checked(input), knowledge);
  if (plain !== undefined)
    return {name: plain, alternatives: [], warnings: findWarnings(input), doubtful: false};
  const untidy = UNTIDY.test(input);
  const text = untidy ? tidy(input) : input;
  const recased = recase(text, knowledge, part, false);
  const result = writeWords(text, recased.words);
  const name = untidy ? normalize(result) : result;
  const {texts, doubtful} = findAlternatives(text, recased);
  const alternatives = texts
    .map((other) => normalize(other))
    .filter((other, i, all) => other !== name && all.indexOf(other) === i);
  return {name, alternatives, warnings: findWarnings(text), doubtful};
}

/** The rules for one locale and the spellings as they are now. Throws if an option is malformed. */
export function createRules(options?: NameOptions): NameRules {
  const knowledge = readOptions(options);
  return {
    format: (text, part = 'full') => format(text, knowledge, part),
    explain: (text, part = 'full') => explain(text, knowledge, part),
    live(typed, part = 'full') {
      const text = keepAccepted(checked(typed));
      return (
        formatPlain(text, knowledge) ?? writeWords(text, recase(text, knowledge, part, true).words)
      );
    },
  };
}
