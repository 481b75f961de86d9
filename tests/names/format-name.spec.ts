import {formatName} from '../../src/core.js';
import {KEPT, RESTORED, namesOf} from './examples.js';
import {gives, keeps, restores} from './helpers.js';

describe('formatName', () => {
  for (const [locale, list] of Object.entries(RESTORED))
    it(`restores ${locale} names from lower case and capitals, and leaves them alone`, () => {
      restores({[locale]: list});
    });

  it('keeps casing that looks deliberate', () => {
    keeps(KEPT);
  });

  it('keeps correct names when it is told another language, or none', () => {
    const names = namesOf(RESTORED).filter(({locale}) => !['fi', 'uz'].includes(locale));
    for (const locale of ['und', 'en', 'it', 'tr', 'vi'])
      for (const {name} of names) gives(locale, {[name]: name});
  });

  it('fixes a slip of the Shift key', () => {
    for (const text of ['joHn doe', 'JOhn DOE', 'John doe', 'jOHN dOE', 'JoHn DoE', 'JohN DOe'])
      gives('en', {[text]: 'John Doe'});
    gives('en', {'WiLliam SmIth': 'William Smith', 'PeTer JoHnson': 'Peter Johnson'});
  });

  it('fixes a missed capital', () => {
    gives('en', {
      'Mary ann Smith': 'Mary Ann Smith',
      'Mary-jane Smith': 'Mary-Jane Smith',
      'Jean-luc Picard': 'Jean-Luc Picard',
      'John f. Kennedy': 'John F. Kennedy',
      "Conan O'brien": "Conan O'Brien",
      "conan o'Brien": "Conan O'Brien",
      'ben Smith': 'Ben Smith',
      'John Smith jr.': 'John Smith Jr.',
    });
    gives('it', {'Marco de luca': 'Marco De Luca'});
  });

  it('fixes a family name in capitals', () => {
    gives('fr', {'Jean DE LA FONTAINE': 'Jean de La Fontaine', 'LE PEN Marine': 'Le Pen Marine'});
    gives('en', {
      'Ian MacDONALD': 'Ian MacDonald',
      'Ian McKELLEN': 'Ian McKellen',
      'Sam DiROCCO': 'Sam DiRocco',
      'LI Wei': 'Li Wei',
      'XI Jinping': 'Xi Jinping',
      'Andrew NG': 'Andrew Ng',
      'DR John Smith JR': 'Dr John Smith Jr',
    });
  });

  it('fixes what a first-letter rule made', () => {
    gives('en', {'Ian Mcbride': 'Ian McBride', 'Paul Adler Iii': 'Paul Adler III'});
    gives('nl', {'Ijsbrand de Wit': 'IJsbrand de Wit'});
  });

  it('is right even where the engine fails to lower a repeated letter, as GJS 1.82 can', () => {
    const {toLowerCase} = String.prototype;
    spyOn(String.prototype, 'toLowerCase').and.callFake(function () {
      return /^(.)\1+$/i.test(this) ? String(this) : toLowerCase.call(this);
    });
    expect('III'.toLowerCase()).toBe('III');
    gives('en', {'PAUL ADLER III': 'Paul Adler III', 'Paul Adler Iii': 'Paul Adler III'});
    gives('en', {'JJ ABRAMS': 'JJ Abrams'});
  });

  it('changes a letter only into one other letter', () => {
    gives('und', {
      'ǆemal ǄEMAL': 'ǅemal ǅemal',
      'GROẞ weiß': 'Groß Weiß',
      'ßa ŉa ﬁona': 'ßa ŉa ﬁona',
      'HALİL YILMAZ': 'Halil Yılmaz',
      'ALI ERDOĞAN': 'Ali Erdoğan',
      'ᏣᎳᎩ ꮳꮃꭹ': 'ᏣᎳᎩ ꮳꮃꭹ',
    });
    gives('de', {'İBRAHIM SCHMIDT': 'İbrahim Schmidt', 'i\u0307brahim': 'İbrahim'});
    gives('nl', {ĳsbrand: 'Ĳsbrand'});
  });

  it('gives a foreign name no Turkish i under Turkish rules', () => {
    gives('tr', {
      'IAN FINNIGAN': 'Ian Finnigan',
      'IVAN MILIC': 'Ivan Milic',
      'NIKITA SMIRNOV': 'Nikita Smirnov',
      'isabel ibarra': 'Isabel Ibarra',
      'ian irving': 'Ian Irving',
      'MARIA YILMAZ': 'Maria Yılmaz',
      'AYDIN SARI': 'Aydın Sarı',
      'ibrahim ali': 'İbrahim Ali',
      'irem kaya': 'İrem Kaya',
    });
    gives('az', {'WILLIAM KAZIMOV': 'William Kazımov'});
  });

  it('trims and collapses white space, and composes accents', () => {
    gives('und', {
      ' \tjose\u0301 \u00a0 ruiz\r\n': 'José Ruiz',
      '': '',
      ' ': '',
      'ann  lee': 'Ann Lee',
    });
  });

  it('leaves an e-mail address as it is', () => {
    gives('en', {'ann lee <ann.Lee@example.org>': 'Ann Lee <ann.Lee@example.org>'});
  });

  it('cases a word or a name of any length', () => {
    const word = 'a'.repeat(20_000);
    gives('und', {[`${word}B ${word.toUpperCase()}C`]: `A${word.slice(1)}b A${word.slice(1)}c`});
  });

  it('refuses what is not a string', () => {
    for (const text of [undefined, null, 5, ['ann']])
      expect(() => formatName(text)).toThrowError(TypeError, /must be a string/);
  });

  it('refuses a locale in place of the options', () => {
    expect(() => formatName('ann', 'de')).toThrowError(TypeError, /locale: 'de'/);
  });
});
