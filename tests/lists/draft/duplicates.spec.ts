import {addRows, removeRow} from '../../../src/lists/draft/changes.js';
import {alreadyListed, askAll, searchDuplicates} from '../../../src/lists/draft/duplicates.js';
import {markDifferences, sideBySide} from '../../../src/lists/draft/side-by-side.js';
import {finish} from '../../../src/lists/steps.js';
import {all, choose, draftOf, make, open, saved, set} from './helpers.js';

const search = (draft) => finish(searchDuplicates(draft, () => false));
const add = (draft, ...names) =>
  make(
    draft,
    addRows(
      draft,
      0,
      names.map((typed) => ({typed})),
    ),
  );
const card = (...lines) => `BEGIN:VCARD\nVERSION:4.0\n${lines.join('\n')}\nEND:VCARD\n`;

function asked(text) {
  const draft = draftOf(text);
  finish(askAll(draft, search(draft)));
  return draft;
}

describe('The questions about duplicates', () => {
  const THREE = 'Name,No\nAnn Okafor,1\nAnn Okafor,2\nAnn Okafor,3\n';

  it('are about the list as it is edited', () => {
    const draft = draftOf('Name\nAnn Okafor\nAnn Okafor\nEva Ray\n');
    make(draft, removeRow(draft, 1));
    expect(search(draft)).toEqual([]);
    set(draft, 3, 0, 'A. Okafor');
    add(draft, 'Okafor, Ann');
    expect(search(draft).map(({rows}) => rows)).toEqual([[2, 3, 4]]);
  });

  it('remove nothing unasked, and are not asked again once answered', () => {
    const draft = asked(THREE);
    expect(saved(draft)).toBe(THREE);
    choose(draft, open(draft)[0], 'all');
    expect([saved(draft), search(draft)]).toEqual([THREE, []]);
  });

  it('keep the chosen row, and another if the answer changes', () => {
    const draft = asked(THREE);
    choose(draft, open(draft)[0], '1');
    expect(saved(draft)).toBe('Name,No\nAnn Okafor,2\n');
    choose(draft, all(draft)[0], '2');
    expect(saved(draft)).toBe('Name,No\nAnn Okafor,3\n');
  });

  it('remove nobody in favour of a row that the user has removed meanwhile', () => {
    const draft = asked(THREE);
    make(draft, removeRow(draft, 1));
    choose(draft, open(draft)[0], '0');
    expect(saved(draft)).toBe('Name,No\nAnn Okafor,2\nAnn Okafor,3\n');
  });

  it('show at most four rows each', () => {
    const draft = draftOf(`Name\n${'Ann Okafor\n'.repeat(5)}`);
    expect(search(draft).map(({rows}) => rows.join())).toEqual(['1,2,3', '4,5']);
  });

  it('keep or remove a vCard with all its names', () => {
    const cards = [card('FN:Robert Okafor', 'FN:Роберт Окафор'), card('FN:Bob Okafor')];
    for (const place of [0, 1]) {
      const draft = asked(cards.join(''));
      choose(draft, open(draft)[0], `${place}`);
      expect(saved(draft)).toBe(cards[place]);
    }
    const draft = asked(cards.join(''));
    make(draft, removeRow(draft, 2));
    expect(open(draft)).toEqual([]);
  });
});

describe('Rows side by side', () => {
  it('show corrected names first, and every column that one of them fills', () => {
    const draft = draftOf('No,Name,Fax,Tel,Tel\n1,ANN OKAFOR,,5,6\n2,Ann Okafor,,,7\n');
    expect(sideBySide(draft, [1, 2]).map(({column, texts}) => [column.header, ...texts])).toEqual([
      ['Name', 'Ann Okafor', 'Ann Okafor'],
      ['No', '1', '2'],
      ['Tel', '5', ''],
      ['Tel', '6', '7'],
    ]);
  });

  it('have the words marked that not all of them have', () => {
    const runs = markDifferences('Okafor, Ann M.', ['Okafor, Ann M.', 'Ann Okafor']);
    expect(runs.map(({text, isMarked}) => (isMarked ? `[${text}]` : text)).join('')).toBe(
      'Okafor, Ann [M.]',
    );
  });
});

describe('A name that is added', () => {
  function listed(draft, ...names) {
    const first = draft.rowCount;
    add(draft, ...names);
    return finish(alreadyListed(draft, first)).map((row) => names[row - first]);
  }

  it('is already on the list in any case and order, or as an earlier new name', () => {
    const draft = draftOf('First,Last\nANN,OKAFOR\n');
    expect(listed(draft, 'Eva Ray', 'okafor, ann', 'eva ray')).toEqual(['okafor, ann', 'eva ray']);
    expect(listed(draft, 'Tom Ray')).toEqual([]);
  });

  it('is compared with the list as it is edited', () => {
    const draft = draftOf('Name\nAnn Okafor\nEva Ray\n');
    make(draft, removeRow(draft, 1));
    set(draft, 2, 0, 'Eva Lind');
    expect(listed(draft, 'Ann Okafor', 'Eva Ray', 'Eva Lind')).toEqual(['Eva Lind']);
  });
});
