// GTK counts positions in code points and lengths in UTF-8 bytes; JavaScript, and so the rest of
// this folder, counts UTF-16 units. Every conversion is here.

const ASTRAL = /[\u{10000}-\u{10ffff}]/u;

const unitsOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

function bytesOf(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

/** The offset of a GTK position. As in GTK, one that is negative or too large means the end. */
export function toOffset(text: string, position: number): number {
  if (position < 0) return text.length;
  if (!ASTRAL.test(text)) return Math.min(position, text.length);
  let offset = 0;
  for (let i = 0; i < position && offset < text.length; i++)
    offset += unitsOf(text.codePointAt(offset) ?? 0);
  return offset;
}

export function toPosition(text: string, offset: number = text.length): number {
  return ASTRAL.test(text) ? Array.from(text.slice(0, offset)).length : offset;
}

/** The whole characters that lie within the first `bytes` bytes; all of them if it is negative. */
export function firstBytes(text: string, bytes: number): string {
  if (bytes < 0 || bytes >= text.length * 3) return text;
  let offset = 0;
  for (let used = 0; offset < text.length;) {
    const codePoint = text.codePointAt(offset) ?? 0;
    used += bytesOf(codePoint);
    if (used > bytes) break;
    offset += unitsOf(codePoint);
  }
  return text.slice(0, offset);
}

/** Whether `offset` falls between the two halves of one character. */
export function splitsCharacter(text: string, offset: number): boolean {
  return offset > 0 && unitsOf(text.codePointAt(offset - 1) ?? 0) === 2;
}

/** The offset one character on, or back, from `offset`. */
export function step(text: string, offset: number, direction: 1 | -1): number {
  const next = offset + direction;
  return splitsCharacter(text, next) ? next + direction : next;
}
