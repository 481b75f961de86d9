import {namesOf, read} from '../../helpers.js';

const headers = (text, options) =>
  read(text, options).sections[0].columns.map(({header}) => header);
const SURVEY = [
  'StartDate,RecipientFirstName,Q1,Q2',
  'Start Date,Recipient First Name,What is your name?,Zq',
  '"{""ImportId"":""a""}","{""ImportId"":""b""}","{""ImportId"":""c""}","{""ImportId"":""d""}"',
  '2025-01-01,ann,ann lee,3',
].join('\n');

describe('A header of several rows', () => {
  const tables = {
    'parts under a name': [
      'No,Name,,Fee\n,First,Last,\n1,ann,lee,10',
      ['No', 'First', 'Last', 'Fee'],
      ['ann', 'lee'],
    ],
    'a lower row that says more': [
      'RespondentID,Your name,,Score\n,First name,Last name,Response\n1,ann,lee,10',
      ['RespondentID', 'First name', 'Last name', 'Score'],
      ['ann', 'lee'],
    ],
    'whose name it is': [
      'Id,Company,Contact,Fee\n,Name,Name,\n1,john lewis,ann lee,2',
      ['Id', 'Company Name', 'Contact Name', 'Fee'],
      ['ann lee'],
    ],
    'two languages': ['姓名,电话\nName,Phone\nann lee,1', ['姓名', '电话'], ['ann lee']],
    'a survey’s kind of answer': [
      'Id,Your name\n,Open-Ended Response\n1,ann lee',
      ['Id', 'Your name'],
      ['ann lee'],
    ],
    'a survey’s questions and ids': [
      SURVEY,
      ['Start Date', 'Recipient First Name', 'What is your name?', 'Zq'],
      ['ann', 'ann lee'],
    ],
  };
  for (const [title, [text, wanted, names]] of Object.entries(tables)) {
    it(`is one header, with ${title}`, () => {
      expect(headers(text)).toEqual(wanted);
      expect(namesOf(read(text))).toEqual(names);
    });
  }

  it('calls a column what the user calls it', () => {
    expect(headers(SURVEY, {knownHeaders: ['q1']})[2]).toBe('Q1');
  });

  it('takes the row above for a column that would have no header', () => {
    expect(headers('Fee,Zq,,\n,First name,Last name,City\n1,ann,lee,oslo')[0]).toBe('Fee');
    expect(headers('Zq,Zr,,\n,First name,Last name,City\n1,ann,lee,oslo')[0]).toBeUndefined();
  });

  it('joins “Name” only to a word that says whose it is', () => {
    expect(
      headers('Id,Zq,Nom,Fee,City\n,Name,Name,,\n1,ann lee,john doe,2,oslo').slice(1, 3),
    ).toEqual(['Name', 'Nom']);
  });

  it('takes no row of details above it', () => {
    expect(headers('Class,5B\nName,Grade\nann lee,1')).toEqual(['Name', 'Grade']);
  });

  it('takes no row of people below it', () => {
    for (const text of ['Name,City\nnimi,zorba', 'Name,Zq,Fee\nnimi,city,'])
      expect(namesOf(read(`${text}\nann lee,x`))[0])
        .withContext(text)
        .toBe('nimi');
    expect(namesOf(read('Student,Id\nxolani dlamini,1\nann lee,2')).length).toBe(2);
    expect(namesOf(read('First,Last\nnimi,zorba\nann,lee'))[0]).toBe('nimi');
    expect(namesOf(read('Name,Note\nann lee,Full name'))).toEqual(['ann lee']);
    expect(namesOf(read('Name,Note,Id\nxolani dlamini,Full name,1'))).toEqual(['xolani dlamini']);
  });

  it('takes no indented row that is like the others, or has a name', () => {
    const count = (text) => namesOf(read(text)).length;
    expect(count('Student,Id\n  xolani dlamini,1\n  ann lee,2\n  john doe,3')).toBe(3);
    expect(count('Student,Id\n  ann lee,1\nmary brown,2\njohn doe,3')).toBe(3);
    expect(count('Name,Id\n  xolani dlamini,1\nmary brown,2\njohn doe,3')).toBe(3);
  });
});

describe('The header', () => {
  const rowOf = (text) => read(text).sections[0].headerRow;

  it('may hold a word that is a name', () => {
    expect(rowOf('Year,Zq,Green jersey\n2022,lure,ann lee\n2023,meaux,john doe')).toBe(0);
    expect(rowOf('State,Bill,Category,Status\nohio,a b,c d,e f')).toBe(0);
  });

  it('may hold years', () => {
    expect(rowOf('player,2019,2020\nann lee,1,2\njohn doe,3,4')).toBe(0);
  });

  it('is not a row of data with a header’s word in it', () => {
    for (const text of [
      'coach,ann lee,1\nguest,john doe,2',
      'xolani dlamini,MI,1\njohn doe,OH,2',
      'ann lee,absent\njohn doe,2\nmary brown,3',
      'ann,lee,1\nnimi,smith,2\njohn,doe,3',
    ])
      expect(rowOf(text)).withContext(text).toBeUndefined();
  });
});
