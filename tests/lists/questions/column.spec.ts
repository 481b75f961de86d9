import {takeGuesses} from '../../../src/lists/draft/answering.js';
import {columnQuestions, withColumn} from '../../../src/lists/questions/column.js';
import {givenAnswers} from '../../../src/lists/questions/question.js';
import {finish} from '../../../src/lists/steps.js';
import {all, draftOf, english, make, open, saved} from '../draft/helpers.js';

const TABLE = 'First name,Last name,Zq\nann,lee,victoria\njohn,macdonald,zorba\n';

const decide = (draft, choice) =>
  finish(draft.review(english, all(draft)[0].question.chooseColumns(draft.sections, choice)));

describe('A column that may hold people', () => {
  it('is asked about first, and left alone by the guess', () => {
    const draft = draftOf(TABLE);
    expect(open(draft).map(({question}) => question.kind)).toEqual(['column', 'spelling']);
    expect(open(draft)[0].question.choices[0]).toBe('no');
    make(draft, takeGuesses(draft));
    expect([saved(draft).includes('victoria'), draft.states.has(1)]).toEqual([true, false]);
  });

  it('is corrected after Yes and left after No, and the answer can be changed', () => {
    const draft = draftOf(TABLE);
    for (const [choice, text] of [
      ['yes', 'Victoria'],
      ['no', 'victoria'],
      ['yes', 'Victoria'],
    ]) {
      decide(draft, choice);
      expect(saved(draft)).toContain(`Ann,Lee,${text}\n`);
      expect([all(draft)[0].rows.size, givenAnswers(all(draft)[0])]).toEqual([0, [choice]]);
    }
  });

  it('is one question for all the sections that have it under the same header', () => {
    const sections = ['Guest', 'Host', 'Guest', undefined, undefined].map((header, start) => {
      const columns = [{index: 0, header, part: 'full'}];
      return {start, columns, nameColumns: [], offeredColumns: columns};
    });
    const questions = columnQuestions(sections, sections);
    expect(questions.map(({rows}) => [...rows])).toEqual([[0, 2], [1], [3], [4]]);
    const chosen = questions[0].question.chooseColumns(sections, 'yes');
    expect(chosen.map(({nameColumns}) => nameColumns.length)).toEqual([1, 0, 1, 0, 0]);
  });

  it('takes its place among the name columns, with the part that it is given', () => {
    const [section] = draftOf(TABLE).sections;
    const parts = ({nameColumns}) => nameColumns.map(({part}) => part);
    expect(parts(withColumn(section, 0, 'title'))).toEqual(['title', 'family']);
    expect(parts(withColumn(section, 0, undefined))).toEqual(['family']);
  });
});
