// A column's header and values, and how it stands to the columns around it.
import {type Header, isClear, readHeader} from '../words/header-kind.js';
import type {LetterOdds} from '../words/letters.js';
import {share} from '../words/words.js';
import {type Profile, profile} from './profile.js';
import {valueOf} from './traits.js';

/** A column, as far as it can be judged without the others. */
export interface Evidence extends Profile {
  readonly index: number;
  readonly header: Header;
  /** Its cells in the rows that we look at. */
  readonly cells: readonly string[];
}

/** Columns further apart than this say nothing of each other. */
const REACH = 4;
const ROWS_COMPARED = 8;
export const FEW_ROWS = 4;

export const evidenceOf = (
  index: number,
  header: string,
  cells: readonly string[],
  odds: LetterOdds,
): Evidence => ({index, header: readHeader(header), cells, ...profile(cells, odds)});

/** If no value could be a name, only a header can speak for the column, and not for many numbers. */
export function isScored({count, against, shares, header, cells}: Evidence): boolean {
  if (against < 1) return count > 0;
  return (
    header.owner !== undefined &&
    (shares.notNameShaped < 1 ||
      (cells.length < FEW_ROWS && (isClear(header.kind) || header.part !== undefined)))
  );
}

export const neighboursOf = (column: Evidence, table: readonly Evidence[]): Evidence[] =>
  table
    .slice(Math.max(0, column.index - REACH), column.index + REACH + 1)
    .filter(
      (other) => other !== column && (isScored(other) || (other.count === 0 && other.header.part)),
    );

/** Whether its header, if it has one, leaves open that it holds names. */
export const isOpen = ({header: {kind}}: Evidence): boolean => kind !== 'other' && kind !== 'affix';

const namesHalf = ({kind, part}: Header): boolean => kind === 'name-part' && part !== 'full';

/** `nom_x` and `prénom_x`, or `First` and `Last`; but not a plant's `Name` and `Family`. */
export const isPair = ({header: a}: Evidence, {header: b}: Evidence): boolean =>
  a.owner !== undefined &&
  a.owner === b.owner &&
  a.part !== b.part &&
  (namesHalf(a) || namesHalf(b) || (a.part !== undefined && b.part !== undefined));

/** In what share of the rows the words of `whole` are those of `part`, and more. */
export function shareContaining(whole: Evidence, part: Evidence): number {
  return share([...whole.cells.slice(0, ROWS_COMPARED).entries()], ([row, cell]) => {
    const [all, some] = [valueOf(cell).words, valueOf(part.cells[row]!).words];
    return some.length > 0 && some.length < all.length && some.every((word) => all.includes(word));
  });
}

/** The column that would hold the rest of the names in `column`: its pair, or the likelier neighbour. */
export function partnerOf(column: Evidence, table: readonly Evidence[]): Evidence | undefined {
  const near = neighboursOf(column, table);
  const likeness = ({shares, against, letters, severalWords}: Evidence): number =>
    shares.givenAlone + shares.familyAlone + letters - severalWords - against;
  const adjacent = near.filter(
    (other) => Math.abs(other.index - column.index) === 1 && isOpen(other),
  );
  return (
    near.find((other) => isPair(column, other)) ??
    adjacent.sort((a, b) => likeness(b) - likeness(a))[0]
  );
}
