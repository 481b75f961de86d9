import type {Formatter} from '../editing/formatter.js';
import {createRules} from './rules.js';
import type {NameOptions} from './types.js';

/** The name rules, for a field that is being typed in. */
export function personName(options: NameOptions = {}): Formatter {
  const rules = createRules(options);
  return (typed) => rules.live(typed);
}

/** Letters, spaces and hyphens only, with a capital at the start of each word and nowhere else. */
export function classicName(): Formatter {
  return (typed) =>
    typed
      .replace(/[^\p{L}\p{M} -]/gu, '')
      .toLowerCase()
      .replace(/(?<=^|[ -])\p{L}/gu, (letter) => letter.toUpperCase());
}

export function upperCase(): Formatter {
  return (typed) => typed.toUpperCase();
}
