import fc from 'fast-check';
import {formatName} from '../../../src/core.js';
import {describeReview} from '../../../src/messages/reviews.js';
import {formula, rows, xlsx} from '../formats/workbook/helpers.js';
import {isDoubted, results, reviews} from './helpers.js';

describe('The cells of a row', () => {
  const PARTS = 'Title,First,Middle Name,Last,Suffix\n';

  it('are judged as one name', () => {
    const rows = {
      'MR,VAN,,MORRISON,': 'Mr|Van||Morrison|',
      ',LUDWIG,VAN,BEETHOVEN,': '|Ludwig|van|Beethoven|',
      ',Maria,von,Trapp,': '|Maria|von|Trapp|',
      'DR., JOHN ,A,SMITH,JR': 'Dr.|John|A|Smith|Jr',
      'ms,ann,,lee,phd': 'Ms|Ann||Lee|PhD',
      ',Henry,,Ford,III': '|Henry||Ford|III',
      ',THI,,VAN,': '|Thi||Van|',
      ',,,VAN DER BERG,': '|||van der Berg|',
    };
    expect(results(PARTS + Object.keys(rows).join('\n'))).toEqual(Object.values(rows));
  });

  it('keep to the part that their column states', () => {
    expect(results(`${PARTS}SR,JUAN,Y,PEREZ,`, {locale: 'es'})).toEqual(['Sr|Juan|Y|Perez|']);
    expect(results(`${PARTS}M.,ALEX,JEAN,FILS,`, {locale: 'fr'})).toEqual(['M.|Alex|Jean|Fils|']);
  });

  it('keep what only the care in their other cells vouches for', () => {
    expect(results("First,Last\nAA,Bronson\nYannick,M'bone")).toEqual([
      'AA|Bronson',
      "Yannick|M'bone",
    ]);
    expect(results("First,Last\nari,'t hart", {locale: 'nl'})).toEqual(["Ari|'t Hart"]);
  });

  it('have a particle column in lower case, unless the language says otherwise', () => {
    const table = 'Voornaam,Tussenvoegsel,Achternaam\nJAN,VAN DE,BERG\nELS,TE,VELDE\nELS,,VISSER';
    expect(results(table)).toEqual(['Jan|van de|Berg', 'Els|te|Velde', 'Els||Visser']);
    expect(results(`${table}\nJan,Van de,Berg`).at(-1)).toBe('Jan|Van de|Berg');
    expect(results(table, {locale: 'nl-BE'})[0]).toBe('Jan|Van de|Berg');
  });

  it('take a spelling that is stored for the whole name', () => {
    const table = 'Last,First,File As\nHOOKS,BELL,"HOOKS, BELL"\nHOOKS,BEN,';
    expect(results(table, {spellings: ['bell hooks']})).toEqual([
      'hooks|bell|hooks, bell',
      'Hooks|Ben|',
    ]);
  });

  it('belong to the person whom their headers name', () => {
    const table =
      'Parent first name,Student first name,Student last name,Parent last name\nann,bell,hooks,lee';
    expect(results(table, {spellings: ['bell hooks']})).toEqual(['Ann|bell|hooks|Lee']);
  });

  it('agree, whole and in parts', () => {
    expect(
      results('First,Last,Display Name\nMARYANN,LEE,MaryAnn Lee\nMaryAnn,Lee,MARYANN LEE'),
    ).toEqual(['MaryAnn|Lee|MaryAnn Lee', 'MaryAnn|Lee|MaryAnn Lee']);
  });

  it('keep in their parts what their whole name keeps', () => {
    expect(results('First,Last,Display Name\nRavi,KVS,Ravi KVS\nJo,BMW,Ann Lee')[0]).toBe(
      'Ravi|KVS|Ravi KVS',
    );
  });

  it('are left if they repeat the header, far below it', () => {
    const rows = Array.from({length: 600}, (_, i) => `ann,${i % 2 ? 'lee' : 'ray'}`);
    expect(
      results(['vorname,nachname', ...rows, 'vorname,nachname', 'tom,ray'].join('\n')).slice(-2),
    ).toEqual(['vorname|nachname', 'Tom|Ray']);
  });

  it('are corrected though a formula repeats them', () => {
    const book = xlsx({
      A: rows(
        ['First name', 'Last name', 'Full name'],
        ['ANN', 'MCBRIDE', formula('A2&" "&B2', 'ANN MCBRIDE')],
      ),
    });
    expect(results(book)).toEqual(['Ann|McBride|ANN MCBRIDE [formula]']);
  });

  it('may hold two family names', () => {
    const table =
      'Primer apellido,Segundo apellido,Nombre\ngarcia,de la cruz,ana\nlopez,zubiaurre,luis';
    expect(results(table, {locale: 'es', spellings: ['Luis Lopez ZubiAurre']})).toEqual([
      'Garcia|de la Cruz|Ana',
      'Lopez|ZubiAurre|Luis',
    ]);
  });

  it('are left alone with a first cell that is a firm, but not with a later one', () => {
    expect(results('First,Last\nACME LLC,SALES\nANN,ACME LLC')).toEqual([
      'ACME LLC [organisation]|SALES [organisation]',
      'Ann|ACME LLC [organisation]',
    ]);
  });

  it('are left alone together if they name an organisation', () => {
    expect(results('First,Last\nACME,LLC')[0]).toMatch(
      /^ACME \[organisation]\|LLC \[organisation]$/,
    );
  });

  it('may hold a user name that is made of the name', () => {
    expect(results('fullname,displayname\nann lee,alee\nann lee,ann')).toEqual([
      'Ann Lee|alee [user-name]',
      'Ann Lee|Ann',
    ]);
  });

  it('are asked about if one unfamiliar word in capitals stands among whole names', () => {
    const [, firm, person] = reviews('Name\nann lee\nZORBEXIA\nMARIA\njohn doe\ntom ray');
    expect([firm[0].doubts[0].spellings, isDoubted(person)]).toEqual([
      ['Zorbexia', 'ZORBEXIA'],
      false,
    ]);
  });

  it('pass on the warnings about them', () => {
    const [cells] = reviews('First,Last\nj0hn,doe');
    expect(cells.map((cell) => describeReview(cell))).toEqual([
      [jasmine.stringMatching(/^There are digits in/)],
      [],
    ]);
  });

  it('come out as the whole name would, whatever was seen before', () => {
    const given = fc.constantFrom('ann', 'josé luis', 'ismail', 'mary-jane', 'jan');
    const family = fc.constantFrom('lee', 'van der berg', 'mcbride', "o'neil", 'de luca', 'irmak');
    const row = fc.tuple(given, family, fc.constantFrom('en', 'tr', 'nl', 'it'), fc.boolean());
    const property = fc.property(fc.array(row, {minLength: 1, size: 'medium'}), (some) => {
      const rows = some.map(([first, last, locale, shouts]) => [
        ...[first, last].map((text) => (shouts ? text.toUpperCase() : text)),
        locale,
      ]);
      const table = `First,Last,Language\n${rows.map((cells) => cells.join()).join('\n')}`;
      expect(results(table).map((text) => text.replace('|', ' '))).toEqual(
        rows.map(([first, last, locale]) => formatName(`${first} ${last}`, {locale})),
      );
    });
    fc.assert(property, {seed: 11, numRuns: 40});
  });
});

describe('A row as evidence', () => {
  it('takes its rules from its country, or else the usual ones', () => {
    const table =
      'First,Last,Country\nKEVIN,VAN DAM,Belgium\nANNA,VAN DAM,NL\nALİ,KILIÇ,Türkiye\nMARCO,DE ROSA,\n';
    expect(results(table, {locale: 'it'})).toEqual([
      'Kevin|Van Dam',
      'Anna|van Dam',
      'Ali|Kılıç',
      'Marco|De Rosa',
    ]);
  });

  const judged = (other, name = 'IAN,MACDONALD') => {
    const [cells] = reviews(`First,Last,Note\n${name},${other}`);
    return [cells[1].after, isDoubted(cells)];
  };

  it('settles a doubt by the same person in deliberate casing', () => {
    for (const other of [
      'Ian.Macdonald@example.org',
      'I.Macdonald@example.org',
      'IanMacdonald@example.org',
      '"Macdonald, Ian"',
    ])
      expect(judged(other)).withContext(other).toEqual(['Macdonald', false]);
    expect(judged('Ian.MacDonald@example.org')).toEqual(['MacDonald', false]);
    expect(judged('Ann.Van.Berg@example.org', 'ANN,VAN BERG')).toEqual(['Van Berg', false]);
  });

  it('settles none by a relative, by careless casing or by a slip', () => {
    const unaided = judged('x');
    expect(unaided[1]).toBeTrue();
    for (const other of [
      'Flora Macdonald',
      'ian.macdonald@Example.org',
      'IAN.MACDONALD@example.org',
      'Ian MaCdonald',
      'x@Ian.Macdonald.org',
    ])
      expect(judged(other)).withContext(other).toEqual(unaided);
  });

  it('never overrules what was typed with care', () => {
    expect(judged('Ian.MacDonald@example.org', 'Ian,Macdonald')).toEqual(['Macdonald', false]);
  });
});
