import {explain} from './explain.js';
import {readOptions, readPart} from './options.js';
import {format} from './rules.js';
import type {NameExplanation, NameOptions} from './text/types.js';

/** A finished name with its case put right and its white space tidied, in NFC. */
export function formatName(text: string, options?: NameOptions): string {
  return format(text, readOptions(options), readPart(options));
}

/** What `formatName` gives, with the other plausible spellings, any warnings, and whether it is a guess. */
export function explainName(text: string, options?: NameOptions): NameExplanation {
  const {name, alternatives, warnings, doubtful} = explain(
    text,
    readOptions(options),
    readPart(options),
  );
  return {name, alternatives, warnings, doubtful};
}
