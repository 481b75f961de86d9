import {keepAccepted} from '../text/accepted.js';
import {findEmails} from '../text/emails.js';
import type {NameWarning} from '../text/types.js';

const NOTHING_TO_WARN_OF = /^(?:[a-zA-ZÀ-ÖØ-öø-ɏ '.,-]*|[\u0400-\u0481 '.,-]*)$/;
const WORD = /[\p{L}\p{M}]+/gu;
const DIGITS = /\p{Nd}+/gu;
// Alphabets with letters that look alike.
const SCRIPTS = [/\p{Script=Latin}/u, /\p{Script=Cyrillic}/u, /\p{Script=Greek}/u];

/** What in a text suggests that it is not only a name. Each finding is given once. */
export function findWarnings(text: string): NameWarning[] {
  if (NOTHING_TO_WARN_OF.test(text)) return [];
  const emails: string[] = [];
  let rest = '';
  let copied = 0;
  for (const {start, end} of text.includes('@') ? findEmails(text) : []) {
    emails.push(text.slice(start, end));
    rest += `${text.slice(copied, start).replace(/<$/, '')} `;
    copied = text[end] === '>' ? end + 1 : end;
  }
  rest += text.slice(copied);
  const mixed = (rest.match(WORD) ?? []).filter(
    (word) => SCRIPTS.filter((script) => script.test(word)).length > 1,
  );
  // Malaysian and Singaporean names have a/l and s/o.
  const others = rest.replace(DIGITS, '').replace(/ (?:a\/[lp]|[sd]\/o) /gi, '');
  const symbols =
    keepAccepted(others) === others ? [] : [...new Set(others)].filter((c) => !keepAccepted(c));
  const warn = (code: NameWarning['code'], parts: readonly string[]): NameWarning[] =>
    [...new Set(parts)].map((part) => ({code, text: part}));
  return [
    ...warn('email', emails),
    ...warn('digits', rest.match(DIGITS) ?? []),
    ...warn('mixed-scripts', mixed),
    ...warn('symbols', symbols),
  ];
}
