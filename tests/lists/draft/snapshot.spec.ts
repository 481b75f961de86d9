import {spellingsChosenIn} from '../../../src/lists/draft/answering.js';
import {addRows, removeRow, setNewColumns} from '../../../src/lists/draft/changes.js';
import {Draft} from '../../../src/lists/draft/draft.js';
import {
  isEmptySnapshot,
  isSnapshot,
  restore,
  snapshotOf,
} from '../../../src/lists/draft/snapshot.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {read} from '../helpers.js';
import {DOUBTS, all, choose, draftOf, make, open, saved, set, undo} from './helpers.js';

const stored = (draft) => JSON.parse(JSON.stringify(finish(snapshotOf(draft))));

/** As the first release with snapshots wrote it. Every later one must read it. */
const FIRST = JSON.parse(String.raw`{"rows":[
  {"at":1,"cells":[[1,"MacDonald",[{"start":0,"end":9,"firstWord":0,"spellings":["MacDonald","Macdonald"],"person":"Ian MacDonald"}]]],"answers":[["MacDonald\nMacdonald","Macdonald"]],"isRemoved":false},
  {"at":2,"cells":[],"answers":[],"isRemoved":true},
  {"at":3,"cells":[[0,"Thomas",[]]],"answers":[],"isRemoved":false},
  {"at":0,"added":[[0,"EVA"],[1,"RAY"]],"cells":[],"answers":[],"isRemoved":false}]}`);

describe('A snapshot of a draft', () => {
  it('is empty until the user does something, or once that is undone', () => {
    const draft = draftOf(DOUBTS);
    undo(draft, make(draft, addRows(draft, 0, [{typed: 'eva ray'}])));
    expect(isEmptySnapshot(stored(draft))).toBeTrue();
    set(draft, 1, 0, 'Iain');
    expect(isEmptySnapshot(stored(draft))).toBeFalse();
  });

  it('brings back answers, edits, removed rows and added ones, as one change', () => {
    const text = `${DOUBTS.replaceAll('\n', ',\n').replace(',\n', ',Town\n')}JAN,VAN BERG,Oslo\n`;
    const draft = draftOf(text);
    choose(draft, open(draft)[0], 'Mac Donald', [1]);
    make(draft, addRows(draft, 0, [{typed: 'gone again'}, {typed: 'zoe lee'}]));
    make(draft, addRows(draft, 0, [{typed: 'EVA RAY', cells: new Map([[2, 'Hull']])}]));
    set(draft, 7, 0, 'Eve');
    set(draft, 6, 0, 'Zoë');
    for (const row of [3, 5]) make(draft, removeRow(draft, row));
    const snapshot = stored(draft);
    expect(isSnapshot(snapshot)).toBeTrue();

    const fresh = draftOf(text);
    const change = make(fresh, restore(fresh, snapshot));
    expect(saved(fresh)).toBe(
      'First,Last,Town\nIan,Mac Donald,\nAnn,macdonald,\nJan,VAN BERG,Oslo\nZoë,Lee,\nEve,Ray,Hull\n',
    );
    expect(fresh.added.length).toBe(2);
    undo(fresh, change);
    expect(saved(fresh)).toBe(saved(draftOf(text)));
  });

  it('brings back added columns', () => {
    const [draft, fresh] = [draftOf('Name\nann lee\n'), draftOf('Name\nann lee\n')];
    make(draft, setNewColumns(draft, [{kind: 'family', header: 'Family'}]));
    expect([isSnapshot(stored(draft)), isEmptySnapshot(stored(draft))]).toEqual([true, false]);
    make(fresh, restore(fresh, stored(draft)));
    expect(saved(fresh)).toBe('Name,Family\nAnn Lee,Lee\n');
  });

  it('keeps an answer changeable, even if the rules no longer ask it', () => {
    const draft = finish(Draft.of(read(DOUBTS), new RulesByLocale('en', ['Macdonald'])));
    make(draft, restore(draft, FIRST));
    expect(spellingsChosenIn(choose(draft, all(draft)[0], 'MacDonald'))).toEqual([
      {name: 'Ian MacDonald', spelling: 'MacDonald'},
    ]);
  });

  it('is read as the first release wrote it', () => {
    const draft = draftOf(DOUBTS);
    expect(isSnapshot(FIRST)).toBeTrue();
    make(draft, restore(draft, FIRST));
    expect(saved(draft)).toBe('First,Last\nIan,Macdonald\nThomas,McBride\nEva,Ray\n');
  });

  it('leaves out rows and sections that the table does not have', () => {
    const draft = draftOf(DOUBTS);
    const rows = [
      {...FIRST.rows[1], at: 4},
      {...FIRST.rows[3], at: 1},
    ];
    expect(finish(restore(draft, {rows})).rows.size).toBe(0);
  });

  it('is told from damaged data', () => {
    const [row] = FIRST.rows;
    const [[, , [doubt]]] = row.cells;
    const rows = [
      null,
      {...row, at: -1},
      {...row, at: 1.5},
      {...row, added: 'x'},
      {...row, isRemoved: 0},
      {...row, answers: [['key']]},
      {...row, answers: [null]},
      {...row, cells: [[1, 7, []]]},
      {...row, cells: [[1, 'x', [{...doubt, spellings: []}]]]},
      {...row, cells: [[1, 'x', [{...doubt, spellings: ['a', 1]}]]]},
      {...row, cells: [[1, 'x', [{...doubt, endWord: 'x'}]]]},
    ];
    const damaged = [
      undefined,
      'text',
      {},
      {rows: [], newColumns: [{kind: 'x', header: ''}]},
      ...rows.map((one) => ({rows: [row, one]})),
    ];
    expect(damaged.filter(isSnapshot)).toEqual([]);
  });
});
