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
const SUSPECT = new RegExp(
  `\\r\\n|[0-9]+|[^\\p{L}\\p{M}\\p{Zs}${NAME_PUNCTUATION}]|\ufe0e|\ufe0f|\u20e3`,
  'gu',
);
const BREAK = /^[\t-\r\x85\u2028\u2029]/;
const PLAINLY_ACCEPTED = /^[a-zA-ZÀ-ÖØ-öø-ɏ '.,-]*$/;

/** English, then French, Dutch, and Spanish and Portuguese. */
const ORDINAL_ENDINGS = 'st nd rd th d  er re e ème  de ste  º ª'.split(/ +/);
const ENDINGS_BEGUN = ORDINAL_ENDINGS.flatMap((ending) =>
  [...ending].map((_, i) => ending.slice(0, i + 1)),
);
const NAME_END = `[\\p{L}\\p{M}][.,)"”${APOSTROPHES}]*`;

/** A character that names use, but only between such text. `before` has been accepted. */
interface Place {
  readonly of: RegExp;
  readonly before: RegExp;
  readonly after?: RegExp;
}

// Each holds at the end of the text too, so that a name is accepted key by key.
const PLACES: readonly Place[] = [
  // d/o, Smith/Jones, (she/her), Mr. & Mrs.
  {of: /^[&/]$/, before: new RegExp(`${NAME_END}\\s*$`, 'u')},
  // An alias in Malaysia and Singapore. Without the space it is an e-mail address.
  {of: /^@$/, before: new RegExp(`${NAME_END}\\s+$`, 'u')},
  // A click in the languages of southern Africa.
  {of: /^!$/, before: /(?:^|[\s("“-])$/, after: /^\S|^$/},
  {of: /^=$/, before: /[\p{Script=Katakana}ーｰ][ﾞﾟ\p{M}]?$/u},
  // 3rd. No line of people has come to its 40th.
  {
    of: /^(?:[1-9]|[1-3]\d)$/,
    before: new RegExp(`${NAME_END}\\s+$`, 'u'),
    after: new RegExp(`^$|^(?:${ENDINGS_BEGUN.join('|')})(?![\\p{L}\\p{M}])`, 'iu'),
  },
];
const CONTEXT = 12;

/**
 * The text without the characters that no name holds where they stand, but for the offsets that are
 * spared. Tabs and line breaks become spaces.
 */
export function keepAccepted(text: string, isSpared?: (offset: number) => boolean): string {
  if (PLAINLY_ACCEPTED.test(text)) return text;
  let [recent, copied] = ['', 0];
  const judge = (found: string, at: number): string => {
    if (BREAK.test(found)) return isSpared?.(at) ? found : ' ';
    const place = PLACES.find(({of}) => of.test(found));
    const rest = text.slice(at + found.length, at + found.length + CONTEXT);
    if (place?.before.test(recent) && (place.after?.test(rest) ?? true)) return found;
    return isSpared
      ? found.replace(/[^]/gu, (one, i: number) => (isSpared(at + i) ? one : ''))
      : '';
  };
  return text.replace(SUSPECT, (found, at: number) => {
    recent = (recent + text.slice(copied, at)).slice(-CONTEXT);
    copied = at + found.length;
    const kept = judge(found, at);
    recent += kept;
    return kept;
  });
}
