// Which people to compare. Those who share something are put in a block and sorted by another word of
// their names, and each meets only the next few. So the work grows with the list, and not with its square.
import {likenessOf} from '../../names/matching/likeness.js';
import type {NameWord} from '../../names/matching/vocabulary.js';
import {eachOf} from '../each-of.js';
import {type Steps, within} from '../steps.js';
import {birthKey, isWhole} from './birth-date.js';
import type {Person} from './people.js';

interface Entry {
  readonly person: Person;
  /** The word that must be like the neighbour's; none if what the block shares is enough. */
  readonly word: NameWord | undefined;
  readonly sortedBy: string;
}

type Blocks = Map<string, Entry[]>;
type Compare = (a: Person, b: Person) => void;

const NEIGHBOURS = 6;
const STEP_ENTRIES = 2000;

function enter(blocks: Blocks, shared: string, entry: Entry): void {
  if (!blocks.get(shared)?.push(entry)) blocks.set(shared, [entry]);
}

function enterPerson(blocks: Blocks, person: Person): void {
  const {words, letters, birth, email} = person;
  const day = isWhole(birth) ? birthKey(birth) : '';
  enter(blocks, `=${letters}`, {person, word: undefined, sortedBy: ''});
  for (const word of words) {
    const entry = {person, word, sortedBy: word.sound};
    if (day) enter(blocks, day, entry);
    if (email) enter(blocks, email, entry);
    for (const shared of words) {
      if (shared === word || shared.isInitial) continue;
      enter(blocks, shared.sound, entry);
      // `Bob` must also stand beside `Robert`.
      for (const sortedBy of word.otherSounds)
        enter(blocks, shared.sound, {person, word, sortedBy});
    }
  }
}

function meetNeighbours(block: Entry[], start: number, end: number, compare: Compare): void {
  for (let at = start; at < end; at++) {
    const {person, word} = block[at]!;
    for (let next = at + 1; next <= at + NEIGHBOURS && next < block.length; next++) {
      const other = block[next]!;
      if (other.person !== person && (!word || likenessOf(word, other.word!)))
        compare(person, other.person);
    }
  }
}

const byText = ({sortedBy: a}: Entry, {sortedBy: b}: Entry): number => (a < b ? -1 : a > b ? 1 : 0);

/** Calls `compare` with two people who may be one. A pair may come more than once. */
export function* forCandidates(people: readonly Person[], compare: Compare): Steps<void> {
  const blocks: Blocks = new Map();
  yield* within(
    0,
    0.4,
    eachOf(people, (person) => enterPerson(blocks, person)),
  );
  const shared = [...blocks.values()].filter((block) => block.length > 1);
  const total = shared.reduce((sum, block) => sum + block.length, 0);
  let [done, reported] = [0, 0];
  for (const block of shared) {
    if (block.length > NEIGHBOURS + 1) block.sort(byText);
    for (let start = 0; start < block.length; start += STEP_ENTRIES) {
      const end = Math.min(block.length, start + STEP_ENTRIES);
      meetNeighbours(block, start, end, compare);
      done += end - start;
      if (done - reported >= STEP_ENTRIES) yield 0.4 + (0.6 * (reported = done)) / total;
    }
  }
}
