import type {Formatter} from '../editing/formatter.js';
import {TITLE, applyCasing} from './casing.js';
import {createRules} from './rules.js';
import type {NameOptions} from './types.js';

/** The name rules, for a field that is being typed in. Throws if an option is malformed. */
export function personName(options?: NameOptions): Formatter {
  const rules = createRules(options);
  return (typed) => rules.live(typed);
}

/** Letters, spaces and hyphens only, with a capital at the start of each word and nowhere else. */
export function classicName(): Formatter {
  return (typed) =>
    typed
      .replace(/[^\p{L}\p{M}\p{Zs}‐‑-]/gu, '')
      .replace(/[\p{L}\p{M}]+/gu, (word) => applyCasing(word, TITLE));
}

export function upperCase(): Formatter {
  return (typed) => typed.toUpperCase();
}
