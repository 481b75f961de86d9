// Finds what a paste brings beside a name. Dropping only its symbols would glue the rest to the name:
// `ann lee <ann@example.org>` would give `Ann Lee Annexample.Org`.
import type {Unrelated} from '../../editing/name-edits/left-out.js';

const WORD_START = String.raw`(?<![^\s,;:|<(\["])`;
const IN_ADDRESS = String.raw`[^\s,;|<>()\[\]"]`;
const anyCase = (source: string): string =>
  source.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const LABEL_WORDS = anyCase('tel|telefon|phone|mob|mobile|cell|fax|e-?mail|ext|id');
const LABEL = String.raw`${WORD_START}(?:(?:${LABEL_WORDS})(?:\.?:|\.|\s)|[TMEPF]:)\s{0,3}`;
const DOMAIN = String.raw`(?:${anyCase('com|org|net|edu|gov')}|info|io|eu|uk|de|fr|nl|ch)\b`;

const DETAILS = [
  // <ann@example.org>, <b>, {admin} and (born 1950)
  String.raw`<[^<>\s]{1,300}>|<[^<>@]{0,99}@[^<>]{0,99}>|\{[^{}]{0,99}\}`,
  String.raw`[(\[][^()\[\]]{0,99}?(?:@\S|\p{Nd}{2})[^()\[\]]{0,99}[)\]]`,
  // E-mail addresses, @ann_lee and #team, but not an alias such as `Kow @Chen`
  String.raw`${WORD_START}${IN_ADDRESS}{0,99}@(?:\p{Ll}|${IN_ADDRESS}{0,99}[._\d]\w)${IN_ADDRESS}*`,
  String.raw`${WORD_START}#\p{L}{4}\S*`,
  // Web addresses
  String.raw`${WORD_START}(?:\w{1,9}://|${anyCase('www')}\.|[\w.-]{3,99}\.(?:${DOMAIN}|\w{2,}/))\S*`,
  // Phone numbers, dates and codes: any run with three digits
  String.raw`(?:${WORD_START}[a-zA-Z])?[+#$€£]?\p{Nd}(?:[ ()./:-]{0,3}\p{Nd}){2,}`,
];
const DETAIL = `(?:${LABEL})?(?:${DETAILS.join('|')})`;
const SMALL_NUMBER = String.raw`${WORD_START}#?\p{Nd}{1,2}(?:[.)]|(?![^\s,;]))`;
const DIVIDER = String.raw`\s[;:|•—]|[;:|•—]\s`;
// A name may be wrapped before its last word. A line of several words is another name, or an address.
const LINE_BREAK = String.raw`[\n\r\u2028\u2029](?=[ \t]{0,9}\S{1,99}[ \t]{1,9}\S)`;
// Within a word, one odd character is a slip. These stand between words.
const JOINER = String.raw`(?<=\p{L}\p{M}*)(?:_|%20)+(?=\p{L})|(?<=[\p{L}\p{M}]{2})[;:|•—+=*~\\@\p{Extended_Pictographic}]+(?=\p{L}{2})`;
const PIECE = new RegExp(
  `(?<detail>${DETAIL})|(?<number>${SMALL_NUMBER})|${DIVIDER}|(?<line>${LINE_BREAK})|(?<joiner>${JOINER})`,
  'gu',
);

const HEADING = /^\s*(?:\p{L}+ (?=name))?\p{L}+:\s+(?=["\p{L}])/iu;
const MAY_HAVE_ANY = /[^\p{L}\p{M} ,'-]/u;
const FILLER = /[\s,;:|/&•–—-]/;
const WHOLE_NAME = /\p{L}\S{0,30}\s+\S{0,3}\p{L}|[\p{sc=Han}\p{sc=Hangul}]{2}/u;
/** How much text before a piece is searched for a name, so that a long paste takes linear time. */
const LOOK_BACK = 100;
/** As in `ジャン=ポール`. */
const KATAKANA = /[\p{sc=Katakana}ー]/u;

/** Where the spaces and punctuation end that lie before or after `offset`. */
function pastFiller(text: string, offset: number, direction: 1 | -1): number {
  while (FILLER.test(text[direction < 0 ? offset - 1 : offset] ?? '')) offset += direction;
  return offset;
}

/** Whether the name rules deal with this piece well enough by themselves. */
function isHarmless(
  {0: piece, index, groups, input}: RegExpExecArray,
  isAfterName: boolean,
): boolean {
  if (groups?.joiner) return piece === '=' && KATAKANA.test(input[index - 1]!);
  if (groups?.line) return !isAfterName;
  if (!groups?.number || /[.)]/.test(piece)) return false;
  // At the very end it may yet become an ordinal.
  return !isAfterName || (index + piece.length === input.length && Number(piece) < 40);
}

/** The quotes of `"Lee, Ann" <ann@example.org>` belong to the address. */
function withQuotes(text: string, start: number, ranges: Unrelated[]): Unrelated[] {
  const end = ranges.at(-1)?.start ?? 0;
  if (!/^"[^"]+"$/.test(text.slice(start, end))) return ranges;
  const quotes = [start, end - 1].map(
    (at) => ({start: at, end: at + 1, kind: 'left-out'}) as const,
  );
  return [...ranges, ...quotes];
}

/**
 * The ranges of a text that are no part of a name. Once a whole name has been followed by one, the
 * rest of the text goes with it, since that is an address or another person.
 */
export function findUnrelated(text: string): Unrelated[] {
  if (!MAY_HAVE_ANY.test(text)) return [];
  const ranges: Unrelated[] = [];
  let from = HEADING.exec(text)?.[0].length ?? 0;
  let [name, nameStart] = ['', from];
  if (from > 0) ranges.push({start: 0, end: from, kind: 'left-out'});
  for (const piece of text.matchAll(PIECE)) {
    const pieceEnd = piece.index + piece[0].length;
    if (pieceEnd <= from) continue;
    const end = pastFiller(text, pieceEnd, 1);
    const start = Math.max(from, pastFiller(text, piece.index, -1));
    const before = name + text.slice(Math.max(from, start - LOOK_BACK), start);
    const isAfterName = WHOLE_NAME.test(before);
    if (isHarmless(piece, isAfterName)) continue;
    const startsNext = piece.groups?.detail && /[,;]/.test(text.slice(pieceEnd, end));
    const isLeading = !/\p{L}/u.test(before);
    if (!isLeading && !piece.groups?.joiner && (isAfterName || startsNext || end === text.length)) {
      // A space that was kept for more of the name is not needed after all.
      const last = ranges.at(-1)?.end === start ? ranges.pop() : undefined;
      ranges.push({start: last?.start ?? start, end: text.length, kind: 'left-out'});
      break;
    }
    const followsRange = ranges.at(-1)?.end === start;
    ranges.push({start, end, kind: isLeading || followsRange ? 'left-out' : 'separator'});
    if (isLeading) nameStart = end;
    [name, from] = [`${before.slice(-LOOK_BACK)} `, end];
  }
  return withQuotes(text, nameStart, ranges);
}

/** The text as a paste of it shows, before the name rules have seen it. */
export function withoutUnrelated(text: string): string {
  return findUnrelated(text)
    .sort((a, b) => b.start - a.start)
    .reduce(
      (rest, {start, end, kind}) =>
        rest.slice(0, start) + (kind === 'separator' ? ' ' : '') + rest.slice(end),
      text,
    );
}
