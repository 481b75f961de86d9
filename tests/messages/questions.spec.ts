import {removeRow, setNewColumns} from '../../src/lists/draft/changes.js';
import {describeShares, describeUses} from '../../src/messages/evidence.js';
import {describeList} from '../../src/messages/people.js';
import {describeChanges, describeColumns} from '../../src/messages/summary.js';
import {draftOf, make} from '../lists/draft/helpers.js';

describe('The evidence for a spelling', () => {
  const spellings = ['MacKay', 'Mackay', 'Mac Kay'];

  it('counts the others in the list who have each spelling', () =>
    expect(describeUses({spellings, uses: [3, 0, 1]})).toEqual([
      '3 others in this list write MacKay.',
      '1 other in this list writes Mac Kay.',
    ]));

  it('says in tenths how common the spellings are, and never that everyone has one', () =>
    expect(
      [
        [0.68, 0.3, 0.02],
        [0.99, 0.01, 0],
      ].flatMap((shares) => describeShares({spellings, shares})),
    ).toEqual([
      'Among people of this name: MacKay about 7 in 10, Mackay about 3 in 10.',
      'Among people of this name: MacKay about 9 in 10.',
    ]));

  it('is nothing where nothing is known', () =>
    expect([describeUses({spellings}), describeShares({spellings})]).toEqual([[], []]));
});

describe('A list of words', () => {
  it('is joined with “and”, and cut short if it is long', () =>
    expect(['a', 'ab', 'abc', 'abcde'].map((letters) => describeList([...letters], 3))).toEqual([
      'a',
      'a and b',
      'a, b and c',
      'a, b and 3 more',
    ]));
});

describe('The summary before saving', () => {
  it('counts the rows that change and those that go', () => {
    const draft = draftOf('Name,Id\nANN LEE,1\nTOM MCBRIDE,2\nBob Ray,3\nEva Kay,4\n');
    make(draft, removeRow(draft, 4));
    expect(describeChanges(draft)).toBe(
      '2 of 3 rows will change. 1 gets unusual capitals, as in McBride or da Silva. 1 row will be removed. Everything else stays as it is.',
    );
  });

  it('names each column once, but for empty ones', () => {
    const draft = draftOf('Name,Id,Notes\nAnn Lee,1,\n\nId,Name\n2,john doe\n');
    make(draft, setNewColumns(draft, [{kind: 'family', header: 'Family'}]));
    expect(describeColumns(draft)).toEqual([
      ['Columns That Change', 'Name'],
      ['Columns That Are Added', 'Family'],
      ['Columns That Are Left as They Are', 'Id'],
    ]);
  });

  it('names no column of a plain list', () =>
    expect(describeColumns(draftOf('ann lee\njohn doe\n'))).toEqual([]));
});
