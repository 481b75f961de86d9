import {headerKind, readHeader} from '../../../../src/lists/layout/words/header-kind.js';
import {listedWords} from '../../../../src/lists/layout/words/header-words.js';

describe('A header', () => {
  const readings = {
    'name-part given': [
      'First name',
      'CAND_FIRST_NM',
      'nameFirst',
      'Name (first)',
      'Vornamen',
      'name_first_en',
      'First and middle name',
      'User first name',
    ],
    'name-part middle': ['Toinen nimi', '中間名', 'CAND_MID_NM', 'По батькові'],
    'name-part family': [
      'cogn',
      'Фамилии',
      'Soyadı',
      'Surname as on ID',
      'playerlastname',
      'Xyzsurname',
      'Apellido paterno',
      'ID card surname',
    ],
    'name-part full': ['Nom et prénom', 'First and last name', 'Full name (as on ID)', 'Họ và tên'],
    'person-name': [
      'Kundenname',
      'NM_CANDIDATO',
      'Nama Ayah',
      'Pelaaja nimi',
      'Team captain name',
      'First author name',
      'Your name',
      '選手名',
    ],
    name: ['Name', 'Names', 'Name (required)', 'Name (as on ID)', 'Nimi'],
    'name family': ['sn', 'Last', 'Family'],
    'some-name': [
      'Card name',
      'bioname',
      'nom_x',
      'Winner of stage',
      'Guest list x',
      'Name of team captain',
    ],
    'some-name given': ['Parent first'],
    person: ['Customer', 'Candidatas', 'Kandidatin', 'Team captain', 'Title holder', 'Job owner'],
    affix: ['Title', 'Provider Name Prefix Text', 'Contact name suffix'],
    other: [
      'City',
      'Customer ID',
      'customerID',
      'Kundennummer',
      'schoolname',
      'First team name',
      'Contact email',
      '会社名',
      'Local authority',
    ],
    'other family': ['Surname code'],
    '': [
      'Zq',
      'First round',
      'Kino',
      'Hostilities',
      'Rider'.repeat(30),
      'name@example.org',
      'Xyzlead',
    ],
  };
  for (const [reading, headers] of Object.entries(readings)) {
    it(`is read as ${reading || 'nothing'}`, () => {
      for (const header of headers) {
        const {kind, part} = readHeader(header);
        expect([kind, part].join(' ').trim()).withContext(header).toBe(reading);
      }
    });
  }

  it('has the same owner as the other half of its name', () => {
    expect(
      ['nom_x', 'Prénom de x', 'nom_z', 'x', 'Name prefix'].map((one) => readHeader(one).owner),
    ).toEqual(['x', 'x', 'z', undefined, undefined]);
  });

  it('is not seen in a name or a state that only looks like one', () => {
    expect(['Stadler', 'Pastore', 'Elevar', 'MI', 'SN'].map(headerKind).filter(Boolean)).toEqual(
      [],
    );
    expect(['Kundenname', 'Stadt', 'Ad'].map(headerKind)).toEqual(['person-name', 'other', 'name']);
  });
});

describe('The table of header words', () => {
  it('gives no word two meanings', () => {
    const meanings = new Map(listedWords());
    expect(listedWords().filter(([word, meaning]) => meanings.get(word) !== meaning)).toEqual([]);
  });
});
