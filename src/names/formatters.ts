import {type Formatter, withTraits} from '../editing/formatter.js';
import type {Speller} from '../editing/name-edits/case-overrides.js';
import {recaseLive} from './live.js';
import {readPart} from './options.js';
import {createRules} from './rules.js';
import {keepAccepted} from './text/accepted.js';
import type {NameOptions} from './text/types.js';
import {findUnrelated} from './text/unrelated.js';

/** The name rules, for a field that is being typed in. Throws if an option is malformed. */
export function personName(options?: NameOptions): Formatter {
  const rules = createRules(options);
  const part = readPart(options);
  const speller: Speller = {
    accept: keepAccepted,
    live: (text) => recaseLive(text, rules.knowledge, part),
    finish: (text) => rules.format(text, part),
    findUnrelated,
  };
  return withTraits((typed) => rules.live(typed, part), {speller, purpose: 'NAME'});
}
