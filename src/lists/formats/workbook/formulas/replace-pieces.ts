/** A part of a formula's result whose text is known, before a change and after it. */
export interface Piece {
  readonly before: string;
  readonly after: string;
}

/** Where each of the texts starts, if each is put as far left as it goes. */
function leftmost(result: string, texts: readonly string[]): number[] {
  let from = 0;
  return texts.map((text, i) => {
    const at = i === texts.length - 1 ? result.length - text.length : result.indexOf(text, from);
    const fits = at >= from && (i > 0 || at === 0) && result.startsWith(text, at);
    from = at + text.length;
    return fits ? at : -1;
  });
}

const reversed = (text: string): string => text.split('').reverse().join('');

/**
 * A stored result with each piece's new text in place of its old. Undefined among the pieces stands
 * for any text, such as a formatted number, which stays. It gives undefined if the result is not made
 * of the pieces, or if a changed one could be in more than one place.
 */
export function replacePieces(
  result: string,
  pieces: readonly (Piece | undefined)[],
): string | undefined {
  // Between any two of these stands unknown text.
  const known = [{before: '', after: ''}];
  for (const piece of pieces) {
    if (!piece) known.push({before: '', after: ''});
    known.at(-1)!.before += piece?.before ?? '';
    known.at(-1)!.after += piece?.after ?? '';
  }
  if (known.length === 1) return known[0]!.before === result ? known[0]!.after : undefined;
  const texts = known.map(({before}) => before);
  const starts = leftmost(result, texts);
  const fromEnd = leftmost(reversed(result), texts.map(reversed).reverse()).reverse();
  let [text, copied] = ['', 0];
  for (const [i, {before, after}] of known.entries()) {
    const start = starts[i]!;
    if (start < 0) return undefined;
    if (before === after) continue;
    if (start + before.length + fromEnd[i]! !== result.length) return undefined;
    text += result.slice(copied, start) + after;
    copied = start + before.length;
  }
  return text + result.slice(copied);
}
