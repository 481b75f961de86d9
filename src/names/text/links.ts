/** What stands between two words, or between a word and an end of the text. */
export type Link =
  | 'edge'
  | 'space'
  | 'hyphen'
  | 'apostrophe'
  | 'space-apostrophe'
  | 'apostrophe-space'
  | 'dot'
  | 'comma'
  | 'slash'
  | 'and'
  | 'dash'
  | 'opening'
  | 'digit'
  | 'inside'
  | 'other';

export const APOSTROPHES = "'’‘ʼ`´′";
export const HYPHENS = '-‐‑–';

const PATTERNS: readonly (readonly [RegExp, Link])[] = [
  [/\d$/, 'digit'],
  [/^\s+$/, 'space'],
  [/[&+;@]|\s\/|\/\s/, 'and'],
  [/,/, 'comma'],
  [new RegExp(`^[${HYPHENS}]$`), 'hyphen'],
  [new RegExp(`^[${APOSTROPHES}]$`), 'apostrophe'],
  [new RegExp(`^\\s+[${APOSTROPHES}]$`), 'space-apostrophe'],
  [new RegExp(`^[${APOSTROPHES}]\\s`), 'apostrophe-space'],
  [/\s[-–—|]\s/, 'dash'],
  [/^\./, 'dot'],
  [/^\/$/, 'slash'],
  [/["“„«‹([]$/, 'opening'],
];

/** The link made by the characters of `text` from `start` up to `end`. */
export function linkOf(text: string, start: number, end: number): Link {
  if (start === end) return 'edge';
  if (end - start === 1) {
    const code = text.charCodeAt(start);
    if (code === 0x20) return 'space';
    if (code === 0x2d) return 'hyphen';
    if (code === 0x27) return 'apostrophe';
    if (code === 0x2e) return 'dot';
    // The dot of Catalan l·l does not end a word.
    if (code === 0xb7 && text.charAt(start - 1).toLowerCase() === 'l') return 'inside';
    // Nor does the sign for a click, as in N!xau.
    if (code === 0x21 && start > 0 && end < text.length) return 'inside';
  }
  if (end - start === 2 && text.charCodeAt(start + 1) === 0x20) {
    if (text.charCodeAt(start) === 0x2e) return 'dot';
    if (text.charCodeAt(start) === 0x2c) return 'comma';
  }
  const gap = text.slice(start, end);
  return PATTERNS.find(([pattern]) => pattern.test(gap))?.[1] ?? 'other';
}
