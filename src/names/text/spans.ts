/** A part of a text, by its offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The matches of a global pattern that pass a test. */
export function spansOf(
  text: string,
  pattern: RegExp,
  passes: (match: string, start: number) => boolean = () => true,
): Span[] {
  const spans: Span[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));)
    if (passes(match[0], match.index))
      spans.push({start: match.index, end: match.index + match[0].length});
  return spans;
}
