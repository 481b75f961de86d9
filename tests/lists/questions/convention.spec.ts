import {givenAnswers} from '../../../src/lists/questions/question.js';
import {Questions} from '../../../src/lists/questions/questions.js';
import {cellReview} from '../../../src/lists/review/cell-review.js';
import {all, choose, draftOf, open, saved} from '../draft/helpers.js';

/** The questions for some doubts, each written as `guess/other/other`. */
function questionsFor(...doubts) {
  const questions = new Questions();
  doubts.forEach((text, row) => {
    const spellings = text.split('/');
    const doubt = {start: 0, end: spellings[0].length, firstWord: 0, spellings};
    questions.add(row, [cellReview('', spellings[0], {doubts: [doubt]})]);
  });
  return questions.all();
}
const kindsFor = (...doubts) => questionsFor(...doubts).map(({question}) => question.kind);
const meaningOf = ({question}, choice) => question.answerParts(choice).map(([, text]) => text);

describe('A matter of convention', () => {
  it('is one question for all the particles, before the other spellings', () => {
    const [first, second, ...rest] = questionsFor(
      ...Array(5).fill('MacKay/Mackay'),
      'da Silva/Da Silva',
      'al-Amin/Al-Amin',
      'van der Berg/van Der Berg/Van der Berg/Van Der Berg',
    );
    expect([first.question.choices, [...first.rows]]).toEqual([
      ['lower', 'capital'],
      [5, 6, 7],
    ]);
    expect(first.question.instances.map(({word}) => word)).toEqual(['da', 'al-', 'van']);
    expect(meaningOf(first, 'lower')).toEqual(['da Silva', 'al-Amin', 'van der Berg']);
    expect(meaningOf(first, 'capital')).toEqual(['Da Silva', 'Al-Amin', 'Van der Berg']);
    expect([second.question.kind, rest]).toEqual(['spelling', []]);
  });

  it('is asked apart for the names that we would write with a capital, and after a hyphen', () => {
    const questions = questionsFor(
      ...['da Silva/Da Silva', 'de Lima/De Lima', 'Di Maria/di Maria', 'La Rosa/la Rosa'],
      ...['Yu-hsuan/Yu-Hsuan', 'Ji-sung/Ji-Sung'],
    );
    expect(questions.map(({question}) => [question.convention, ...question.choices])).toEqual([
      ['particle', 'lower', 'capital'],
      ['particle', 'capital', 'lower'],
      ['syllable', 'lower', 'capital'],
    ]);
  });

  it('is a plain question of spelling while it is about one name', () => {
    expect(kindsFor('da Silva/Da Silva', 'da Silva/Da Silva')).toEqual(['spelling']);
  });

  it('is never made of questions of another kind', () => {
    const questions = new Questions();
    for (const key of ['a', 'b'])
      questions.raise(0, {kind: 'split', key, choices: ['da Silva', 'Da Silva']}, undefined);
    expect(questions.size).toBe(2);
  });

  for (const pair of [
    ['MacKay Lee/Mackay Lee', 'DeVito Lee/Devito Lee'],
    ['de Vito/DeVito', 'de Luca/DeLuca'],
    ['mackay Lee/MacKay Lee', 'devito Lee/DeVito Lee'],
    ['Ann Li/Ann li', 'Bo Ma/Bo ma'],
    ["N'Dri/N'dri", "M'Poku/M'poku"],
    ['Ilgaz Kaya/İlgaz Kaya', 'Irmak Kaya/İrmak Kaya'],
    ['Νικος Παπας', 'Ελενη Παπα'],
  ])
    it(`is not what ${pair[0]} is`, () =>
      expect(kindsFor(...pair)).toEqual(['spelling', 'spelling']));

  it('is answered for every name at once, but for those who were answered apart', () => {
    const draft = draftOf('Name\nANN VAN BERG\nTOM VAN DAM\nEVA VAN DYK\n');
    const [{question}] = open(draft);
    choose(draft, question.instances[0].asked, 'Vanberg');
    choose(draft, open(draft)[0], 'capital');
    expect(saved(draft)).toBe('Name\nAnn Vanberg\nTom Van Dam\nEva Van Dyk\n');
    expect([open(draft), givenAnswers(all(draft)[0])]).toEqual([[], ['Vanberg', 'capital']]);
    choose(draft, all(draft)[0], 'lower');
    expect(saved(draft)).toBe('Name\nAnn van Berg\nTom van Dam\nEva van Dyk\n');
  });

  it('settles both names of a row that has two', () => {
    const draft = draftOf('Name,Spouse\nANN VAN BERG,TOM VAN DAM\n');
    choose(draft, open(draft)[0], 'capital');
    expect(saved(draft)).toBe('Name,Spouse\nAnn Van Berg,Tom Van Dam\n');
  });
});
