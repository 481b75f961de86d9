import {explainName, formatName, personName} from '../../../src/core.js';
import {isPlaceholder} from '../../../src/names/casing/non-names/placeholders.js';
import {gives, restores} from '../helpers.js';

/** Expects each text to stay as it is beside a name, while the name is corrected. */
function staysBeside(names, texts) {
  for (const name of names)
    for (const text of texts) gives('en', {[`${name} ${text}`]: `Tom Lind ${text}`});
}

describe('a word with something in it that names do not hold', () => {
  const damaged = [
    ...String.raw`Kate?ina ?ukasz MAR?A j0hn SM1TH Ram\'{o}n K{\"o}hler Jos\u00e9 ann\nhall E:son
      m&uuml;ller o&#39;brien Hall_x000D_ jos%C3%A9 M√ºller Ren├⌐e MĂĽller WĂłjcik ÅžULE ÃŽLE
      Ã–stberg РЎРІРёРЅ marie-h?l?ne`.split(/\s+/),
    'm\ufffdller',
    'jo\u200bhn',
    'Fran{\\c c}ois',
  ];

  it('stays as it is, with a warning, while the other words are corrected', () => {
    for (const word of damaged) {
      gives('en', {
        [word]: word,
        [`${word} NOVAK`]: `${word} Novak`,
        [`eva ${word}`]: `Eva ${word}`,
      });
      expect(explainName(word).warnings).withContext(word).not.toEqual([]);
    }
  });

  it('still counts as part of the name', () => {
    gives('nl', {'J?RG VAN DAM': 'J?RG van Dam'});
  });

  it('is not one with a footnote mark, or two names in capitals', () => {
    gives('en', {
      '†JOHN SMITH*': '†John Smith*',
      'ATTN: JOHN SMITH': 'Attn: John Smith',
      '\u200eann lee': '\u200eAnn Lee',
      'ANNA\\NINA': 'Anna\\Nina',
      'ALI@ABU BAKAR': 'Ali@Abu Bakar',
    });
    restores({ro: 'Ion Păşcan', sk: 'Ján Päťko', uk: 'Сірі Рій'});
  });
});

describe('beside a name', () => {
  it('ids, handles and addresses keep their case', () => {
    staysBeside(
      ['TOM LIND', 'tom lind', 'Tom Lind'],
      `(jh2041); (abc123); [ROOM 12]; s10122; @tlind; #team; (tlind); (TLIND); (t.lind); - tlind;
        tom.lind; <Tom@Example.org>; <b>; https://example.org/Tom?a=b; WWW.EXAMPLE.DE; EXAMPLE.ORG;
        ID 2041; ca. 1120; {first name}`.split(/;\s+/),
    );
    staysBeside(['TOM LIND', 'Tom Lind'], ['tlind', '(lindwurm)']);
    gives('en', {'a123 JOHN SMITH': 'a123 John Smith'});
  });

  it('codes keep their case', () => {
    staysBeside(
      ['TOM LIND', 'tom lind', 'Tom LIND'],
      `(GER); (ger); (COL); (OH); (R-OH); (REP-OH); (D-Calif.); (USA, GER); (PSOL); (TeamGB); - PT;
        (NYU Stern); (GBR); (NED); (R AL); (D MD); (I VT); (HR UK); - MDB/MA; - DEM/MS; - PODEMOS/PR; - PC DO B/BA; - PT - SP; PSDB/MA; R-OH`.split(
        /;\s+/,
      ),
    );
    gives('en', {
      'BRANDT Katrin (UNICEF)': 'Brandt Katrin (UNICEF)',
      'LIND (GER)': 'Lind (GER)',
      'LIND (R AL)': 'Lind (R AL)',
      'lind (gab)': 'Lind (Gab)',
      'edward lind (ned)': 'Edward Lind (Ned)',
      'Jo (UCLA)': 'Jo (UCLA)',
      'tom lind (NASA)': 'Tom Lind (NASA)',
      'Robert (BOB) Smith': 'Robert (Bob) Smith',
    });
  });

  it('nicknames, second names and credentials are still corrected', () => {
    restores({
      en: `Robert Smith (Bob); Robert Smith (Bobby); Gabriel (Gab) Smith; Anna Berg (Jo-Ann);
        Anna Berg (Min-Ho); Mary Smith - Jones; Mary Smith - Lee; Tom Lind (Mrs); Tom Lind (PhD);
        Tom Lind (Jr); Tom Lind (III); Tom Lind (J-P); Anna Berg (nee Fox); Tom Lind Mr/Mrs; Lind (Bob);
        Tom Lind (J Lee); Tom Lind (Mr Fox); Tom Lind (J Smith); Edward (Ned) Lind`,
    });
  });

  it('they do not hide where the name ends', () => {
    gives('en', {'ANN LEE MD <ann@example.org>': 'Ann Lee MD <ann@example.org>'});
  });

  it('a code is not assumed while its word is being typed', () => {
    expect(personName()('MARY SMITH - JON')).toBe('Mary Smith - Jon');
    expect(personName()('mary smith - dav')).toBe('Mary Smith - Dav');
  });
});

describe('a placeholder', () => {
  const texts = [
    'not applicable',
    'unknown',
    'UNKNOWN',
    'n/a',
    'NA',
    '(none)',
    'unbekannt',
    'k.A.',
  ];

  it('stays as it is', () => {
    for (const text of texts) expect([formatName(text), isPlaceholder(text)]).toEqual([text, true]);
  });

  it('stays beside a name only if nobody is called so', () => {
    gives('en', {'smith, not known': 'Smith, not known', 'JOHN UNKNOWN': 'John UNKNOWN'});
    restores({en: 'Na Kim; Ann Null; Tom Missing; Blank'});
    expect(['Na', 'Null', 'Ann Unknown'].filter(isPlaceholder)).toEqual([]);
  });

  it('is not assumed while typing', () => {
    expect(personName()('none')).toBe('None');
  });
});
