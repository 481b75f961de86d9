import {eachOf} from '../each-of.js';
import {type Steps, within} from '../steps.js';
import {forCandidates} from './candidates.js';
import {type Identity, type KnownDifferent, type Match, Matcher, identityOf} from './matcher.js';
import {type NameList, People, type Person} from './people.js';

/** A row of a group. */
export interface Duplicate {
  readonly row: number;
  readonly identity: Identity;
  /** With the group's first row or, for that row, with the second. */
  readonly match: Match;
}

/** Rows of which every two may be one person, in the list's order. */
export type DuplicateGroup = readonly Duplicate[];

interface Link {
  readonly a: Person;
  readonly b: Person;
  readonly strength: number;
}

/** Every two members are compared, so a group of more different rows than this is given as several. */
const MOST_PEOPLE = 50;
/** Roughly how much of the time has gone when the names are read, and when they are compared. */
const [READ, COMPARED] = [0.3, 0.9];

/** The pairs that match, the strongest first. */
function* findLinks(people: readonly Person[], matcher: Matcher): Steps<Link[]> {
  const links = new Map<string, Link>();
  yield* forCandidates(people, (a, b) => {
    const match = matcher.match(a, b);
    if (match) links.set(`${a.rows[0]} ${b.rows[0]}`, {a, b, strength: match.strength});
  });
  return [...links.values()].sort((x, y) => y.strength - x.strength);
}

function groupOf(people: readonly Person[], matcher: Matcher): DuplicateGroup {
  const members = people
    .flatMap((person) => {
      const rows = person.rows.length > 1 && matcher.match(person, person) ? Infinity : 1;
      return person.rows.slice(0, rows).map((row) => ({row, person}));
    })
    .sort((x, y) => x.row - y.row);
  if (members.length < 2) return [];
  return members.map(({row, person}, place) => ({
    row,
    identity: identityOf(person),
    match: matcher.match(members[0]!.person, members[place || 1]!.person)!,
  }));
}

/** The groups of rows that may be one person, in the order of their first rows. */
export function* findDuplicates(
  list: NameList,
  areDifferent: KnownDifferent,
): Steps<DuplicateGroup[]> {
  const {all, vocabulary} = yield* within(0, READ, People.of(list));
  const matcher = new Matcher(list, vocabulary, areDifferent);
  const links = yield* within(READ, COMPARED, findLinks(all, matcher));
  const joined = new Map(all.filter(({rows}) => rows.length > 1).map((one) => [one, [one]]));
  const join = ({a, b}: Link): void => {
    const [left, right] = [joined.get(a) ?? [a], joined.get(b) ?? [b]];
    if (left === right || left.length + right.length > MOST_PEOPLE) return;
    // `J. Lee` may be `John Lee` and may be `Jane Lee`, which does not make those two one person.
    const fits = (one: Person): boolean =>
      right.every((other) => (one === a && other === b) || matcher.match(one, other));
    if (!left.every(fits)) return;
    const both = [...left, ...right];
    for (const person of both) joined.set(person, both);
  };
  yield* within(COMPARED, COMPARED, eachOf(links, join));
  const groups: DuplicateGroup[] = [];
  const add = (people: Person[]): unknown => groups.push(groupOf(people, matcher));
  yield* within(COMPARED, 1, eachOf([...new Set(joined.values())], add));
  return groups.filter((group) => group.length > 0).sort((x, y) => x[0]!.row - y[0]!.row);
}
