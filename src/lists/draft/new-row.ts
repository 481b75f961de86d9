import {tidy} from '../../names/rules.js';
import type {Column, ColumnPart} from '../layout/section.js';
import {peopleIn} from '../review/people.js';

const PARTICLE = /^(?:['’]?\p{Ll}|(?:Van|D[aei]|L[ae]|Ó|Ní|Mac)$)/u;
const SUFFIX = /^(?:[JS]r\.?|[IVX]{2,})$/;

/** The part of each word of a formatted name: it divides at its comma, its first particle or its last word. */
function partsOf(words: readonly string[]): ColumnPart[] {
  const hasSuffix = words.length > 2 && SUFFIX.test(words.at(-1)!);
  const end = words.length - (hasSuffix ? 1 : 0);
  const comma = words.findIndex((word, i) => word.endsWith(',') && i < end - 1);
  const particle = words.findIndex((word, i) => i > 0 && PARTICLE.test(word));
  const last = Math.max(1, end - 1);
  const cut = particle > 0 ? Math.min(particle, last) : last;
  return words.map((_word, i) => {
    if (i >= end) return 'suffix';
    if (comma >= 0) return i <= comma ? 'family' : 'given';
    if (i < cut) return 'given';
    return words.slice(cut, i + 1).every((word) => PARTICLE.test(word)) && i < last
      ? 'particle'
      : 'family';
  });
}

/** The cells, by column index, of a new row for `text`, which divides as `formatted` does. Every word goes in. */
export function newRow(
  text: string,
  formatted: string,
  columns: readonly Column[],
): Map<number, string> {
  const {core = [], suffix} = peopleIn(columns)[0] ?? {};
  const own = [...core, ...(suffix === undefined ? [] : [suffix])].map((place) => columns[place]!);
  const columnOf = (part: ColumnPart): Column | undefined =>
    own.find((column) => column.part === part);
  const cells = new Map<number, string>();
  const [words, model] = [tidy(text).split(' '), formatted.split(' ')];
  if (columnOf('given') && columnOf('family')) {
    const parts = partsOf(model.length === words.length ? model : words);
    words.forEach((word, i) => {
      const column = columnOf(parts[i]!) ?? columnOf('family')!;
      const endsCell = column !== (columnOf(parts[i + 1] ?? 'full') ?? columnOf('family'));
      const piece = endsCell ? word.replace(/,$/, '') : word;
      cells.set(
        column.index,
        cells.has(column.index) ? `${cells.get(column.index)} ${piece}` : piece,
      );
    });
  }
  const full = columns.find(({part}) => part === 'full');
  if (full || cells.size === 0) cells.set((full ?? own[0] ?? columns[0])?.index ?? 0, text);
  return cells;
}
