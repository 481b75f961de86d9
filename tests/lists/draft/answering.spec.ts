import {spellingsChosenIn, takeGuesses} from '../../../src/lists/draft/answering.js';
import {removeRow} from '../../../src/lists/draft/changes.js';
import {givenAnswers, hasRow} from '../../../src/lists/questions/question.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {DOUBTS, all, choose, draftOf, english, make, open, saved, set, undo} from './helpers.js';

const PARTICLE = 'First,Middle Name,Last\nANN,VAN,BERG\n';

describe('An answer', () => {
  it('stays with its question, and can be changed for everyone', () => {
    const draft = draftOf(DOUBTS);
    choose(draft, open(draft)[0], 'MacDonald', [1]);
    expect([1, 2, 3].map((row) => hasRow(open(draft)[0], row))).toEqual([true, true, false]);
    choose(draft, open(draft)[0], 'Mac Donald');
    expect([open(draft), givenAnswers(all(draft)[0])]).toEqual([[], ['MacDonald', 'Mac Donald']]);
    const change = choose(draft, all(draft)[0], 'Macdonald');
    expect(saved(draft)).toContain('Ian,Macdonald\nAnn,Macdonald');
    undo(draft, change);
    expect(saved(draft)).toContain('Ian,MacDonald\nAnn,Mac Donald');
  });

  it('outlasts rules that would not have asked', () => {
    const draft = draftOf(DOUBTS);
    choose(draft, open(draft)[0], 'Macdonald', [1]);
    finish(draft.review(new RulesByLocale('en', ['MacDonald'])));
    expect(saved(draft)).toContain('Ian,Macdonald\nAnn,MacDonald');
    expect([...all(draft)[0].answers]).toEqual([[1, 'Macdonald']]);
  });

  it('leaves the other cells of its row to the rules', () => {
    const draft = draftOf('First,Last\nirem,macdonald\n');
    choose(draft, open(draft)[0], 'Macdonald');
    finish(draft.review(new RulesByLocale('en', ['IRem'])));
    expect(saved(draft)).toContain('IRem,Macdonald');
  });

  it('is to be remembered for each person by their whole name, once', () => {
    const draft = draftOf(DOUBTS);
    expect(spellingsChosenIn(choose(draft, open(draft)[0], 'Macdonald'))).toEqual([
      {name: 'Ian Macdonald', spelling: 'Macdonald'},
      {name: 'Ann Macdonald', spelling: 'Macdonald'},
    ]);
    expect(spellingsChosenIn(set(draft, 1, 0, 'Iain'))).toEqual([]);
  });

  it('is given by editing a cell to one of its spellings, and by no other edit', () => {
    const draft = draftOf(DOUBTS);
    expect(spellingsChosenIn(set(draft, 1, 1, 'Macdonald')).map(({name}) => name)).toEqual([
      'Ian Macdonald',
    ]);
    expect(spellingsChosenIn(set(draft, 2, 1, 'Macdonald-Lee'))).toEqual([]);
    expect([open(draft), [...all(draft)[0].answers]]).toEqual([[], [[1, 'Macdonald']]]);
    expect(saved(draft)).toContain('Ian,Macdonald\nAnn,Macdonald-Lee');
  });

  it('is given by confirming the guess, while confirming any other cell is no change', () => {
    const draft = draftOf(DOUBTS);
    set(draft, 1, 1, draft.cells(1)[1].after);
    expect([...open(draft)[0].rows]).toEqual([2]);
    expect(set(draft, 1, 0, 'Ian').rows.size).toBe(0);
  });

  it('is not given by confirming a cell to which it makes no difference', () => {
    const draft = draftOf(PARTICLE);
    expect(set(draft, 1, 2, 'Berg').rows.size).toBe(0);
    expect(open(draft).length).toBe(1);
  });

  it('still reaches all its cells after another cell of the row is edited', () => {
    const draft = draftOf(PARTICLE);
    set(draft, 1, 0, 'Anne');
    choose(draft, open(draft)[0], 'Vanberg');
    expect(saved(draft)).toContain('Anne,,Vanberg');
  });

  it('is still needed for a cell that is in doubt itself, after its neighbour is typed', () => {
    const draft = draftOf('First,Middle Name,Last\nANN,DE,LA ROSA\n');
    set(draft, 1, 1, 'Di');
    expect(draft.cells(1).map(({doubts}) => doubts.length)).toEqual([0, 0, 1]);
  });

  it('is no longer needed once other words are typed for the one in doubt', () => {
    const draft = draftOf(PARTICLE);
    set(draft, 1, 1, 'ten');
    expect([all(draft), saved(draft)]).toEqual([[], 'First,Middle Name,Last\nAnn,ten,Berg\n']);
  });
});

describe('A question that a draft is given', () => {
  const question = {
    kind: 'duplicate',
    key: 'pair',
    choices: ['both', '1', '2'],
    fewestRows: 2,
    removes: (row, choice) => choice !== 'both' && choice !== String(row),
  };
  function asked() {
    const draft = draftOf('Name\nAnn Lee\nAnne Lee\n');
    draft.ask(question, [1, 2]);
    return draft;
  }

  it('removes rows as its answer says, and brings them back for another answer', () => {
    const draft = asked();
    choose(draft, open(draft)[0], '2');
    finish(draft.review(english));
    expect([open(draft), saved(draft)]).toEqual([[], 'Name\nAnne Lee\n']);
    choose(draft, all(draft)[0], '1');
    expect(saved(draft)).toBe('Name\nAnn Lee\n');
  });

  it('is not asked while too few of its rows are left', () => {
    const draft = asked();
    const change = make(draft, removeRow(draft, 1));
    expect(all(draft)).toEqual([]);
    undo(draft, change);
    expect(open(draft).length).toBe(1);
  });

  it('gets its first choice as the guess, and is no guess at a spelling', () => {
    const draft = asked();
    expect(draft.findings.questions.rowsWithGuess()).toBe(0);
    make(draft, takeGuesses(draft));
    expect([givenAnswers(all(draft)[0]), draft.findings.tally.digest]).toEqual([['both'], 0]);
  });
});
