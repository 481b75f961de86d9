import {readOptions} from '../../names/options.js';
import {parseName} from '../../names/parse-name.js';
import {withoutParticles} from '../../names/parts/join.js';
import type {NameParts} from '../../names/parts/types.js';
import {tidy} from '../../names/rules.js';
import {foldCase} from '../../names/text/fold-case.js';
import type {Column, ColumnPart} from '../layout/section.js';
import {casedLike} from '../split/capitals.js';
import {nameSourceOf} from '../split/name-source.js';

/** Each part's text, and the part that takes it where a table has no column for its own. */
function piecesOf(parts: NameParts): [text: string, own: ColumnPart, otherwise: ColumnPart][] {
  const [given = '', ...middle] = parts.given.split(' ');
  const {particles, rest} = withoutParticles(parts.family, readOptions(undefined));
  return [
    [parts.title, 'title', 'given'],
    [given, 'given', 'given'],
    [middle.join(' '), 'middle', 'given'],
    [parts.nickname && `"${parts.nickname}"`, 'given', 'given'],
    [particles, 'particle', 'family'],
    [rest, 'family', 'family'],
    [parts.suffix, 'suffix', 'family'],
  ];
}

/** The cells, by column index, of a new row for `text`, which divides as `formatted` does. Every word goes in. */
export function newRow(
  text: string,
  formatted: string,
  columns: readonly Column[],
  parse: (corrected: string) => NameParts = parseName,
): Map<number, string> {
  const {inParts, whole} = nameSourceOf(columns);
  const places = inParts ? [...inParts.core, inParts.title, inParts.suffix] : [];
  const own = columns.filter((_column, place) => places.includes(place));
  const columnOf = (part: ColumnPart): Column | undefined =>
    own.find((column) => column.part === part);
  const cells = new Map<number, string>();
  if (columnOf('given') && columnOf('family')) {
    const typed = tidy(text);
    const parts = parse(foldCase(formatted) === foldCase(typed) ? formatted : typed);
    for (const [piece, part, otherwise] of piecesOf(parts)) {
      if (piece === '') continue;
      const {index} = columnOf(part) ?? columnOf(otherwise)!;
      cells.set(index, `${cells.get(index) ?? ''} ${casedLike(typed, piece)}`.trim());
    }
  }
  const full = whole && columns[whole.core[0]!];
  if (full || cells.size === 0) cells.set((full ?? own[0] ?? columns[0])?.index ?? 0, text);
  return cells;
}
