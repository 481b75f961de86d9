/** Characters that would move a terminal's cursor, break the line or turn its text around. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ESCAPES: Readonly<Record<string, string>> = {'\n': '\\n', '\r': '\\r', '\t': '\\t'};
const MAX_EXCERPT_LENGTH = 80;

/** The user's text with its control characters spelled out. It is plain text, not markup. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (c) => ESCAPES[c] ?? `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** As `printable`, but short enough for a sentence. */
export function excerpt(text: string): string {
  if (text.length <= MAX_EXCERPT_LENGTH) return printable(text);
  const letters = [...text.slice(0, 2 * MAX_EXCERPT_LENGTH + 1)];
  if (letters.length <= MAX_EXCERPT_LENGTH) return printable(text);
  return `${printable(letters.slice(0, MAX_EXCERPT_LENGTH).join(''))}…`;
}
