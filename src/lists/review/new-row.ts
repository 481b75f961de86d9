import type {Column} from '../layout/section.js';

/** A name as given and family names: at its comma, its first particle or its last word. */
function splitName(name: string): {given: string; family: string} {
  const inverted = /^([^,]+),\s*(?![JS]r\b|[IVX]+$)(.+)$/.exec(name);
  if (inverted) return {family: inverted[1]!, given: inverted[2]!};
  const words = name.split(' ');
  const hasSuffix = words.length > 2 && /^(?:[JS]r\.?|[IVX]{2,})$/.test(words.at(-1)!);
  const last = Math.max(1, words.length - (hasSuffix ? 2 : 1));
  const particle = words.findIndex(
    (word, i) => i > 0 && /^(?:\p{Ll}|(?:Van|D[aei]|L[ae]|Ó|Ní|Mac)$)/u.test(word),
  );
  const cut = particle > 0 ? Math.min(particle, last) : last;
  return {given: words.slice(0, cut).join(' '), family: words.slice(cut).join(' ')};
}

/** The cells, by column index, of a new row for a formatted name. Every word of it goes in. */
export function newRow(name: string, columns: readonly Column[]): Map<number, string> {
  const [full, given, family] = ['full', 'given', 'family'].map((part) =>
    columns.find((column) => column.part === part),
  );
  const cells = new Map<number, string>();
  if (given && family) {
    const parts = splitName(name);
    cells.set(given.index, parts.given).set(family.index, parts.family);
  }
  if (full || cells.size === 0) cells.set((full ?? columns[0])?.index ?? 0, name);
  return cells;
}
