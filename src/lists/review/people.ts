import {isPersonWord, isPersonalOwner} from '../layout/words/header-words.js';
import type {Column, ColumnPart} from '../layout/section.js';
import {wordsOf} from '../layout/words/words.js';

/** The cells of a row that make up one name, each as its place among the name columns. */
export interface Person {
  /** One whole name, or its parts in the order in which they are spoken. */
  readonly core: readonly number[];
  /** Whose name it is, by the words of its headers: `parent` for “Parent first name”. '' for the row's own. */
  readonly owner: string;
  readonly title: number | undefined;
  readonly suffix: number | undefined;
}

/** `second-family` is the mother's family name, in the countries that have a column for it. */
type Slots = Map<ColumnPart | 'second-family', number>;

const SPOKEN_ORDER = ['full', 'given', 'middle', 'particle', 'family', 'second-family'] as const;
/** A second name of the same person, which is not part of the first. */
const ASIDE = /nick|preferred|maiden|birth|geburt|rufname|roepnaam|naissance/i;

/** Whose column it is, as in "Billing first name" and "Parent 2 surname". */
function ownerOf({header = ''}: Column): string {
  const words = wordsOf(header).filter((word) => isPersonWord(word) || isPersonalOwner(word));
  return words.join('') + (ASIDE.test(header) ? '*' : '');
}

function groupsOf(columns: readonly Column[]): Slots[] {
  const groups: {owner: string; slots: Slots}[] = [];
  columns.forEach((column, place) => {
    if (column.part === 'full') return;
    const owner = ownerOf(column);
    const group = groups.find((one) => one.owner === owner && !one.slots.has(column.part));
    if (group) group.slots.set(column.part, place);
    else groups.push({owner, slots: new Map([[column.part, place]])});
  });
  for (const second of groups) {
    const family = second.slots.get('family');
    if (family === undefined || second.slots.has('given')) continue;
    const first = groups.find(
      ({owner, slots}) =>
        owner === second.owner && slots.has('given') && !slots.has('second-family'),
    );
    if (first) second.slots.delete('family');
    first?.slots.set('second-family', family);
  }
  // "Child's first name" and a bare "Surname" belong together, if they fit.
  const filled = groups.filter(({slots}) => slots.size > 0);
  const bare = filled.find(({owner}) => owner === '');
  const fits = ({slots}: {slots: Slots}): boolean =>
    ![...slots.keys()].some((part) => bare?.slots.has(part));
  const other = bare && filled.find((group) => !group.owner.endsWith('*') && fits(group));
  for (const [part, place] of other?.slots ?? []) bare!.slots.set(part, place);
  return filled.filter((group) => group !== other).map(({slots}) => slots);
}

/** The names in each row: first those that are kept in parts, then the whole ones. */
export function peopleIn(columns: readonly Column[]): Person[] {
  const groups = groupsOf(columns);
  columns.forEach(({part}, place) => {
    if (part !== 'full') return;
    // A title or a suffix with no other parts goes with a whole name.
    const lone = groups.find((slots) => SPOKEN_ORDER.every((core) => !slots.has(core)));
    if (lone) lone.set(part, place);
    else groups.push(new Map([[part, place]]));
  });
  return groups.map((slots) => ({
    core: SPOKEN_ORDER.flatMap((part) => slots.get(part) ?? []),
    owner: ownerOf(columns[[...slots.values()].at(-1)!]!),
    title: slots.get('title'),
    suffix: slots.get('suffix'),
  }));
}
