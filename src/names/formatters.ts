import {type Formatter, withTraits} from '../editing/formatter.js';
import type {Speller} from '../editing/case-overrides.js';
import {recaseLive} from './live.js';
import {readPart} from './options.js';
import {createRules} from './rules.js';
import {keepAccepted} from './text/accepted.js';
import {LOWER, TITLE} from './text/casing.js';
import type {NameOptions} from './text/types.js';
import {splitWords} from './text/words.js';
import {writeWords} from './text/write.js';

/** The name rules, for a field that is being typed in. Throws if an option is malformed. */
export function personName(options?: NameOptions): Formatter {
  const rules = createRules(options);
  const part = readPart(options);
  const speller: Speller = {
    accept: keepAccepted,
    live: (text) => recaseLive(text, rules.knowledge, part),
    finish: (text) => rules.format(text, part),
  };
  return withTraits((typed) => rules.live(typed, part), {speller});
}

/** Letters, spaces and hyphens only, with a capital at the start of each word and nowhere else. */
export function classicName(): Formatter {
  return (typed) => {
    const text = typed.replace(/[^\p{L}\p{M}\p{Zs}‐‑-]/gu, '');
    const words = splitWords(text);
    // ʼ is a letter, and yet the rules take it for an apostrophe.
    for (const word of words)
      word.casing = word !== words[0] && word.before === 'apostrophe' ? LOWER : TITLE;
    return writeWords(text, words);
  };
}

export function upperCase(): Formatter {
  return (typed) => typed.toUpperCase();
}
