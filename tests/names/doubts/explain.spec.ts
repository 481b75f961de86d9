import {explainName} from '../../../src/core.js';
import {explain, judge} from '../../../src/names/explain.js';
import {createRules} from '../../../src/names/rules.js';

describe('explainName', () => {
  it('has nothing to add about an ordinary name', () => {
    expect(explainName('john doe')).toEqual({
      name: 'John Doe',
      alternatives: [],
      warnings: [],
      doubtful: false,
    });
  });

  it('offers the other plausible spellings', () => {
    const others = {
      'ian macdonald': ['Ian Macdonald'],
      'Ian Macdonald': ['Ian MacDonald'],
      'ian macaulay': ['Ian MacAulay'],
      'ann van berg': ['Ann Van Berg'],
      'ann van der berg': ['Ann Van Der Berg', 'Ann Van der Berg'],
      'ann fitzgerald': ['Ann FitzGerald'],
      'ann deluca': ['Ann Deluca'],
      'ban ki-moon': ['Ban Ki-Moon'],
      'maciej machado': [],
      'ian mcbride': [],
      'ijsbrand ó haodha': [],
      'vanessa desmond': [],
      'ravi a/l muthu': [],
      'j0hn doe': [],
      "conan o'neal": [],
      'ty landrum': [],
    };
    for (const [text, alternatives] of Object.entries(others))
      expect(explainName(text, {locale: 'en'}).alternatives)
        .withContext(text)
        .toEqual(alternatives);
  });

  it('puts the closest call first', () => {
    expect(explainName('fitzroy macdonald').alternatives).toEqual([
      'Fitzroy Macdonald',
      'FitzRoy MacDonald',
    ]);
  });

  it('gives at most eight', () => {
    expect(explainName('macdonald '.repeat(20)).alternatives.length).toBe(8);
  });

  it('says whether the name is a guess', () => {
    expect(explainName('ann deboer', {locale: 'en'}).doubtful).toBeTrue();
    expect(explainName('Ann Deboer', {locale: 'en'}).doubtful).toBeFalse();
  });
});

describe('judge', () => {
  const {knowledge} = createRules({locale: 'en'});

  it('gives the name, its doubts and its warnings', () => {
    expect(judge('ann deboer 7', knowledge, 'full')).toEqual({
      name: 'Ann DeBoer 7',
      doubts: [{start: 4, end: 10, spellings: ['DeBoer', 'Deboer']}],
      warnings: [{code: 'digits', text: '7'}],
    });
  });

  it('agrees with explain', () => {
    for (const text of [
      'Ed Smith',
      'J. Mcdonald',
      'DE LA CRUZ',
      'Andrew NG',
      'Ann leroy',
      'acme llc',
    ]) {
      const {name, doubts, warnings} = explain(text, knowledge, 'full');
      expect(judge(text, knowledge, 'full')).toEqual({name, doubts, warnings});
    }
  });
});
