// Finding the pieces of XML's syntax in a part's bytes.
import {ProblemError} from '../../../problem.js';
import type {Part} from './part.js';

export const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH] = [0x20, 0x21, 0x22, 0x27, 0x2f];
export const [COLON, LESS_THAN, EQUALS, GREATER_THAN, QUESTION] = [0x3a, 0x3c, 0x3d, 0x3e, 0x3f];
const NOT_TAGS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

export const endsWord = (byte = 0): boolean =>
  byte <= SPACE || byte === SLASH || byte === GREATER_THAN;

/** Whether ASCII text stands at a place. Its characters before `from` are not compared. */
export function hasAt(bytes: Uint8Array, at: number, text: string, from = 0): boolean {
  for (let i = from; i < text.length; i++) if (bytes[at + i] !== text.charCodeAt(i)) return false;
  return true;
}

export function closingQuote(part: Part, opening: number): number {
  const {bytes} = part;
  const quote = bytes[opening];
  let at = opening + 1;
  while (at < bytes.length && bytes[at] !== quote) at++;
  if (!endsWord(bytes[at + 1])) throw part.damaged();
  return at;
}

/** Gives the end of a comment or the like. A document type, which may define entities, is refused. */
export function skipNonTag(part: Part, start: number): number {
  const {bytes, name} = part;
  if (hasAt(bytes, start, '<!DOCTYPE')) throw new ProblemError({code: 'doctype', part: name});
  const marks = NOT_TAGS.find(([opening]) => hasAt(bytes, start, opening));
  if (!marks) throw part.damaged();
  let at = start + marks[0].length;
  while (at < bytes.length && !hasAt(bytes, at, marks[1])) at++;
  return at + marks[1].length;
}
