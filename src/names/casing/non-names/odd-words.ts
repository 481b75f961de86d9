import {NUMBERED_RANK, NUMBER_LABELS} from '../../languages/short-words.js';
import {keepAccepted} from '../../text/accepted.js';
import {findEmails} from '../../text/emails.js';
import {foldCase} from '../../text/fold-case.js';
import {garbledLettersOf} from '../../text/garbled.js';
import {normalize} from '../../text/normalize.js';
import {type Span, spansOf} from '../../text/spans.js';
import {termsOf} from '../base/terms.js';

// Words with something in them that names do not hold, and addresses.

const UP_TO_SPACE = /\S+/g;
const UP_TO_SEPARATOR = /[^\s,;&/+|—()[\]]+/g;
const TAG_OR_BRACES = /<[^<>]*>|\{[^{}]*\}/g;
const ENTITY = /&(?:[a-zA-Z]{2,8}|#\d+|#x[\da-fA-F]+);/;
const WEB_ADDRESS = /:\/\/|^\W?www\.|[a-z\d]{3}\.(?:com|org|net|edu|gov|info|co\.[a-z]{2})\b/i;
const DOTTED_HANDLE = /^(\p{Ll}{3,})(?:\.[\p{Ll}-]+)*\.\p{Ll}{2,}$/u;
const WORD_BEFORE_NUMBER = /(?<![^\s(])[a-zA-Z]{2,5}(?=[.:]? ?\d)/g;
// Footnote marks and invisible characters around a word, a colon after it, and the click of `N!xau`.
const HARMLESS = /^[*†‡\p{Cf}]{1,3}|[*†‡:…\p{Cf}]{1,3}$|!/gu;
// The rules know the endings of `3rd` and `1.º`, and leave others as typed.
const NUMBER_AND_ENDING = /^\d+\.?\p{L}*\.?$/u;
// `ANNA\NINA`, `ALI@ABU`. Before a small letter, the sign may start an escape or a domain.
const TWO_NAMES = /^\p{Lu}\p{L}+(?:[\\@]\p{Lu}\p{L}+)+$/u;
const LETTER = /\p{L}/u;
const LIKE_AN_ID = /^[@#\d]|\d\D*\d/;

function hasOddCharacter(token: string): boolean {
  const word = normalize(token).replace(HARMLESS, '');
  if (keepAccepted(word) === word || !LETTER.test(word)) return false;
  return !NUMBER_AND_ENDING.test(word) && !TWO_NAMES.test(word);
}

/** `tom.lind`, but not `dott.ssa`. */
function isDottedHandle(token: string): boolean {
  const first = DOTTED_HANDLE.exec(normalize(token))?.[1];
  const kinds = ['titles', 'qualifiers', 'credentials', 'joiners', 'legalForms'] as const;
  return first !== undefined && kinds.every((kind) => termsOf(kind, first).length === 0);
}

/** Words that stand for part of the name, but cannot be read: `Kate?ina`, `M&uuml;ller`, `Sm1th`. */
export function findDamagedWords(text: string): Span[] {
  const rankEnd = NUMBERED_RANK.exec(text)?.[0].length ?? 0;
  return [
    ...spansOf(
      text,
      UP_TO_SPACE,
      (word) => ENTITY.test(word) || garbledLettersOf(normalize(word)) !== undefined,
    ),
    ...spansOf(text, UP_TO_SEPARATOR, (word, start) => start >= rankEnd && hasOddCharacter(word)),
  ];
}

/** Addresses, ids, handles and tags: `www.example.org`, `jh2041`, `@johall`, `<b>`. */
export const findAddresses = (text: string): Span[] => [
  ...findEmails(text),
  ...spansOf(text, UP_TO_SPACE, (word) => WEB_ADDRESS.test(word)),
  ...spansOf(text, TAG_OR_BRACES),
  ...spansOf(text, WORD_BEFORE_NUMBER, (word, at) => at > 0 && NUMBER_LABELS.has(foldCase(word))),
  ...spansOf(
    text,
    UP_TO_SEPARATOR,
    (word) => isDottedHandle(word) || (LIKE_AN_ID.test(word) && hasOddCharacter(word)),
  ),
];
