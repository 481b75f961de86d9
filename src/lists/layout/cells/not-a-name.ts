import {startsFormula} from './formula.js';

/** Why a cell is left as it is. */
export type NotAName =
  | 'formula'
  | 'email'
  | 'url'
  | 'number'
  | 'placeholder'
  | 'markup'
  | 'garbled'
  | 'undecodable'
  | 'organisation'
  | 'user-name'
  | 'total'
  | 'remark'
  | 'shifted'
  | 'maybe-header'
  | 'too-long';

export const MAX_NAME_LENGTH = 500;

/** Most names have only these, and need no further look. */
const PLAIN = /^\p{L}[\p{L} ,'’-]{5,}$/u;
/** Likewise, and quicker to tell, unless it is a placeholder. */
const ONE_WORD = /^[a-z]+$/i;
const EMAIL = /[^\s@]@[^\s@]/;
const URL = /\b[a-z]{2,}:\/\/|\bwww\.|^[a-z\d-]{3,}(?:\.[a-z\d-]+)*\.(?:com|org|net)(?:\/|$)/i;
// A dot between two words of one token: `john.smith`, `example.co.uk`. Initials and titles, as in
// `J.Smith`, `Dr.Weber` and `St.John`, are too short for this.
const DOTTED = /^[\w-]+(?:\.[\w-]+)+$/;
const DOMAIN =
  /^[a-z\d-]{3,}(?:\.[a-z\d-]+)*\.(?:[a-z]{2}|edu|gov|info|biz|app|dev|shop|online|site|xyz)$/i;
const HANDLE = /^(?:[\p{L}\d.-]*_[\p{L}\d._-]*|\p{L}{2,}[.-]?\d+|[\w.-]+\\[\w.-]+)$/u;
const SHORT_BEFORE_DOT = /^(?:(?:[a-z]|[ds]ra?|st|mrs?|ms|prof|dott|ph)\.)+[\w-]+$/i;
const ORDINAL = /^\d(?:st|nd|rd|th)$/i;
const PLACEHOLDER = /^(?:#.*[!?]|#n\/?[avd]|n\/a|\\N|tb[acd]|k\. ?a\.|\((?:blank|none|null)\))$/i;
// Only in the case that programs write: Null and Nan are also names.
const PROGRAM_VALUE = /^(?:NULL|null|NaN|TRUE|FALSE)$/;
// eslint-disable-next-line no-control-regex -- Escape starts a terminal's colour code
const MARKUP = /<\/?[a-z][^<>]*>|&(?:[a-z]{2,8}|#\d+|#x[\da-f]+);|```|\x1b|\{\{.*\}\}/i;
/** UTF-8 that was once read as windows-1252. Another case would make it harder to repair. */
const GARBLED =
  /Ã[\u0080-\u009f¡-¿€‚ƒ„…†‡ˆ‰Š‹ŒŽ“•˜™š›œžŸ]|[ÂÄÅÐÑ][\u0080-\u009f¡-ª¬®-³µ-º¼-¿‚„†‡ˆ‰˜™›]|â€/;

/** `j.smith` is a user name, where `J.Smith` and `j.r` are names that lack a space or a dot. */
const isDottedHandle = (value: string): boolean =>
  DOTTED.test(value) && (!SHORT_BEFORE_DOT.test(value) || /^[a-z]\.[a-z-]{3,}$/.test(value));

/** What `text` is, if it is plainly not a name. Blank text is nothing at all. */
export function notAName(text: string): NotAName | undefined {
  if (text.length > MAX_NAME_LENGTH) return 'too-long';
  if (ONE_WORD.test(text) && !PROGRAM_VALUE.test(text) && !PLACEHOLDER.test(text)) return undefined;
  const value = text.trim();
  if (value.includes('\ufffd')) return 'undecodable';
  if (GARBLED.test(value)) return 'garbled';
  if (value === '' || PLAIN.test(value)) return undefined;
  if (PROGRAM_VALUE.test(value)) return 'placeholder';
  if (!/[\p{L}\p{N}]/u.test(value) || PLACEHOLDER.test(value)) return 'placeholder';
  if (!/\p{L}/u.test(value) && !value.startsWith('=')) return 'number';
  if (startsFormula(value)) return 'formula';
  if (EMAIL.test(value)) return 'email';
  if (URL.test(value)) return 'url';
  if (MARKUP.test(value)) return 'markup';
  if (DOMAIN.test(value) && !SHORT_BEFORE_DOT.test(value)) return 'url';
  // A date or a reference, such as 31 Jan 2024 or AB-1234, but not a name with a slip in it.
  const digits = value.match(/\p{Nd}/gu)?.length ?? 0;
  if (digits > 0 && digits >= value.match(/\p{L}/gu)!.length && !ORDINAL.test(value))
    return 'number';
  return HANDLE.test(value) || isDottedHandle(value) ? 'user-name' : undefined;
}
