import {nameKey} from '../../../src/lists/review/answers.js';
import {answerOf} from '../../../src/lists/review/cell-review.js';
import {asked, reviews} from './helpers.js';

const known = (...answers) => ({
  spellingsFor: (asked) =>
    answers.filter(({name}) => nameKey(name) === nameKey(asked)).map(({spelling}) => spelling),
});
const IAN = {name: 'Ian Macdonald', spelling: 'Macdonald'};
const outcomes = (text, ...answers) => reviews(text, {answers: known(...answers)}).map(asked);

describe('A remembered answer', () => {
  it('names the whole person, though the doubt lies in one cell', () => {
    const [[, family]] = reviews('First name,Last name\nIAN,MACDONALD');
    expect(answerOf(family.doubts[0], 'Macdonald')).toEqual(IAN);
  });

  it('settles the same doubt for that person, in any layout', () => {
    expect(outcomes('Full name;Id\nian macdonald;1\nMACDONALD, IAN;2', IAN)).toEqual([
      'Ian Macdonald',
      'Macdonald, Ian',
    ]);
    expect(outcomes('Last name,First name\nMACDONALD,IAN', IAN)).toEqual(['Macdonald|Ian']);
  });

  it('says nothing of others, and never overrules care', () => {
    expect(outcomes('Full name\nFLORA MACDONALD\nIan MacDonald', IAN)).toEqual([
      'Flora MacDonald ? MacDonald/Macdonald',
      'Ian MacDonald',
    ]);
  });

  it('leaves the person’s other doubts, and a later answer wins', () => {
    const name = 'Ian Macdonald van Berg';
    const answers = ['MacDonald', 'Macdonald'].map((spelling) => ({name, spelling}));
    expect(outcomes('Full name\nIAN MACDONALD VAN BERG', ...answers)).toEqual([
      `${name} ? van Berg/Van Berg`,
    ]);
  });

  it('gives back the accents that Greek capitals lack, and adds none elsewhere', () => {
    const greek = {name: 'Νίκος Παπάς', spelling: 'Νίκος Παπάς'};
    expect(outcomes('Full name\nΝΙΚΟΣ ΠΑΠΑΣ', greek)).toEqual([greek.name]);
    const accented = {name: 'Ian Macdónald', spelling: 'Macdónald'};
    expect(outcomes('Full name\nIAN MACDONALD', accented)).toEqual([
      'Ian MacDonald ? MacDonald/Macdonald',
    ]);
  });
});
