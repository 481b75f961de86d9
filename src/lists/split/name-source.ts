import type {Column} from '../layout/section.js';
import {type Person, peopleIn} from '../review/people.js';

/** The columns that a row's name is read from. Either may be missing, or empty in some rows. */
export interface NameSource {
  readonly inParts: Person | undefined;
  readonly whole: Person | undefined;
}

/** Of the people in a row, the one whose name comes first. */
export function nameSourceOf(columns: readonly Column[]): NameSource {
  const isWhole = ({core}: Person): boolean =>
    core.length === 1 &&
    (columns[core[0]!]!.part === 'full' || columns[core[0]!]!.content === 'whole-names');
  const people = peopleIn(columns)
    .filter(({core}) => core.length > 0)
    .sort((a, b) => Math.min(...a.core) - Math.min(...b.core));
  const own = people.filter(({owner}) => owner === people[0]!.owner);
  const whole = own.find(isWhole);
  // A lone column of given names beside the whole names says less than they do.
  const inParts = own.find((person) => !whole || person.core.length > 1);
  return {inParts, whole};
}

/** Those columns, in the table's order. */
export const sourceColumns = (columns: readonly Column[]): Column[] => {
  const {inParts, whole} = nameSourceOf(columns);
  const places = [inParts, whole].flatMap((one) =>
    one ? [...one.core, one.title, one.suffix] : [],
  );
  return columns.filter((_column, place) => places.includes(place));
};
