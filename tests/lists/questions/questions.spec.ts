import {keyOf} from '../../../src/lists/questions/spelling.js';
import {all, choose, draftOf, open} from '../draft/helpers.js';

describe('The questions about a table', () => {
  const TABLE = 'First,Middle Name,Last\nIAN,,MACDONALD\nANN,VAN,BERG\nann,,van berg\n';
  const listed = (questions) =>
    questions.map(({question, rows}) => [question.choices.slice(0, 2).sort(), [...rows]]);

  it('group the doubts across columns, most people first', () => {
    expect(listed(open(draftOf(TABLE)))).toEqual([
      [
        ['Van Berg', 'van Berg'],
        [2, 3],
      ],
      [['MacDonald', 'Macdonald'], [1]],
    ]);
  });

  it('keep their order and their number as they are answered', () => {
    const draft = draftOf(TABLE);
    const keys = () => all(draft).map(({question}) => question.key);
    const before = keys();
    choose(draft, open(draft)[0], 'van Berg');
    expect([keys(), draft.findings.questions.size, open(draft).length]).toEqual([before, 2, 1]);
  });

  it('are the same for the same guess, whatever the order of the other spellings', () => {
    const keys = ['abc', 'acb', 'bac'].map((letters) => keyOf({spellings: [...letters]}));
    expect([keys[0] === keys[1], keys[0] === keys[2]]).toEqual([true, false]);
  });
});
