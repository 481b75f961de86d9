import {isPlaceholder} from '../../../names/casing/non-names/placeholders.js';
import {hasMarkup, isGarbled} from './damaged-text.js';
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

/** Most names are no more than this, and need no further look. */
const ONLY_WORDS = /^[a-zA-ZÀ-ÖØ-öø-ɏЀ-ҁ]+(?:(?:[ '-]|[.,] )[a-zA-ZÀ-ÖØ-öø-ɏЀ-ҁ]+)*\.?$/;
/** What spreadsheets and databases write for a missing value. */
const MISSING_VALUE = /^(?:#.*[!?]|#n\/?[avd]|\\N|\((?:blank|null)\))$/i;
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
/** An id or an address that stands after a name of two words or more, or in brackets after one. */
const BESIDE_A_NAME =
  /(?<=\S) *(?:\([^()]*\)|\[[^[\]]*\]|<[^<>]*@[^<>]*>)|(?<=\S\s+\S+)\s+\S*[\d@/]\S*/g;

/** `j.smith` is a user name, where `J.Smith` and `j.r` are names that lack a space or a dot. */
const isDottedHandle = (value: string): boolean =>
  DOTTED.test(value) && (!SHORT_BEFORE_DOT.test(value) || /^[a-z]\.[a-z-]{3,}$/.test(value));

/** Whether the cell is a name and, after it, something that the rules leave alone: `Ann Lee <ann@example.org>`. */
function startsWithName(value: string): boolean {
  const name = value.replace(BESIDE_A_NAME, '');
  return (
    name !== value &&
    value.startsWith(name.slice(0, 3)) &&
    /^\p{L}[\p{L}\p{M}\s.,'’"-]+$/u.test(name) &&
    !codeIn(name)
  );
}

/** The kind of code or address that a text is. */
function codeIn(value: string): NotAName | undefined {
  if (EMAIL.test(value)) return 'email';
  if (URL.test(value) || (DOMAIN.test(value) && !SHORT_BEFORE_DOT.test(value))) return 'url';
  // A date or a reference, such as 31 Jan 2024 or AB-1234, but not a name with a slip in it.
  const digits = value.match(/\p{Nd}/gu)?.length ?? 0;
  if (digits > 0 && digits >= value.match(/\p{L}/gu)!.length && !ORDINAL.test(value))
    return 'number';
  return HANDLE.test(value) || isDottedHandle(value) ? 'user-name' : undefined;
}

/** What `text` is, if it is plainly not a name. Blank text is nothing at all. */
export function notAName(text: string): NotAName | undefined {
  if (text.length > MAX_NAME_LENGTH) return 'too-long';
  const value = text.trim();
  if (isPlaceholder(value)) return 'placeholder';
  if (value === '') return undefined;
  if (ONLY_WORDS.test(value)) return isGarbled(value) ? 'garbled' : undefined;
  if (value.includes('\ufffd')) return 'undecodable';
  if (!/[\p{L}\p{N}]/u.test(value) || MISSING_VALUE.test(value)) return 'placeholder';
  if (!/\p{L}/u.test(value) && !value.startsWith('=')) return 'number';
  if (startsFormula(value)) return 'formula';
  const code = codeIn(value);
  if ((code === 'email' || code === 'url') && !startsWithName(value)) return code;
  if (isGarbled(value)) return 'garbled';
  if (hasMarkup(value)) return 'markup';
  return code && !startsWithName(value) ? code : undefined;
}
