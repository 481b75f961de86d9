import {formatName} from '../../../src/core.js';
import {RATES} from '../../../src/names/doubts/rates.generated.js';
import {explain as judge, settle} from '../../../src/names/explain.js';
import {createRules} from '../../../src/names/rules.js';
import {KEPT, RESTORED, namesOf} from '../examples.js';

const explain = (text, locale, spellings) =>
  judge(text, createRules({locale, spellings}).knowledge, 'full');

/** Expects each text to raise these questions, written as `guess/other/other`, and no more. */
function asks(locale, questions) {
  for (const [text, expected] of Object.entries(questions))
    expect(explain(text, locale).doubts.map(({spellings}) => spellings.join('/')))
      .withContext(`${locale}: ${text}`)
      .toEqual(expected);
}

describe('a name is doubtful', () => {
  it('where real names are split over a word', () => {
    asks('en', {
      'IAN MACDONALD': ['MacDonald/Macdonald'],
      'ann deboer': ['DeBoer/Deboer'],
      'leroy deluca': ['Leroy/LeRoy', 'DeLuca/Deluca'],
      'Ann VAN DAM': ['van Dam/Van Dam'],
      'ji-sung park': ['Ji-Sung/Ji-sung'],
      "ja'marr chase": ["Ja'Marr/Ja'marr"],
    });
  });

  it('where a particle in lower case may belong to a name from abroad', () => {
    asks('nl', {'jan van hecke': ['van Hecke/Van Hecke'], 'jan van dijk': []});
  });

  it('where they are split over its beginning or shape, for a word that was never seen', () => {
    expect(RATES).not.toContain('fazzolo');
    asks('en', {'ann difazzolo': ['Difazzolo/DiFazzolo']});
    asks('en', {'ann lewenthorp': []});
  });

  it("where a language's usual way to write a particle is often wrong for that name", () => {
    expect(explain('juan de la fuente', 'es').doubts.map(({spellings}) => spellings[0])).toEqual([
      'de la Fuente',
    ]);
  });

  it('once for a particle and the word after it', () => {
    const [{spellings}, more] = explain('ann van deboer', 'en').doubts;
    expect(more).toBeUndefined();
    expect(spellings).toEqual(
      jasmine.arrayWithExactContents(['van DeBoer', 'Van DeBoer', 'van Deboer']),
    );
  });

  it('where capitals hid a Turkish letter or a Greek accent', () => {
    asks('de', {
      'ALİ KILIÇ': ['Kiliç/Kılıç'],
      'CAN YILMAZ': ['Yilmaz/Yılmaz'],
      'CAN SARIKAYAŞ': ['Sarikayaş/Sarıkayaş'],
      'ŞULE BALCIK': ['Balcik/Balcık'],
      'CAN KADIOĞLU': ['Kadıoğlu/Kadioğlu'],
      'FRANÇOIS MARTIN': [],
      'can kiliç': [],
    });
    asks('el', {'ΝΙΚΟΣ ΠΑΠΆΣ': ['Νικος'], 'νικος παπάς': [], 'ΓΚΑΙ ΠΑΠΆΣ': []});
  });

  it('where a word is plainly from another language', () => {
    asks('de', {'MARCO DE LUCA': ['de Luca/De Luca']});
    asks('pl', {'ANNA DOS SANTOS': ['dos Santos/Dos Santos']});
    asks('tr', {'MEHMET DEMIR': ['Demır/Demir'], 'JOHN SMITH': [], 'ALİ SATILMIŞ': []});
  });

  it('where a word could be a name or something else', () => {
    asks('en', {
      'JOHN SMITH MA': ['MA/Ma'],
      'JUAN CARLOS COTA': ['Cota/COTA'],
      'JANE DOE, CPHIMS': ['CPHIMS/Cphims'],
      'SMITH JA': ['Ja/JA'],
      'JOHN SMITH VI': ['Vi/VI'],
      'JAN EN ELS SMIT': ['En/en'],
      'JANE DOE, MA': [],
      'WEI MING MA': [],
    });
    asks('fr', {'DANONE SA': ['SA/Sa']});
  });

  it('where typed capitals could be meant or not', () => {
    asks('en', {
      'Andrew NG': ['Ng/NG'],
      'Smith MA': ['MA/Ma'],
      'Mary Ann ROE': ['Roe/ROE'],
      'PeTer Smith': ['PeTer/Peter'],
      'Garcia Lopez, maria': ['maria/Maria'],
      'John DOE': [],
      'joHn doe': [],
    });
  });
});

describe('a name is not doubtful', () => {
  it('where the language settles it', () => {
    asks('nl', {'jan van der berg': []});
    asks('it', {'marco de luca': []});
    asks('de', {'ursula von der leyen': []});
    asks('en', {'van tran': [], 'dennis delgado': [], 'ian mcbride': []});
  });

  it('where nobody has the other spelling', () => {
    for (const text of [
      'ann deodato',
      'ann auconie',
      'javaid khan',
      'ann mac-intosch',
      "D'ASCOLA EVA",
    ])
      expect(explain(text, 'en').alternatives).withContext(text).toEqual([]);
  });

  it('where a family name with a particle is in capitals', () => {
    asks('fr', {'Anne Le FOLL': [], 'Anne LE FOLL': [], 'ANNE LE FOLL': []});
  });

  it('where its casing was deliberate', () => {
    for (const {locale, name} of [...namesOf(RESTORED), ...namesOf(KEPT)])
      asks(locale, {[name]: []});
  });

  it('where a spelling settles it', () => {
    for (const [text, spelling] of [
      ['ann deboer', 'Deboer'],
      ['ALİ KILIÇ', 'Kılıç'],
      ['ann van dam', 'Van Dam'],
    ])
      expect(explain(text, 'en', [spelling]).doubtful)
        .withContext(text)
        .toBeFalse();
  });

  it('once an alternative has been picked, which then stays', () => {
    const texts = [
      'ann deboer',
      'ann van der berg',
      'ji-sung park',
      'CAN KILIÇ',
      'JOHN SMITH MA',
      'SMITH JA',
    ];
    for (const text of texts)
      for (const picked of explain(text, 'en').alternatives) {
        expect(formatName(picked, {locale: 'en'})).toBe(picked);
        asks('en', {[picked]: []});
      }
  });
});

describe('a doubt', () => {
  it('says how common its spellings are, if enough people with that name were counted', () => {
    const [{spellings, shares}] = explain('ian macdonald', 'en').doubts;
    expect(spellings).toEqual(['MacDonald', 'Macdonald']);
    expect(shares[0]).toBeGreaterThan(0.6);
    expect(shares[1]).toBeGreaterThan(0.1);
    expect(shares[0] + shares[1]).toBeCloseTo(1);
    for (const text of ['ann difazzolo', 'JOHN SMITH MA', 'ΝΙΚΟΣ ΠΑΠΆΣ'])
      expect(explain(text, 'en').doubts[0].shares).withContext(text).toBeUndefined();
  });

  it('has offsets in the formatted name, though that is shorter than the text', () => {
    const {name, doubts} = explain('  i\u0307brahim   deboer', 'en');
    expect(doubts.map(({start, end}) => name.slice(start, end))).toEqual(['DeBoer']);
  });
});

describe('settle', () => {
  const {knowledge} = createRules({locale: 'en'});

  it('formats ordinary words, those that only look prefixed too', () => {
    const cells = ['SMITH', 'dennis', 'MARY ANN', 'Lacasse', 'józef'];
    expect(cells.map((cell) => settle(cell, knowledge))).toEqual([
      'Smith',
      'Dennis',
      'Mary Ann',
      'Lacasse',
      'Józef',
    ]);
  });

  it('leaves what some name would doubt, recase or warn of', () => {
    for (const cell of [
      'lacasse',
      'YILMAZ',
      'ΝΙΚΟΣ',
      'LCSW',
      'cphims',
      'und',
      'Turnverein',
      'Ivаn',
    ])
      expect(settle(cell, knowledge)).withContext(cell).toBeUndefined();
  });
});
