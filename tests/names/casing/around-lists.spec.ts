import {explainName} from '../../../src/core.js';
import {gives, keeps, restores} from '../helpers.js';

const isDoubtful = (text, locale = 'en') => explainName(text, {locale}).doubtful;

describe('a firm in a list', () => {
  it('keeps its spelling with no ordinary word in it', () => {
    keeps({
      cs: 'ABB s.r.o.; ČEZ, a.s.',
      de: 'ADAC e.V.',
      en: "PwC LLP; easyJet plc; Acme SpA; MARY'S Bakery LLC; NASA Ames Research Center",
      fr: 'SCI Les Lilas; SAS Roux',
    });
  });

  it('is still mended after Caps Lock or a slow Shift key', () => {
    gives('en', {'aCME LLC': 'Acme LLC', 'ACme LLC': 'Acme LLC', 'ACME llc': 'Acme LLC'});
  });

  it('gets its abbreviations and small words back', () => {
    restores({
      en: `Acme (UK) Ltd; Acme USA Inc.; AT&T Inc.; Acme IT Services; Acme ULC; Acme PJSC;
        University of Texas at Austin; Institute on Aging`,
      es: 'Ruiz SAS; Hotel La Paz Ltda',
      fr: 'Association pour la Paix; Roux et Fils; EDF SA',
      it: 'Università degli Studi di Roma',
    });
    expect(isDoubtful('toys for us ltd')).toBeTrue();
    gives('en', {"Mary'S Bakery Llc": "Mary's Bakery LLC"});
    gives('de', {'Weber Gmbh & Co. Kg': 'Weber GmbH & Co. KG'});
  });
});

describe('an everyday word beside a name', () => {
  it('stays in lower case if it was typed so', () => {
    keeps({
      de: 'Uwe Kern und andere; Uwe Kern i.A.; i.V. Uwe Kern; z. Hd. Uta Kern',
      en: `Ann Webb and others; John Webb and wife; John Webb & family; Ann Webb via Tom Hill;
        edited by Ann Webb; attributed to John Webb; John Webb the younger; Webb v Hill`,
      es: 'don Juan Ruiz; fray Luis de León',
      fr: 'feu Jean Roux; Jean Roux, s.j.',
      pl: 'o. Jan Kos OP; Jan Kos s. Piotra',
    });
  });

  it('is a name where one belongs, or in another language', () => {
    gives('en', {
      'John elder': 'John Elder',
      'Mary Ann younger': 'Mary Ann Younger',
      'don Paul Smith': 'Don Paul Smith',
    });
  });
});

describe('a title or a degree', () => {
  it('is restored with a digit in it, or before any name', () => {
    restores({
      de: 'cand. med. Uta Kern; StB Uwe Kern; Uwe Kern d. Ä.',
      en: '1LT John Webb; PO2 John Webb; A1C John Webb; c/o Ann Webb; John Webb TTEE',
    });
  });

  it('is kept if no table has it, or only that of another country', () => {
    keeps({de: 'Uwe Kern, SPD', en: 'SrA John Webb; Ann Webb MIoD; Ann Webb, CSC'});
  });

  it('is kept beside one that no table has', () => {
    keeps({en: 'Ann Webb CEng FIEE; Ann Webb AssocRICS'});
  });

  it('gives way to a name that is spelt the same', () => {
    keeps({de: 'Rain Tamm; RAin Uta Kern'});
    expect(isDoubtful('ens peter')).toBeTrue();
  });

  it('is doubtful where it may be a given name in capitals', () => {
    expect(isDoubtful('Garcia Lopez, MARIA')).toBeTrue();
    expect(isDoubtful('Jane Doe, FASE')).toBeFalse();
  });

  it('is not found in a list of authors', () => {
    restores({en: 'Webb AB, Hill CD, Ma Y; Webb A, Hill C, Ma Y, Do T'});
  });
});
