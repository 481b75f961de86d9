import {addRows, removeRow, setNewColumns} from '../../../src/lists/draft/changes.js';
import {namesText} from '../../../src/lists/draft/draft-output.js';
import {finish} from '../../../src/lists/steps.js';
import {all, choose, draftOf, english, make, open, saved, set, undo} from './helpers.js';

const COLUMNS = [
  {kind: 'given', header: 'Given'},
  {kind: 'family', header: 'Family'},
];
const TABLE = 'Name,Id\nANN LEE,1\nIAN MACDONALD,2\n';

function withColumns(text) {
  const draft = draftOf(text);
  make(draft, setNewColumns(draft, COLUMNS));
  return draft;
}

describe("A draft's new columns", () => {
  it('are one change, which is unsaved even if no name changes', () => {
    const text = 'Name,Id\nAnn Lee,1\n';
    const draft = draftOf(text);
    const digests = [draft.findings.tally.digest];
    const change = make(draft, setNewColumns(draft, COLUMNS));
    digests.push(draft.findings.tally.digest);
    expect(saved(draft)).toBe('Name,Id,Given,Family\nAnn Lee,1,Ann,Lee\n');
    make(draft, setNewColumns(draft, [{kind: 'given', header: 'First'}, COLUMNS[1]]));
    expect(new Set([...digests, draft.findings.tally.digest]).size).toBe(3);
    undo(draft, change);
    expect([saved(draft), draft.findings.tally.digest]).toEqual([text, 0]);
  });

  it('follow answers, edits, added rows and a new review', () => {
    const draft = withColumns(TABLE);
    choose(draft, open(draft)[0], 'Macdonald');
    set(draft, 1, 0, 'Ann Ray');
    make(draft, addRows(draft, 0, [{typed: 'tom mcbride'}]));
    finish(draft.review(english));
    expect(saved(draft)).toBe(
      'Name,Id,Given,Family\nAnn Ray,1,Ann,Ray\nIan Macdonald,2,Ian,Macdonald\nTom McBride,,Tom,McBride\n',
    );
  });

  it('are not added to a section without names, which has no lines on the clipboard either', () => {
    const draft = withColumns('Name,Id\nann lee,1\n\nId,Name\n2,john doe\n');
    const [first, second] = draft.sections;
    finish(draft.review(english, [first, {...second, nameColumns: []}]));
    expect(saved(draft)).toBe('Name,Id,Given,Family\nAnn Lee,1,Ann,Lee\n\nId,Name\n2,john doe\n');
    expect([draft.newCells(second.start), finish(namesText(draft))]).toEqual([[], 'Ann Lee\n']);
  });

  it("leave a table's own empty columns for parts as they are", () =>
    expect(saved(withColumns('Name,First name,Last name\nann lee,,\nbob ray,bob,ray\n'))).toContain(
      'Ann Lee,,,Ann,Lee\n',
    ));

  it('ask about a doubtful split for as long as they and its row are there', () => {
    const draft = draftOf('Name,Id\nAnn Lee,1\nJohn and Mary Smith,2\n');
    expect(all(draft)).toEqual([]);
    const change = make(draft, setNewColumns(draft, COLUMNS));
    const removal = make(draft, removeRow(draft, 2));
    expect(all(draft)).toEqual([]);
    undo(draft, removal);
    const [asked] = open(draft);
    const {choices, readings} = asked.question;
    const {digest} = draft.findings.tally;
    choose(draft, asked, choices[1]);
    expect(saved(draft)).toContain(`,2,${readings[1].given},${readings[1].family}\n`);
    expect([open(draft), draft.findings.tally.digest === digest]).toEqual([[], false]);
    undo(draft, change);
    expect(all(draft)).toEqual([]);
  });

  it("fill a vCard's empty N, and leave one that has a part", () => {
    const card = (name, parts) =>
      `BEGIN:VCARD\r\nVERSION:3.0\r\nN:${parts}\r\nFN:${name}\r\nEND:VCARD\r\n`;
    const filled = card('Bob Ray', ';Bob;;;');
    expect(withColumns(filled).findings.tally.digest).toBe(0);
    expect(saved(withColumns(card('ANN LEE', ';;;;') + filled))).toBe(
      card('Ann Lee', 'Lee;Ann;;;') + filled,
    );
    expect(saved(draftOf(card('ANN LEE', ';;;;')))).toBe(card('Ann Lee', ';;;;'));

    const draft = withColumns(card('ANN LEE', ';;;;'));
    const [section] = draft.sections;
    const nameColumns = section.nameColumns.filter(({part}) => part === 'full');
    finish(draft.review(english, [{...section, nameColumns}]));
    expect(saved(draft)).toBe(card('Ann Lee', 'Lee;Ann;;;'));
    make(draft, addRows(draft, 0, [{typed: 'tom kay'}]));
    expect(draft.newCells(1)).toEqual([]);
  });
});
