// Apart from `personName`, so that a bundle with these does not carry the name rules.
import type {Formatter} from '../editing/formatter.js';
import {LOWER, TITLE} from './text/casing.js';
import {splitWords} from './text/words.js';
import {writeWords} from './text/write.js';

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
