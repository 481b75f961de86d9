import {explainName} from '../../../src/core.js';
import {explain as judge} from '../../../src/names/explain.js';
import {createRules} from '../../../src/names/rules.js';

const explain = (text, locale, part = 'full') => judge(text, createRules({locale}).knowledge, part);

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

  it('warns once of each thing that does not belong in a name', () => {
    const warnings = {
      'j0hn d0e 42': [
        {code: 'digits', text: '0'},
        {code: 'digits', text: '42'},
      ],
      'ann <ann1@example.org>': [{code: 'email', text: 'ann1@example.org'}],
      'Ivаn Petrov': [{code: 'mixed-scripts', text: 'Ivаn'}],
      'ann? lee?': [{code: 'symbols', text: '?'}],
      'Ivan Петров': [],
      'Ravi a/l Kumar': [],
      'Kaʻahumanu “Kay” O’Neill': [],
    };
    for (const [text, expected] of Object.entries(warnings))
      expect(explainName(text).warnings).withContext(text).toEqual(expected);
  });
});

describe('a name is doubtful', () => {
  it('where usage is split and the typist gave no sign', () => {
    for (const text of ['IAN MACDONALD', 'ann van berg', 'ann deluca', 'Ann VAN BERG'])
      expect(explain(text, 'en').doubtful).withContext(text).toBeTrue();
  });

  it('not where the casing settles it', () => {
    for (const text of [
      'Ian MacDonald',
      'Ian Macdonald',
      'Ann van Berg',
      'Ann Van Berg',
      'van tran',
    ])
      expect(explain(text, 'en').doubtful).withContext(text).toBeFalse();
  });

  it('not where the language settles it', () => {
    expect(explain('jan van der berg', 'nl').doubtful).toBeFalse();
    expect(explain('marco de luca', 'it').doubtful).toBeFalse();
  });
});

describe('a part of a name', () => {
  it('that is a family name starts as it would after a given name', () => {
    expect(explain('VAN DER BERG', 'nl', 'family').name).toBe('van der Berg');
    expect(explain('VAN DER BERG', 'nl', 'family').alternatives[0]).toBe('Van der Berg');
    expect(explain('DE LUCA', 'it', 'family').name).toBe('De Luca');
    expect(explain('VAN', 'nl', 'family').name).toBe('Van');
    expect(explain('MACKENZIE', 'en', 'family').name).toBe('MacKenzie');
    expect(explain('SMITH III', 'en', 'family').name).toBe('Smith III');
  });

  it('that is a given name starts with a capital', () => {
    expect(explain('VAN', 'nl', 'given').name).toBe('Van');
    expect(explain('THI VAN', 'en', 'given').name).toBe('Thi Van');
    expect(explain('MARÍA DEL CARMEN', 'es', 'given').name).toBe('María del Carmen');
    expect(explain('JAN VAN DER', 'nl', 'given').name).toBe('Jan van der');
    expect(explain('MACKENZIE', 'en', 'given').name).toBe('Mackenzie');
  });
});
