import {APOSTROPHES, HYPHENS} from './links.js';

const NAME_PUNCTUATION = [
  HYPHENS.replace('-', '\\-') + '־゠＝',
  APOSTROPHES + '׳՚＇',
  '.,،、，．',
  '"“”„‟‚«»‹›「」『』״',
  '()\\[\\]（）',
  // Middle dots, and what Tibetan and Ethiopic put between syllables and words.
  '·\u0387・･‧་፡',
  '\\p{Join_Control}',
].join('');

// Three marks that only make emoji go with the symbols that they follow.
const REFUSED = new RegExp(`[^\\p{L}\\p{M}\\p{Zs}${NAME_PUNCTUATION}]|\ufe0e|\ufe0f|\u20e3`, 'gu');
const BREAK = /\r\n|[\t-\r\x85\u2028\u2029]/g;
const PLAINLY_ACCEPTED = /^[a-zA-ZÀ-ÖØ-öø-ɏ '.,-]*$/;

/** The text without the characters that no name holds. Tabs and line breaks become spaces. */
export function keepAccepted(text: string): string {
  return PLAINLY_ACCEPTED.test(text) ? text : text.replace(BREAK, ' ').replace(REFUSED, '');
}
