import {read} from '../../helpers.js';

/** Each column that is not left alone: `2 given` if it is chosen, and `2 given?` if it is offered. */
function outcomes(text) {
  const [{nameColumns, offeredColumns}] = read(text).sections;
  return [...nameColumns, ...offeredColumns]
    .sort((a, b) => a.index - b.index)
    .map(
      (column) => `${column.index + 1} ${column.part}${nameColumns.includes(column) ? '' : '?'}`,
    );
}

/** A table of `header` over a column of `values`, and columns of numbers. */
const under = (header, values, numbers = 1) =>
  [
    header + ',Id'.repeat(numbers),
    ...values.map((value, i) => value + `,${i}`.repeat(numbers)),
  ].join('\n');

const NIGERIANS =
  'oluwaseun ogunbanjo,temitope akinwande,chukwuemeka nwachukwu,ngozi onyekwere,adebimpe oyelaran,folasade fashola,nkechi anyanwu,olumide adegbite,ifeoma okeke,babajide ogunleye,yetunde afolabi,chiamaka nnamani,abimbola olatunji,uchenna ezeani'.split(
    ',',
  );
const TOWNS = 'Sapporo Niigata Kanazawa Okayama Radom Kielce Opole Legnica Adana Bursa'.split(' ');

describe('The score of a column', () => {
  it('holds no unfamiliar name against it, however many there are', () => {
    for (let count = 1; count <= NIGERIANS.length; count++) {
      const names = NIGERIANS.slice(0, count);
      expect(outcomes(under('Name', names)))
        .withContext(`${count} names`)
        .toEqual(['1 full']);
      expect(outcomes(names.join('\n')))
        .withContext(`${count} names`)
        .toEqual(['1 full']);
    }
    expect(
      outcomes(under('Name', ['王伟', '李娜', '张敏', '刘洋', '陈静', '杨勇', '赵磊'])),
    ).toEqual(['1 full']);
  });

  it('bears a household with one unfamiliar family name', () => {
    const household = ['ngozi', 'ifeoma', 'uchenna', 'nkechi'].map((given) => `${given} nwachukwu`);
    expect(outcomes(under('Name', household))).toEqual(['1 full']);
  });

  it('knows Cyrillic and Greek names by their Latin letters', () => {
    expect(
      outcomes(
        under('Zq', [
          'ΝΙΚΟΛΑΟΣ',
          'ΣΟΦΙΑ',
          'ΧΡΗΣΤΟΣ',
          'Тамара',
          'Вадим',
          'Роман',
          'Марина',
          'Антон',
        ]),
      ),
    ).toEqual(['1 full']);
  });

  it('offers what it is unsure of, with the first distinct values', () => {
    const [section] = read(under('Name', [TOWNS[0], '', ...TOWNS], 10)).sections;
    expect(section.nameColumns).toEqual([]);
    expect(section.offeredColumns).toEqual([section.columns[0]]);
    expect(section.offeredColumns[0].samples).toEqual(TOWNS.slice(0, 3));
    expect(outcomes('First name,Last name,Zq\nann,lee,victoria\njohn,smith,zorba')).toEqual([
      '1 given',
      '2 family',
      '3 full?',
    ]);
  });

  const things = {
    'a category': Array.from({length: 40}, (_, i) => ['Senato', 'Assemblea'][i % 2]),
    codes: ['PHO', 'LAS', 'MIN', 'SEA', 'NYL', 'WAS'],
    slugs: ['anna-felsbach', 'peter-kornwald', 'martin-eschgrund'],
    'towns with their states': ['"Reno, NV"', '"Troy, NY"', '"Ames, IA"'],
    'places with one word in common': TOWNS.map((town) => `Gmina ${town}`).concat(
      TOWNS.map((town) => `Gmina ${town}ka`),
    ),
    sentences: ['ann met john and mary near peter', 'john saw mary then ann then tom'],
    'public houses': ['the godfather', "mary's place", 'the hobbit'],
  };
  for (const [title, values] of Object.entries(things)) {
    it(`does not choose ${title}`, () => {
      expect(outcomes(under('Zq', values))).not.toContain('1 full');
    });
  }

  it('does not even offer a category, or a column whose header says what it is', () => {
    expect(outcomes(under('Zq', things['a category'], 3))).toEqual([]);
    expect(outcomes(under('City', TOWNS))).toEqual([]);
  });

  it('looks past what stands beside a name, and past damage and placeholders', () => {
    expect(
      outcomes(
        under('Zq', ['ANN LEE - MDB/MA', 'john doe <j@example.org>', 'Mary Brown (Team 12)']),
      ),
    ).toEqual(['1 full']);
    expect(
      outcomes(under('Name', ['JosÃ© Lee', '<b>ann</b>', 'n/a', '#REF!', '=A1', 'ann lee'])),
    ).toEqual(['1 full']);
  });

  it('takes a town for a family name beside a given name, and bears an odd value', () => {
    expect(outcomes(under('Name', ["ann o'neil", 'PAUL LEEDS', 'leeds', 'Eva Roth'], 5))).toEqual([
      '1 full',
    ]);
    expect(
      outcomes(under('Name', ['Victoria Road', 'Albert Avenue', 'Charlotte Lane'])),
    ).not.toContain('1 full');
  });

  it('takes a clear header at its word, but not over many numbers', () => {
    expect(outcomes(under('Surname', ['12']))).toEqual(['1 family']);
    expect(outcomes(under('Middle name', [...'abcdefghjk']))).toEqual(['1 middle']);
    expect(outcomes(under('Surname', ['1', '0', '1', '1', '0']))).toEqual([]);
  });

  it('chooses an empty column by its header alone', () => {
    expect(outcomes('Name,Owner,Zq,Surname\n')).toEqual(['1 given', '4 family']);
    expect(outcomes('')).toEqual(['1 full']);
  });
});

describe('The neighbours of a column', () => {
  const ROWS = 'ann,zorbex\njohn,quuxby\nmary,xulubo\npeter,vuxtel';

  it('show family names beside given names', () => {
    expect(outcomes(`First name,Zq\n${ROWS}`)).toEqual(['1 given', '2 family']);
    expect(outcomes(ROWS)).toEqual(['1 given', '2 family']);
    expect(outcomes(`First name,City\n${ROWS}`)).toEqual(['1 given']);
  });

  it('lend nothing to a third column, once a name has both its halves', () => {
    const rows = ['smith,ann', 'jones,john', 'brown,mary', 'patel,peter']
      .map((name, i) => `${name},${TOWNS[i]}`)
      .join('\n');
    expect(outcomes(`Surname,First name,Zq\n${rows}`)).toEqual(['1 family', '2 given', '3 full?']);
    expect(outcomes(rows).filter((one) => !one.endsWith('?'))).toEqual(['1 family', '2 given']);
  });

  it('pair headers with the same owner', () => {
    expect(outcomes('nom_x,Id,prénom_x\nDU PIN,1,zorba\nLE CAR,2,quux')).toEqual([
      '1 family',
      '3 given',
    ]);
    expect(outcomes('givenName,Id,sn\nzorba,1,SALES')).toEqual(['1 given', '3 family']);
    expect(outcomes('Nom de la ville,Id,Prénom\noslo,1,ann')).toEqual(['3 given']);
  });

  it('do not pair a plant’s name and family, or a name and a nickname', () => {
    expect(
      outcomes('Name,Family,Genus\nBirke,BETULACEAE,Betula\nAhorn,SAPINDACEAE,Acer').filter(
        (one) => !one.endsWith('?'),
      ),
    ).toEqual([]);
    expect(outcomes('Name,Nickname\nann lee,annie\njohn doe,jack')[0]).toBe('1 full');
  });

  it('show a name that is made of two other cells', () => {
    const rows = Array.from({length: 30}, (_, i) => [
      `zq${'x'.repeat(i % 6)}ud`,
      `vu${'x'.repeat(i % 5)}el`,
    ]);
    const table = (third) =>
      `First name,Surname,Label\n${rows.map((row) => [...row, third(row)]).join('\n')}`;
    expect(outcomes(table((row) => row.join(' ')))).toContain('3 full');
    expect(outcomes(table((row) => `${row[0]} k${row[1]}`))).not.toContain('3 full');
  });
});

describe('A column', () => {
  const first = (text) => read(text).sections[0].columns[0];

  it('holds whole names only if most have several words, and it is no part of a name', () => {
    const contents = ['Name\nann lee', 'Name\nann', 'Surname\ngarcia lopez'].map(
      (text) => first(text).content,
    );
    expect(contents).toEqual(['whole-names', undefined, undefined]);
  });

  it('holds things if its values say so, unless it is chosen', () => {
    const contents = ['City\noslo', 'City\nzorba', 'Surname\noslo'].map(
      (text) => first(text).content,
    );
    expect(contents).toEqual(['things', undefined, undefined]);
  });

  it('holds titles only under such a header, and beside names', () => {
    expect(outcomes('Note,Name\nMr,ann lee')).toEqual(['2 full']);
    expect(outcomes('Title,City\nMr,oslo')).toEqual([]);
  });

  it('holds the part that its partner’s header leaves, whatever its values', () => {
    expect(outcomes('Name,First name\npeter,ann\nthomas,john')).toEqual(['1 family', '2 given']);
  });

  it('is no half of a name beside one that was not chosen, or that holds whole names', () => {
    expect(outcomes('Name,Zq\nann,Sapporo 1\njohn,Radom\nmary,Opole 2\npeter,Lahti 3')[0]).toBe(
      '1 full',
    );
  });
});
