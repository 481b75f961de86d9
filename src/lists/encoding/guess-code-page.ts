import {ProblemError} from '../problem.js';
import type {Steps} from '../steps.js';
import {CODE_PAGES, type CodePage, UNUSUAL_WESTERN} from './code-pages.js';
import {type Codec, type Codecs, fromCharCodes} from './codec.js';
import {NONSENSE, oddness} from './oddness.js';

/** A word with bytes beyond ASCII, and the line that it first stood in. */
export interface Clue {
  readonly word: Uint8Array;
  readonly context: Uint8Array;
  line(): number;
}

interface Reading {
  readonly codec: Codec;
  readonly words: readonly (string | undefined)[];
  readonly score: number;
  /** Whether it is the page that the user's language suggests. */
  readonly expected: boolean;
}

const WORDS_A_STEP = 100;
const NEUTRAL = ['und', 'en'];
const LENIENCE = 0.15;

function expectedPages(language: string): readonly CodePage[] {
  const pages = CODE_PAGES.filter(({languages}) => languages.split(' ').includes(language));
  return pages.length > 0 ? pages : CODE_PAGES.slice(0, 1);
}

const differ = (a: Reading, b: Reading): boolean => a.words.some((word, i) => word !== b.words[i]);

function ambiguity(readings: readonly Reading[], clues: readonly Clue[]): ProblemError {
  const spread = clues.map((_clue, i) => new Set(readings.map(({words}) => words[i])).size);
  const clue = clues[spread.indexOf(Math.max(...spread))]!;
  const choices = readings.map(({codec}) => ({
    encoding: codec.name,
    sample: codec.decode(clue.context) ?? codec.decode(clue.word) ?? '\ufffd',
  }));
  return new ProblemError({code: 'ambiguous-encoding', line: clue.line(), choices});
}

/**
 * The code page in which the words read best. The page of the user's language wins a tie; another
 * must win clearly. Otherwise the choice is the user's.
 */
export function* guessCodePage(
  clues: readonly Clue[],
  codecs: Codecs,
  language: string,
): Steps<Codec> {
  const expected = expectedPages(language);
  const all: Reading[] = [];
  for (const [index, page] of CODE_PAGES.entries()) {
    const codec = codecs(page.name);
    if (!codec) continue;
    const rare = index === 0 && UNUSUAL_WESTERN.includes(language) ? undefined : page.rare;
    const words = [];
    let score = page.uncommon && !expected.includes(page) ? 0.5 : 0;
    for (const {word} of clues) {
      if (words.length % WORDS_A_STEP === 0) yield index / CODE_PAGES.length;
      const text = codec.decode(word);
      words.push(text);
      score += oddness(text, rare);
      if (page.everyday?.test(fromCharCodes(word)) === false) score++;
    }
    // Every language has a few unusual names. English says little about whose names a list holds.
    if (expected.includes(page) && !NEUTRAL.includes(language)) score -= clues.length * LENIENCE;
    all.push({codec, words, score, expected: expected.includes(page)});
  }
  all.sort((a, b) => a.score - b.score || Number(b.expected) - Number(a.expected));
  const distinct = all.filter((reading, i) => all.slice(0, i).every((o) => differ(reading, o)));
  const best = distinct[0]!;
  const rivals = distinct.slice(1).filter((other) => {
    if (best.expected) return other.expected && other.score === best.score;
    const lead = other.score - best.score;
    return lead < (other.expected ? NONSENSE - 1 : 1) + Math.max(0, best.score) / 4;
  });
  const isReadable = best.score < clues.length * (NONSENSE / 2 + 0.5) + 0.5;
  if (rivals.length === 0 && isReadable) return best.codec;
  throw ambiguity(isReadable ? [best, ...rivals] : distinct.slice(0, 4), clues);
}
