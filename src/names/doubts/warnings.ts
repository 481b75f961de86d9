import {ORDINAL_ENDINGS} from '../languages/short-words.js';
import {keepAccepted} from '../text/accepted.js';
import {findEmails} from '../text/emails.js';
import type {NameWarning} from '../text/types.js';
import {isOrganisation} from './organisations.js';

const NOTHING_TO_WARN_OF = /^(?:[a-zA-ZÀ-ÖØ-öø-ɏ '.,-]*|[\u0400-\u0481 '.,-]*)$/;
const WORD = /[\p{L}\p{M}]+/gu;
const DIGITS = /\p{Nd}+/gu;
// Alphabets with letters that look alike.
const SCRIPTS = [/\p{Script=Latin}/u, /\p{Script=Cyrillic}/u, /\p{Script=Greek}/u];
const ORDINAL = new RegExp(
  `(?<=[\\p{L}\\p{M}][.,]? )[1-3]?\\d(?=(?:${[...ORDINAL_ENDINGS, 'd|e|\\.?[ºª]'].join('|')})(?![\\p{L}\\d]))`,
  'giu',
);
// `Ali@Abu Bakar`. In a text of one word it is more likely part of an address.
const ALIAS = /(?<=\p{L}{2})@(?=\p{L}{2})/gu;
// A field accepts these at its end, where more is to come.
const LOOSE_END = /[&/@!]$/;

/** The characters that a field would refuse. */
function findSymbols(text: string): string[] {
  const symbols: string[] = [];
  const kept = keepAccepted(text);
  let at = 0;
  for (const character of text)
    if (kept.startsWith(character, at)) at += character.length;
    else symbols.push(character);
  return [...symbols, ...(LOOSE_END.exec(text) ?? [])];
}

const warn = (code: NameWarning['code'], parts: readonly string[]): NameWarning[] =>
  [...new Set(parts)].map((text) => ({code, text}));

function findOddCharacters(text: string): NameWarning[] {
  const emails: string[] = [];
  let rest = '';
  let copied = 0;
  for (const {start, end} of text.includes('@') ? findEmails(text) : []) {
    emails.push(text.slice(start, end));
    rest += `${text.slice(copied, start).replace(/<$/, '')} `;
    copied = text[end] === '>' ? end + 1 : end;
  }
  rest = (rest + text.slice(copied)).replace(ORDINAL, '');
  const mixed = (rest.match(WORD) ?? []).filter(
    (word) => SCRIPTS.filter((script) => script.test(word)).length > 1,
  );
  const others = rest.replace(DIGITS, '');
  return [
    ...warn('email', emails),
    ...warn('digits', rest.match(DIGITS) ?? []),
    ...warn('mixed-scripts', mixed),
    ...warn('symbols', findSymbols(others.includes(' ') ? others.replace(ALIAS, ' ') : others)),
  ];
}

/** What in a tidy text suggests that it is not only a person's name. Each finding is given once. */
export function findWarnings(text: string): NameWarning[] {
  const warnings = NOTHING_TO_WARN_OF.test(text) ? [] : findOddCharacters(text);
  if (isOrganisation(text)) warnings.push({code: 'organisation', text});
  return warnings;
}
