import {languageOf} from './locale.js';
import {spellingKey} from './spellings.js';
import type {NameExplanation, NameOptions, NamePart} from './types.js';

export type {NameOptions, NamePart} from './types.js';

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

export function createRules(options: NameOptions = {}): NameRules {
  languageOf(options.locale ?? 'und');
  const spellings = new Map([...(options.spellings ?? [])].map((s) => [spellingKey(s), s]));
  const recase = (text: string): string =>
    spellings.get(spellingKey(text)) ??
    text.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase());
  const format = (text: string): string => recase(text.trim().replace(/\s+/g, ' ')).normalize();
  return {
    format,
    explain: (text) => ({name: format(text), alternatives: [], warnings: [], doubtful: false}),
    live: (typed) =>
      recase(typed.replace(/\r\n|[\t\n\r]/g, ' ').replace(/[^\p{L}\p{M}\p{Zs}'’.,"()-]/gu, '')),
  };
}
