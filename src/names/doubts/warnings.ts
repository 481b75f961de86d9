import {ORDINAL_ENDINGS} from '../languages/short-words.js';
import {keepAccepted} from '../text/accepted.js';
import {findEmails} from '../text/emails.js';
import {garbledLettersOf} from '../text/garbled.js';
import type {NameWarning} from '../text/types.js';
import {isOrganisation} from './organisations.js';

const NOTHING_TO_WARN_OF = /^(?:[a-zA-ZÀ-ÖØ-öø-ɏ '.,-]*|[\u0400-\u0481 '.,-]*)$/;
const WORD = /[\p{L}\p{M}]+/gu;
const GREEK_OR_BEYOND = /[\u0370-\uffff]/;
const DIGITS = /\p{Nd}+/gu;
// Alphabets with letters that look alike.
const SCRIPTS = [/\p{Script=Latin}/u, /\p{Script=Cyrillic}/u, /\p{Script=Greek}/u];
// The `i` flag beside `\p{…}` would take seconds to compile in GJS 1.74.
const NUMBER_AFTER_NAME = /(?<=[\p{L}\p{M}][.,]? )[1-3]?\d(\.?\p{L}+)(?![\p{L}\d])/gu;
const OTHER_ORDINAL_ENDING = /^(?:[de]|\.?[ºª])$/;
// `Ali@Abu Bakar`. In a text of one word it is more likely part of an address.
const ALIAS = /(?<=\p{L}{2})@(?=\p{L}{2})/gu;
// A field accepts these at its end, where more is to come.
const LOOSE_END = /[&/@!]$/;

/** The characters that a field would refuse. */
function findSymbols(text: string): string[] {
  const looseEnd = LOOSE_END.exec(text) ?? [];
  const kept = keepAccepted(text);
  if (kept === text) return looseEnd;
  const symbols: string[] = [];
  let at = 0;
  for (const character of text)
    if (kept.startsWith(character, at)) at += character.length;
    else symbols.push(character);
  return [...symbols, ...looseEnd];
}

function withoutOrdinalNumber(match: string, ending: string): string {
  const key = ending.toLowerCase();
  return ORDINAL_ENDINGS.has(key) || OTHER_ORDINAL_ENDING.test(key) ? ending : match;
}

const warn = (code: NameWarning['code'], parts: readonly string[]): NameWarning[] =>
  parts.length === 0 ? [] : [...new Set(parts)].map((text) => ({code, text}));

function findOddCharacters(text: string): NameWarning[] {
  const emails: string[] = [];
  let rest = '';
  let copied = 0;
  for (const {start, end} of findEmails(text)) {
    emails.push(text.slice(start, end));
    rest += `${text.slice(copied, start).replace(/<$/, '')} `;
    copied = text[end] === '>' ? end + 1 : end;
  }
  rest += text.slice(copied);
  if (/\d/.test(rest)) rest = rest.replace(NUMBER_AFTER_NAME, withoutOrdinalNumber);
  const mixed = ((GREEK_OR_BEYOND.test(rest) && rest.match(WORD)) || []).filter(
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
  const garbled = garbledLettersOf(text);
  if (garbled) warnings.push({code: 'symbols', text: garbled});
  if (isOrganisation(text)) warnings.push({code: 'organisation', text});
  return warnings;
}
