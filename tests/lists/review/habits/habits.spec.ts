import {asked, results, reviews} from '../helpers.js';

const GIVEN = 'Ann Peter Maria Carl Emma Hugo Nina Paul'.split(' ');
const FAMILY = 'Wolfe Patel Frost Keller Baker'.split(' ');
const PEOPLE = GIVEN.flatMap((given) => FAMILY.map((family) => [given, family]));

/** What becomes of `names` at the end of a column whose other cells are made by `write`. */
function among(write, names, options) {
  const lines = ['Full name', ...PEOPLE.map(write), ...names].map((line) => `${line};x`);
  return reviews(lines.join('\n'), {isChosen: true, ...options})
    .slice(PEOPLE.length)
    .map(asked);
}
const proper = (person) => person.join(' ');

describe('A column that is nearly all right', () => {
  it('keeps an unusual casing, and offers ours', () => {
    expect(among(proper, ['Jo Gordon-smith', 'joHn Doe', 'Carl WINSLOW'])).toEqual([
      'Jo Gordon-smith ? Gordon-smith/Gordon-Smith',
      'joHn Doe ? joHn/John',
      'Carl WINSLOW ? WINSLOW/Winslow',
    ]);
  });

  it('asks about the whole of a word that it keeps, though the doubt was about half', () => {
    expect(among(proper, ['Jo smith-MACDONALD'])).toEqual([
      'Jo smith-MACDONALD ? smith-MACDONALD/Smith-MacDonald/Smith-Macdonald',
    ]);
  });

  it('still corrects cells in one case, and what programs make', () => {
    expect(
      among(proper, ['ANN TAYLOR', 'john doe', 'Tom Mclain', 'Henry Ford Iii', 'HéLèNe Roux']),
    ).toEqual(['Ann Taylor', 'John Doe', 'Tom McLain', 'Henry Ford III', 'Hélène Roux']);
  });

  it('takes the user’s own spelling without asking', () => {
    expect(among(proper, ['Tom DEvries'], {spellings: ['DeVries']})).toEqual(['Tom DeVries']);
  });

  it('is not one that has few cells, or many slips', () => {
    expect(results('Name\nAnn Lee\nPeter Wolfe\njoHn Doe').at(-1)).toBe('John Doe');
    const careless = (person, i) => (i % 4 ? proper(person) : proper(person).toLowerCase());
    expect(among(careless, ['joHn Doe'])).toEqual(['John Doe']);
  });
});

describe('A column in capitals', () => {
  const capitals = (person) => proper(person).toUpperCase();
  const familyFirst = ([given, family]) => `${family.toUpperCase()} ${given}`;

  it('takes no word for a firm by its capitals', () => {
    expect(among(capitals, ['ABADIA', 'ZICO'])).toEqual(['Abadia', 'Zico']);
    expect(among(proper, ['ZORBEX'])).toEqual(['Zorbex ? Zorbex/ZORBEX']);
    expect(among(capitals, ['BBC', 'ACME LLC'])).toEqual(['BBC', 'ACME LLC']);
  });

  it('offers no family name in capitals, and keeps the care in the given name', () => {
    expect(
      among(familyFirst, ['Anne Marie LE FOLL', 'AL Maria', 'TAYLOR MaryAnn'], {locale: 'fr'}),
    ).toEqual(['Anne Marie Le Foll', 'Al Maria', 'Taylor MaryAnn']);
  });

  it('does so for a family name in a column of its own', () => {
    const table = 'First name,Last name\nAnne Marie,FOLL\nKarim,BA\nMaria,TAYLOR';
    expect(reviews(table).map(asked)).toEqual(['Anne Marie|Foll', 'Karim|Ba', 'Maria|Taylor']);
  });
});

describe('A column where a program gave every word a capital', () => {
  it('asks about particles and prefixes, with the cell as the guess', () => {
    const names = ['Maria Da Silva', 'Jan Van Der Berg', 'Ian Macdonald', 'Ann Lee (Guest)'];
    expect(among(proper, names, {locale: 'pt'})).toEqual([
      'Maria Da Silva ? Da Silva/da Silva',
      jasmine.stringMatching(/^Jan Van Der Berg \? Van Der Berg\/.*van der Berg/),
      'Ian Macdonald ? Macdonald/MacDonald',
      'Ann Lee (Guest)',
    ]);
  });

  it('is not one with a single such name, or with a particle in lower case', () => {
    expect(among(proper, ['Maria Da Silva'], {locale: 'pt'})).toEqual(['Maria Da Silva']);
    const names = ['Maria Da Silva', 'Jan Van Der Berg', 'Ana de Souza'];
    expect(among(proper, names, {locale: 'pt'})).toEqual(names);
  });
});

describe('The list’s own careful spellings', () => {
  const doubtOf = (...rows) =>
    reviews(['Full name', 'JACK MACDONALD', ...rows].join('\n'))[0][0].doubts[0];

  it('are the guess when they agree, which is still asked', () => {
    expect(doubtOf('ann lee').spellings).toEqual(['MacDonald', 'Macdonald']);
    const {spellings, uses} = doubtOf('Ann Macdonald', 'Ann Macdonald', '"Macdonald, Tom"');
    expect([spellings, uses]).toEqual([
      ['Macdonald', 'MacDonald'],
      [3, 0],
    ]);
  });

  it('leave the guess when they differ', () => {
    const {spellings, uses} = doubtOf('Ann Macdonald', 'Tom Macdonald', 'Eva MacDonald');
    expect([spellings, uses]).toEqual([
      ['MacDonald', 'Macdonald'],
      [1, 2],
    ]);
  });

  it('say nothing of a family name by a given name', () => {
    expect(doubtOf('Macdonald Carey').uses).toBeUndefined();
  });

  it('count across sections, and for particles', () => {
    const text =
      'First name,Last name\nANN,VAN DER BERG\nann,lee\n\nFirst name,Last name\nTom,Van Der Berg\ntom,ray';
    expect(results(text)[0]).toBe('Ann|Van Der Berg');
  });
});
