// Folds and unfolds long values. Here a string has one character for each byte or code unit.

const LINE_END = String.raw`(?:\r?\r?\n|\r)`;
const FOLD = new RegExp(`${LINE_END}[ \\t]`, 'g');
/** In 2.1 a fold keeps its white space, unless it plainly cuts a UTF-8 letter. */
const OLD_FOLD = new RegExp(`${LINE_END}(?:[ \\t](?=[\\x80-\\xbf]))?`, 'g');
const SOFT_BREAK = new RegExp(`=[ \\t]*(?:${LINE_END}|$)`, 'g');
const MAX_LINE_BYTES = 75;

export const unfold = (value: string, isOld: boolean): string =>
  value.replace(isOld ? OLD_FOLD : FOLD, '');

export function decodeQuotedPrintable(value: string, isOld: boolean): string {
  const joined = unfold(value.replace(SOFT_BREAK, ''), isOld);
  // Android encodes each part by itself, so that an encoded semicolon there is text.
  const escaped = joined.includes(';') ? joined.replace(/(?<!\\|=5C)=3B/gi, '\\;') : joined;
  return escaped.replace(/=([\da-f]{2})/gi, (_all, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Joins pieces that must stay whole into lines. `used` is how full the first line already is. */
function wrap(pieces: readonly string[], used: number, lineBreak: string, indent: number): string {
  let [text, length] = ['', used];
  for (const piece of pieces) {
    const size = piece.replace(/[\u0100-\uffff]/g, '___').length;
    if (length + size > MAX_LINE_BYTES) [text, length] = [text + lineBreak, indent];
    text += piece;
    length += size;
  }
  return text;
}

/** `letters` are the bytes of each letter, which a fold must not separate. */
export const fold = (letters: readonly string[], used: number, lineEnd: string): string =>
  wrap(letters, used, `${lineEnd} `, 1);

export function encodeQuotedPrintable(
  letters: readonly string[],
  used: number,
  lineEnd: string,
): string {
  const hex = (byte: string): string =>
    `=${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  // Spaces too, since one at either end of a line would be lost.
  const pieces = letters.map((bytes) =>
    bytes.replace(bytes.length > 1 ? /[^]/g : /[^!-9;<>-~]/g, hex),
  );
  return wrap(pieces, used, `=${lineEnd}`, 0);
}
