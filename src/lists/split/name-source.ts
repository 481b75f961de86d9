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
  return {inParts: people.find((person) => !isWhole(person)), whole: people.find(isWhole)};
}
