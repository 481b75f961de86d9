import fc from 'fast-check';
import {answer, takeGuesses} from '../../../src/lists/draft/answering.js';
import {addRows, removeRow, setTexts} from '../../../src/lists/draft/changes.js';
import {namesText, writeDraft} from '../../../src/lists/draft/draft-output.js';
import {Draft} from '../../../src/lists/draft/draft.js';
import {markChanges} from '../../../src/lists/draft/mark-changes.js';
import {spoken, viewOf} from '../../../src/lists/draft/person-view.js';
import {Search} from '../../../src/lists/draft/search.js';
import {rowsToAnswer} from '../../../src/lists/questions/question.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {read} from '../helpers.js';
import {DOUBTS, all, choose, draftOf, english, make, open, saved, set} from './helpers.js';

const TABLE = 'id,first name,last name\r\n1,ANN,"LEE"\r\n2,Bob,=A1\r\n';

const counts = ({findings}) => [
  ...['all', 'changed', 'unusual', 'edited'].map((filter) => findings.tally.count(filter)),
  findings.questions.rowsWithGuess(),
];

describe('A draft', () => {
  it('counts, filters and groups its rows', () => {
    const draft = draftOf(`${DOUBTS}Ann,Lee\n,\nann,n/a\n`);
    set(draft, 4, 0, 'Anne');
    expect(counts(draft)).toEqual([5, 5, jasmine.any(Number), 1, 2]);
    expect([...draft.findings.tally.rows('unusual')].slice(-2)).toEqual([3, 4]);
    expect([...draft.findings.groups].map(([kind, rows]) => [kind, [...rows]])).toEqual([
      ['placeholder', [6]],
    ]);
  });

  it('saves choices, removals and additions, and nothing that starts a formula', () => {
    const draft = draftOf(TABLE);
    set(draft, 1, 0, '=Ann');
    make(draft, removeRow(draft, 2));
    make(
      draft,
      addRows(draft, 0, [{typed: 'TOM MCBRIDE'}, {typed: 'bell hooks', shown: 'bell hooks'}]),
    );
    expect(saved(draft)).toBe(
      `id,first name,last name\r\n1,'=Ann,"Lee"\r\n,Tom,McBride\r\n,bell,hooks\r\n`,
    );
    expect(finish(namesText(draft))).toBe("'=Ann\tLee\nTom\tMcBride\nbell\thooks\n");
  });

  it('gives a long list’s names in steps, so that the window can answer meanwhile', () => {
    expect([...namesText(draftOf(`First,Last\n${'ann,lee\n'.repeat(250)}`))].length).toBe(2);
  });

  it('adds a row to its section, above a footer, with its particle in its column', () => {
    const draft = draftOf('Voornaam,Tussenvoegsel,Achternaam\nEls,,Visser\n\nexported by admin\n');
    make(draft, addRows(draft, 0, [{typed: 'jan van der berg', shown: 'Jan van der Berg'}]));
    expect(saved(draft)).toContain('Els,,Visser\nJan,van der,Berg\n\nexported');
  });

  it('reviews pasted lines like any others', () => {
    const draft = draftOf(DOUBTS);
    make(draft, addRows(draft, 0, [{typed: 'FLORA MACDONALD'}]));
    expect([draft.cells(4)[0].before, [...open(draft)[0].rows]]).toEqual(['FLORA', [1, 2, 4]]);
  });

  it('neither asks about nor leaves out a name that the user saw when adding it', () => {
    const draft = draftOf('Name\nAnn Lee\n');
    const guess = draftOf('Name\nian macdonald\n').cells(1)[0].after;
    make(
      draft,
      addRows(draft, 0, [
        {typed: 'ian macdonald', shown: guess},
        {typed: 'Acme Ltd', shown: 'Acme Ltd'},
      ]),
    );
    expect([all(draft), [...draft.findings.groups.keys()]]).toEqual([[], []]);
  });

  it('knows which cells the file cannot take other text in', () => {
    const faults = ['formula', 'placeholder', 'undecodable', undefined];
    const table = Object.create(read(DOUBTS), {faultOf: {value: (row) => faults[row]}});
    const draft = finish(Draft.of(table, english));
    expect(faults.map((_fault, row) => draft.isEditable(row, 0))).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  it('is written by another writer on request, which is told of removed rows only if it may be', () => {
    const draft = finish(
      Draft.of(Object.create(read(DOUBTS), {canResize: {value: false}}), english),
    );
    const output = {
      *write({isRemoved}) {
        yield 1;
        return [isRemoved];
      },
    };
    expect(finish(writeDraft(draft, {output}))).toEqual([undefined]);
  });

  it('answers a question for one person, or for all the rest', () => {
    const draft = draftOf(DOUBTS);
    choose(draft, open(draft)[0], 'MacDonald', [2]);
    expect([...open(draft)[0].rows]).toEqual([1]);
    choose(draft, open(draft)[0], 'Mac Donald');
    expect([open(draft), saved(draft)]).toEqual([
      [],
      'First,Last\nIan,Mac Donald\nAnn,MacDonald\nTom,McBride\n',
    ]);
  });

  it('shares an answer out among the cells of its words', () => {
    for (const [spelling, cells] of [
      ['Van Berg', 'Van,Berg'],
      ['Vanberg', ',Vanberg'],
      ['van de Berg', 'van de,Berg'],
    ]) {
      const draft = draftOf('First,Middle Name,Last\nANN,VAN,BERG\n');
      choose(draft, open(draft)[0], spelling);
      expect(saved(draft)).toContain(`Ann,${cells}\n`);
    }
  });

  it('saves a cell with an open question as it was, so that it comes up again', () => {
    const draft = draftOf(DOUBTS);
    expect(saved(draft)).toBe('First,Last\nIan,MACDONALD\nAnn,macdonald\nTom,McBride\n');
    expect([...open(draftOf(saved(draft)))[0].rows]).toEqual([1, 2]);
    make(draft, takeGuesses(draft));
    expect(saved(draft)).toMatch(/Ian,Mac.onald\nAnn,Mac.onald/);
  });

  it('saves the answered half of a cell that has two questions', () => {
    for (const spelling of ['Macdonald', 'Mac Donald', 'McDonald']) {
      const draft = draftOf('Name\nIAN  MACDONALD VAN BERG\n');
      choose(draft, open(draft)[0], spelling);
      expect(saved(draft)).toBe(`Name\nIan ${spelling} VAN BERG\n`);
    }
  });

  it('saves a whole name as it was while none of its questions is answered', () => {
    const text = 'Name\nIAN MACDONALD VAN BERG\n';
    const draft = draftOf(text);
    expect(saved(draft)).toBe(text);
    choose(draft, open(draft)[1], 'Van Berg');
    expect(saved(draft)).toBe('Name\nIan MACDONALD Van Berg\n');
  });

  it("keeps the user's choices through other rules and other columns", () => {
    const draft = draftOf('first name,last name\nirem,inan\n');
    const [section] = draft.sections;
    set(draft, 1, 1, 'INAN');
    finish(
      draft.review(new RulesByLocale('tr'), [
        {...section, nameColumns: section.columns.slice(0, 1)},
      ]),
    );
    expect(saved(draft)).toBe('first name,last name\nİrem,inan\n');
    finish(draft.review(new RulesByLocale('tr'), [section]));
    expect(saved(draft)).toBe('first name,last name\nİrem,INAN\n');
  });

  it('keeps its findings true through any steps, and undoes them to the start', () => {
    const name = fc.constantFrom('ann', 'ANN', 'Ann', 'n/a', '', 'bob macdonald', 'Macdonald');
    const someRow = (draft, n) =>
      draft.findings.tally.rows('all')[n % draft.findings.tally.count('all')];
    const step = fc.oneof(
      fc.tuple(fc.nat(9), fc.nat(1), name).map(
        ([n, place, text]) =>
          (draft) =>
            setTexts(draft, someRow(draft, n), new Map([[place, text]])),
      ),
      fc.nat(9).map((n) => (draft) => removeRow(draft, someRow(draft, n))),
      fc.tuple(name, fc.boolean()).map(
        ([typed, exact]) =>
          (draft) =>
            addRows(draft, 0, [{typed, shown: exact ? typed : undefined}]),
      ),
      fc.nat(1).map((n) => (draft) => {
        const [asked] = all(draft);
        if (!asked) return {rows: new Map()};
        const rows = rowsToAnswer(asked);
        return answer(draft, [{asked, choice: asked.question.choices[n], rows}]);
      }),
    );
    const summary = (draft) => [
      draft.findings.tally.digest,
      counts(draft),
      Object.values(draft.findings.cellCounts(draft.sections[0].nameColumns)).map(String),
      all(draft)
        .map(({question, rows, answers}) => [question.key, [...rows].sort(), [...answers].sort()])
        .sort(),
    ];
    const property = fc.property(fc.array(step), (steps) => {
      const draft = draftOf(DOUBTS);
      const start = [saved(draft), summary(draft)];
      const textByDigest = new Map([[0, DOUBTS]]);
      const changes = [];
      for (const take of steps) {
        if (draft.findings.tally.count('all') === 0) break;
        changes.unshift(make(draft, take(draft)));
        const kept = summary(draft);
        expect(textByDigest.get(kept[0]) ?? saved(draft)).toBe(saved(draft));
        textByDigest.set(kept[0], saved(draft));
        finish(draft.review(english));
        expect(summary(draft)).toEqual(kept);
      }
      for (const change of changes) finish(draft.apply(change, false));
      expect([saved(draft), summary(draft)]).toEqual(start);
    });
    fc.assert(property, {seed: 7, numRuns: 150});
  });

  it('shows a row as a person', () => {
    const {name, details} = viewOf(
      draftOf('Last,First,Display Name,Town,Spouse\nLEE,ANN,ann lee,Oslo,john lee\n'),
      1,
    );
    expect([spoken(name), details]).toEqual(['Ann Lee', ['John Lee', 'Oslo']]);
  });

  it('shows a row by the first name that it has, without its empty cells', () => {
    const draft = draftOf('First,Last,Town,Spouse\nann,lee,Oslo,bob lee\n,,,john ray\n,kay,,\n');
    const views = [2, 3].map((row) => viewOf(draft, row));
    expect(views.map(({name, details}) => [spoken(name), details])).toEqual([
      ['John Ray', []],
      ['Kay', []],
    ]);
  });
});

describe('A search', () => {
  it('finds a spelling that was typed as an answer', () => {
    const [draft, found] = [draftOf(DOUBTS), []];
    choose(draft, open(draft)[0], 'McDonnell', [2]);
    finish(new Search(draft).find('mcdonnell', draft.findings.tally.rows('all'), found));
    expect(found).toEqual([2]);
  });

  it('finds every word in any cell, old or new, whatever the case and accents', () => {
    const draft = draftOf(
      `First,Last,Town\n${'ann,lee,"a\nb"\n'.repeat(600)}JOSÉ,O’NEIL,Köln\nŁukasz,Nowak,Köln\n`,
    );
    const search = new Search(draft);
    const find = (query) => {
      const found = [];
      finish(search.find(query, draft.findings.tally.rows('all'), found));
      return found;
    };
    set(draft, 300, 0, 'Zoë');
    make(draft, addRows(draft, 0, [{typed: 'zoe ray'}]));
    expect(['koln', "o'neil, jose", 'LUKASZ', 'zoe', 'jose nowak'].map(find)).toEqual([
      [601, 602],
      [601],
      [602],
      [300, 603],
      [],
    ]);
  });
});

describe('Marking a change', () => {
  for (const [before, after] of [
    ['SMITH', 'Smith'],
    ['joHn doe', 'John Doe'],
    ['KILIÇ İPEK', 'Kılıç İpek'],
    ['MCBRIDE', 'Mc[B]ride'],
    [' ann  VAN DAM', 'Ann [v]an Dam'],
    ['MCBRIDE DE LA RUE', 'Mc[B]ride [d]e [l]a Rue'],
    ['JOHN SMITH III', 'John Smith I[II]'],
    [' ann  LEE ', 'Ann Lee'],
    ['ANN  MCBRIDE\n\nTOM MCBAIN', 'Ann  Mc[B]ride\n\nTom Mc[B]ain'],
    ['Jon Doe', 'Jo[h]n Doe'],
    ['Ann van Dam', 'Ann van Dam'],
  ]) {
    it(`gives ${after} for ${before}`, () => {
      const runs = markChanges(before, after.replace(/[[\]]/g, ''));
      expect(runs.map(({text, isMarked}) => (isMarked ? `[${text}]` : text)).join('')).toBe(after);
    });
  }
});
