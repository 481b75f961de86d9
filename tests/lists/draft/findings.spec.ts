import {addRows, removeRow} from '../../../src/lists/draft/changes.js';
import {choose, draftOf, make, open, set, undo} from './helpers.js';

const rowsOf = (draft, filter) => [...draft.findings.tally.rows(filter)];

describe("A draft's findings", () => {
  it('take a row for changed if it is added, and for edited until it is removed', () => {
    const draft = draftOf('Name,Id\nAnn Lee,1\nBob Ray,2\n');
    make(draft, addRows(draft, 0, [{typed: 'Eva Kay'}]));
    set(draft, 1, 0, 'Anne Lee');
    expect([rowsOf(draft, 'changed'), rowsOf(draft, 'edited')]).toEqual([
      [1, 3],
      [1, 3],
    ]);
    for (const row of [1, 3]) make(draft, removeRow(draft, row));
    expect([rowsOf(draft, 'all'), rowsOf(draft, 'edited')]).toEqual([[2], []]);
  });

  it('have something to save after an addition or a removal, and nothing if both cancel out', () => {
    const draft = draftOf('Name,Id\nAnn Lee,1\n');
    const isUnsaved = () => draft.findings.tally.digest !== 0;
    const states = [isUnsaved()];
    for (const change of [
      addRows(draft, 0, [{typed: 'Eva Kay'}]),
      removeRow(draft, 2),
      removeRow(draft, 1),
    ]) {
      make(draft, change);
      states.push(isUnsaved());
    }
    expect(states).toEqual([false, true, false, true]);
  });

  it('have something to save after an addition to a table without names', () => {
    const draft = draftOf('SKU,Price\nA1,3\n');
    make(draft, addRows(draft, 0, [{typed: 'Eva Kay'}]));
    expect(draft.findings.tally.digest).not.toBe(0);
  });

  it('have something more to save once a guess is confirmed', () => {
    const draft = draftOf('Name\nIAN MACDONALD\n');
    const {digest} = draft.findings.tally;
    choose(draft, open(draft)[0], open(draft)[0].question.choices[0]);
    expect(draft.findings.tally.digest).not.toBe(digest);
  });

  it("count each column's filled and changed cells", () => {
    const draft = draftOf('First,Middle Name,Last\nANN,,Lee\nbob,,Ray\n');
    const counts = () =>
      Object.values(draft.findings.cellCounts(draft.sections[0].nameColumns)).map(String);
    expect(counts()).toEqual(['2,0,2', '2,0,0']);
    const change = set(draft, 1, 1, 'May');
    set(draft, 2, 2, '');
    expect(counts()).toEqual(['2,1,2', '2,1,1']);
    undo(draft, change);
    expect(counts()).toEqual(['2,0,2', '2,0,1']);
  });

  it('group the names with odd characters, until they are edited', () => {
    const draft = draftOf('Name\nann lee\njohn d0e\n');
    expect([...draft.findings.groups.get('warning')]).toEqual([2]);
    set(draft, 2, 0, 'John Doe');
    expect(draft.findings.groups.get('warning').size).toBe(0);
  });
});
