import {explainName, personName} from '../../../src/core.js';
import {namesOf} from '../examples.js';
import {gives, keeps, restores} from '../helpers.js';

// Each name here looks as if a rule applied to it, and is held back by one condition of that rule.

function hasNothingToAdd(locale, texts) {
  for (const {name} of namesOf({texts})) {
    const {alternatives, doubtful} = explainName(name, {locale});
    expect([alternatives, doubtful]).withContext(name).toEqual([[], false]);
  }
}

describe('a word that only looks like a term', () => {
  it('is cased as a name', () => {
    restores({
      cs: 'Jan Mudr Novák; Mudr-Nová Eva; Mudr',
      de: 'Eva Lang-Und Weber; Dr. Univ.-Prof. Eva Lang',
      en: `John D. O. O. Smith; Mary Ann Lee-Ma; Ann Lee-Ag; Ann Lee Or. Smith; Ann J-E-Smith;
        Ann Lee O'Aka Smith; Ann Lee Or, John; Jan Graaf van Dam; Ann She/Wang; Ii Naomasa;
        Anna Berg-Ii; Kim Ki-A.; Kim J-Un; Smith, Ann-Van; Smith, Maria Y; Ann M'Ba Smith;
        Ann Lee F.D. Smith; Ann O'De Luca; John D. B. A. Lee Smith;
        Ann Lee Ja; Ann O'Dr. Smith`,
      nl: 'Jan Graaf Smit',
      und: 'Barış Kadıoğlu III',
    });
    gives('und', {'HALİL KAYA III': 'Halil Kaya III'});
  });

  it('is no qualifier once a comma parts it from the title', () => {
    restores({de: 'Smith, Dr., Phil. A.'});
  });

  it('makes no list of authors of a numeral, and no degree of half of one', () => {
    restores({en: 'Henry Ford II, Wei Li'});
    keeps({en: 'Tom Lind (ph)'});
  });

  it('is no initial if it is a syllable before a full stop', () => {
    restores({ko: 'Ban Ki-moon.'});
  });

  it('gets its capital after the Irish O in Cyrillic too', () => {
    gives('ru', {"Шон О'коннор": "Шон О'Коннор"});
  });

  it('is no small word between names after an initial', () => {
    gives('en', {'Ann J. ko Smith': 'Ann J. Ko Smith'});
  });

  it('is not foreign, among foreign names, if it has a Turkish letter', () => {
    gives('tr', {'JENNIFER KATHLEEN ŞIK': 'Jennifer Kathleen Şık'});
  });

  it('is a third pronoun while it is being typed', () => {
    expect(personName()('ann lee she/her/h')).toBe('Ann Lee she/her/h');
  });

  it('makes no firm of an author or a double name', () => {
    for (const text of ['Roe JA, van Damme AB', 'Anna Berg-Ab'])
      expect(explainName(text).warnings).withContext(text).toEqual([]);
  });

  it('is a term where its neighbours show it', () => {
    restores({
      en: 'John Smith MD Jr; Jane Doe COTA CPA; Van Dam, Jr.',
      es: 'Juan Ruiz, conde de Soto',
    });
    keeps({en: 'Wei Lee MEng'});
    gives('en', {'Jane Doe, PHd': 'Jane Doe, PhD'});
  });

  it('is left a name while it is typed', () => {
    const format = personName({locale: 'en'});
    expect(['ann and mudr', 'Ann TH', 'Ann di '].map(format)).toEqual([
      'Ann and Mudr',
      'Ann Th',
      'Ann di ',
    ]);
  });
});

describe('typed casing', () => {
  it('is kept, without a doubt, where it has a known shape', () => {
    const names = {
      en: `Ann DeSa; Ann deRoy; Ann McX; Ann Lee s/o Bob; Ann Lee b/o Bob; Ali Abd-allah; Ann Lee (editor);
        Ann Lee, MD, editor; Ann Lee xyz. Smith`,
      fi: 'Matti Kylä-äijä',
    };
    keeps(names);
    for (const {locale, name} of namesOf(names))
      expect(explainName(name, {locale}).doubtful).withContext(name).toBeFalse();
  });

  it('is fixed where it has none', () => {
    gives('en', {
      "Ann O'BR": "Ann O'Br",
      'Ann ST James': 'Ann St James',
      'Ann LeeNn': 'Ann Leenn',
      'ann smIthson': 'Ann Smithson',
      'Ann smIth': 'Ann Smith',
      'Ann CorrÊa': 'Ann Corrêa',
      'Ann mary-lou Smith': 'Ann Mary-Lou Smith',
      'john 3Rd SMITH': 'John 3rd Smith',
      'Ann Lee joHnson': 'Ann Lee Johnson',
      'Ann lee-wu Smith': 'Ann Lee-Wu Smith',
      'AB SMITH 3Rd': 'Ab Smith 3rd',
      'Ann DiROCCO': 'Ann DiRocco',
    });
  });
});

describe('an alternative', () => {
  it('is not offered where no casing but one makes sense', () => {
    hasNothingToAdd(
      'en',
      `ann le; ann e. smith; le, ann; al gore; ann smith-jones; ann lee-j.;
      mr. smith; aj. smith; ann la. smith; Jane Doe (deceased); ann ed. smith; louis ix; ann lee ja`,
    );
  });

  it('is not asked about under Turkish rules when the capitals or the word settle it', () => {
    hasNothingToAdd('tr', 'ALİ ERYILMAZ; CAN ÜNALDI');
    expect(explainName('İPEK ALİ ALTIOK', {locale: 'tr'}).name).toBe('İpek Ali Altıok');
  });
});

describe('a short word', () => {
  it('is part of a credential only if it is attached to one', () => {
    restores({en: 'Ann Lee, RN-ACE; Ann Lee-Ace, RN'});
  });

  it('is an initial, and not the abbreviated der, before an ordinary family name', () => {
    gives('de', {'Hans d. Berg': 'Hans D. Berg', 'Hans Berg d. J.': 'Hans Berg d. J.'});
  });

  it('is a damaged numeral after a single name only if no name is spelled so', () => {
    gives('en', {'Henry Viii': 'Henry VIII', 'Tran Vi': 'Tran Vi'});
  });
});
