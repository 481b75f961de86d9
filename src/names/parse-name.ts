import {readOptions} from './options.js';
import {parse} from './parts/parse.js';
import type {ParseOptions, ParsedName} from './parts/types.js';
import {checked, tidy} from './rules.js';

export type {NameParts, ParseOptions, ParsedName} from './parts/types.js';

/**
 * A name's title, given names, family name, suffix and nickname, in the text's own casing:
 * `Dr. Jan van der Berg` gives `Dr.`, `Jan` and `van der Berg`.
 */
export function parseName(text: string, options?: ParseOptions): ParsedName {
  return parse(tidy(checked(text)), readOptions(options));
}
