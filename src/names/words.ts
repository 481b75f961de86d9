import {type Casing, TITLE, applyCasing, capitalAt, foldCase} from './casing.js';
import {CAPITAL, IRREGULAR, SEPARATOR, SMALL, kindOf} from './characters.js';
import {type Link, linkOf} from './links.js';

/** A run of letters and marks: `Jean-Luc O'Neill` has four. */
export interface Word {
  readonly start: number;
  readonly text: string;
  /** The text without its case, as the tables are searched. */
  readonly key: string;
  /** The number of letters that have case. */
  readonly letters: number;
  readonly typed: Casing;
  readonly irregular: boolean;
  readonly before: Link;
  after: Link;
  /** The casing chosen so far. */
  casing: Casing;
  /** Who chose it: the rules, the typist, or a spelling, which nothing overrules. */
  source: 'rules' | 'typist' | 'spelling';
  turkic: boolean;
  /** Set on a particle: `settled` where the language has one usual way to write it. */
  particle: 'settled' | 'unsettled' | undefined;
}

export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  let previous: Word | undefined;
  let gapStart = 0;
  let at = 0;
  while (at < text.length) {
    const start = at;
    let letters = 0;
    let typed = 0;
    let kinds = 0;
    let width = 1;
    for (; at < text.length; at += width) {
      let code = text.charCodeAt(at);
      if (code >= 0xd800) code = text.codePointAt(at)!;
      width = code > 0xffff ? 2 : 1;
      const kind = kindOf(code);
      if (kind === SEPARATOR) break;
      if (kind & CAPITAL) typed |= capitalAt(letters);
      if (kind & (CAPITAL | SMALL)) letters++;
      kinds |= kind;
    }
    if (at > start) {
      const word = text.slice(start, at);
      const irregular = (kinds & IRREGULAR) !== 0;
      const before = linkOf(text, gapStart, start);
      if (previous) previous.after = before;
      previous = {
        start,
        text: word,
        key: irregular ? foldCase(word) : typed ? word.toLowerCase() : word,
        letters,
        typed,
        irregular,
        before,
        after: 'edge',
        casing: TITLE,
        source: 'rules',
        turkic: false,
        particle: undefined,
      };
      words.push(previous);
      gapStart = at;
    }
    at += width;
  }
  if (previous) previous.after = linkOf(text, gapStart, text.length);
  return words;
}

function write({text, key, casing, irregular, turkic}: Word): string {
  if (casing !== TITLE || irregular || turkic) return applyCasing(text, casing, turkic);
  return text.charAt(0).toUpperCase() + key.slice(1);
}

/** The text that `words` were split from, with each word in its chosen casing. */
export function joinWords(text: string, words: readonly Word[]): string {
  let result = '';
  let copied = 0;
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    if (word.casing === word.typed || word.letters === 0) continue;
    result += text.slice(copied, word.start) + write(word);
    copied = word.start + word.text.length;
  }
  return copied === 0 ? text : result + text.slice(copied);
}
