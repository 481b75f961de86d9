import {explainName, formatName, personName} from '../../../src/core.js';
import {spellingKey} from '../../../src/names/casing/spellings.js';

function gives(spellings, text, name, locale = 'en') {
  expect(formatName(text, {locale, spellings})).toBe(name);
  expect(personName({locale, spellings})(text)).toBe(name);
}

describe('a spelling', () => {
  it('wins for a word, also in a hyphenated name and against deliberate casing', () => {
    gives(['Macdonald'], 'ann lee-macdonald', 'Ann Lee-Macdonald');
    gives(['Macdonald'], 'Ann MacDonald', 'Ann Macdonald');
    gives(['deVries'], 'ANN DEVRIES', 'Ann deVries');
  });

  it('wins for a run of words, the longest first', () => {
    gives(['Van', 'van Der Berg'], 'jan van der berg', 'Jan van Der Berg');
    gives(['Van', 'van Der Berg'], 'jan van der meer', 'Jan Van der Meer');
  });

  it('wins for a whole name, and for no other', () => {
    gives(['bell hooks', 'k.d. lang'], 'Bell Hooks', 'bell hooks');
    gives(['bell hooks', 'k.d. lang'], 'K.D. LANG', 'k.d. lang');
    gives(['bell hooks'], 'bell hooksworth', 'Bell Hooksworth');
  });

  it('matches whole words only', () => {
    gives(['An'], "anna qur'an", "Anna Qur'an");
  });

  it('matches either apostrophe and either normal form, and changes only case', () => {
    gives(["o'Néill"], 'ann o’néill', 'Ann o’Néill');
    expect(personName({spellings: ['éVa']})('E\u0301VA')).toBe('e\u0301Va');
  });

  it('decides between i and ı', () => {
    gives(['Yılmaz'], 'ANN YILMAZ', 'Ann Yılmaz');
    gives(['William'], 'WILLIAM IRMAK', 'William Irmak', 'tr');
  });

  it('gives way to a later one with the same key', () => {
    gives(['MacKay', 'Mackay'], 'ian mackay', 'Ian Mackay');
  });

  it('leaves no alternatives', () => {
    expect(explainName('ian mackay', {spellings: ['Mackay']}).alternatives).toEqual([]);
  });

  it('may be empty', () => {
    gives(['', ' ', '42'], 'ann lee', 'Ann Lee');
  });
});

describe('the list of spellings', () => {
  it('is read afresh after any change', () => {
    const spellings = ['aNN'];
    const options = {spellings};
    expect(formatName('ann lee', options)).toBe('aNN Lee');
    spellings[0] = 'LEE';
    expect(formatName('ann lee', options)).toBe('Ann LEE');
    spellings.pop();
    expect(formatName('ann lee', options)).toBe('Ann Lee');
  });

  it('may be any iterable, even one that can be read only once', () => {
    for (const spellings of [new Set(['LEE']), ['LEE'].values()])
      expect([1, 2].map(() => formatName('lee', {spellings}))).toEqual(['LEE', 'LEE']);
  });

  it('must be a list of strings', () => {
    for (const spellings of ['Lee', {}, [5]])
      expect(() => formatName('lee', {spellings})).toThrowError(TypeError, /spelling/);
  });
});

describe('spellingKey', () => {
  it('ignores case, spacing and normalisation', () => {
    expect(spellingKey(' VAN  der\u00a0BE\u0301RG ')).toBe(spellingKey('van der Bérg'));
    expect(spellingKey('IŞIL İPEK ΠΑΠΆΣ')).toBe(spellingKey('Işıl İpek Παπάς'));
  });

  it('tells different letters apart', () => {
    expect(new Set(['Berg', 'Bérg', 'Be rg', 'Be-rg'].map(spellingKey)).size).toBe(4);
  });
});
