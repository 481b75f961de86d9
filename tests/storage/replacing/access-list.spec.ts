import fc from 'fast-check';
import {closedCopy, safeMode} from '../../../src/storage/replacing/access-list.js';

const [OWNER, USER, OWNING_GROUP, GROUP, MASK, OTHERS] = [1, 2, 4, 8, 16, 32];
const IDS = [1, 2, 3];
const PEOPLE = [...IDS, 4].flatMap((user) =>
  [[], [1], [2], [3], [1, 2], [1, 3], [2, 3], IDS].map((groups) => ({user, groups})),
);

const rightsOf = (list, tag) => list.find((entry) => entry.tag === tag)?.rights;
const middleTag = (list) => (rightsOf(list, MASK) === undefined ? OWNING_GROUP : MASK);
const modeOf = (list) =>
  (rightsOf(list, OWNER) << 6) | (rightsOf(list, middleTag(list)) << 3) | rightsOf(list, OTHERS);

function chmod(list, mode) {
  const digits = {[OWNER]: mode >> 6, [middleTag(list)]: (mode >> 3) & 7, [OTHERS]: mode & 7};
  return list.map((entry) => ({...entry, rights: digits[entry.tag] ?? entry.rights}));
}

/** What Linux lets somebody do who is not the owner. */
function rightsFor(whole, {user, groups}) {
  const mask = rightsOf(whole, MASK) ?? 7;
  const list = mask === 0 ? whole.filter(({tag}) => tag !== USER && tag !== GROUP) : whole;
  const own = list.find(({tag, id}) => tag === USER && id === user);
  if (own) return own.rights & mask;
  const theirs = list.filter(({tag, id}) => tag & (OWNING_GROUP | GROUP) && groups.includes(id));
  if (theirs.length === 0) return rightsOf(list, OTHERS);
  return theirs.reduce((sum, {rights}) => sum | rights, 0) & mask;
}

const rights = fc.integer({min: 0, max: 7});
const id = fc.constantFrom(...IDS);
const entry = (tag) => fc.record({tag: fc.constant(tag), rights, id});
const named = (tag) => fc.uniqueArray(entry(tag), {selector: (e) => e.id, maxLength: 2});
const plain = fc.tuple(entry(OWNER), entry(OWNING_GROUP), entry(OTHERS));
const lists = fc.oneof(
  plain,
  fc.tuple(plain, named(USER), named(GROUP), entry(MASK)).map((parts) => parts.flat()),
);
const holds = (...args) =>
  expect(() => fc.assert(fc.property(...args), {seed: 1, numRuns: 3000})).not.toThrow();
const widens = (old, now) => PEOPLE.some((who) => rightsFor(now, who) & ~rightsFor(old, who));

describe('The permissions of a saved file', () => {
  it('give nobody a new right, whatever list and group the file ends up with', () => {
    holds(lists, lists, (old, current) => !widens(old, chmod(current, safeMode(old, current))));
  });

  it('give nobody a new right while the list is being copied, or after', () => {
    holds(lists, id, (old, group) => {
      const copy = closedCopy(old, group).map((e) =>
        e.tag === OWNING_GROUP ? {...e, id: group} : e,
      );
      const isClosed = PEOPLE.every((who) => rightsFor(copy, who) === 0);
      const mode = safeMode(old, copy);
      const keepsMask = middleTag(old) !== MASK || ((mode ^ modeOf(old)) & 0o070) === 0;
      return isClosed && keepsMask && !widens(old, chmod(copy, mode));
    });
  });

  it('are the old ones if the list and the group could be kept', () => {
    holds(lists, (old) => {
      const copy = closedCopy(old, old[1].id);
      return JSON.stringify(chmod(copy, safeMode(old, copy))) === JSON.stringify(old);
    });
  });
});
