// Which people to compare. Those who share something are put in a block and sorted by another word of
// their names, and each meets only the next few. So the work grows with the list, and not with its square.
import type {Steps} from '../steps.js';
import {birthKey, isWhole} from './birth-date.js';
import type {Person} from './people.js';

const NEIGHBOURS = 4;
const STEP_ENTRIES = 1000;
/** An entry is one number, for speed: the start of a word, and below that the person's place. */
const PLACES = 2 ** 27;
const SORTED_LETTERS = 5;

type Blocks = Map<string, number[]>;

function sortValue(word: string): number {
  let value = 0;
  for (let at = 0; at < SORTED_LETTERS; at++) value = value * 32 + (word.charCodeAt(at) & 31);
  return value;
}

function enter(blocks: Blocks, shared: string, sortedBy: string, place: number): void {
  const entry = sortValue(sortedBy) * PLACES + place;
  const block = blocks.get(shared);
  if (block) block.push(entry);
  else blocks.set(shared, [entry]);
}

function enterPerson(blocks: Blocks, {words, letters, birth, email}: Person, place: number): void {
  const day = isWhole(birth) ? birthKey(birth) : '';
  enter(blocks, letters, '', place);
  for (const word of words) {
    if (word.isInitial) continue;
    if (day) enter(blocks, day, word.sound, place);
    if (email) enter(blocks, email, word.sound, place);
    for (const other of words) {
      if (other === word) continue;
      enter(blocks, word.sound, other.sound, place);
      for (const full of other.fullNames) enter(blocks, word.sound, full, place);
    }
  }
}

/** Calls `compare` with the places of two people, the smaller first. A pair may come more than once. */
export function* forCandidates(
  people: readonly Person[],
  compare: (a: number, b: number) => void,
): Steps<void> {
  const blocks: Blocks = new Map();
  for (let start = 0; start < people.length; start += STEP_ENTRIES) {
    people
      .slice(start, start + STEP_ENTRIES)
      .forEach((one, i) => enterPerson(blocks, one, start + i));
    yield start / people.length / 2;
  }
  const shared = [...blocks.values()].filter((block) => block.length > 1);
  const total = shared.reduce((sum, block) => sum + block.length, 0);
  // A plain function, because GJS does not optimise the loops of a generator.
  const meet = (block: number[], start: number, end: number): void => {
    for (let at = start; at < end; at++)
      for (let next = at + 1; next <= at + NEIGHBOURS && next < block.length; next++) {
        const a = block[at]! % PLACES;
        const b = block[next]! % PLACES;
        if (a !== b) compare(Math.min(a, b), Math.max(a, b));
      }
  };
  let [done, reported] = [0, 0];
  for (const block of shared) {
    if (block.length > NEIGHBOURS + 1) block.sort((a, b) => a - b);
    for (let start = 0; start < block.length; start += STEP_ENTRIES) {
      const end = Math.min(block.length, start + STEP_ENTRIES);
      meet(block, start, end);
      done += end - start;
      if (done - reported >= STEP_ENTRIES) yield (1 + (reported = done) / total) / 2;
    }
  }
}
