import {hex, encode, namesOf, read, write} from '../../helpers.js';
import {rows, xlsx} from '../../formats/workbook/helpers.js';
import {results} from '../../review/helpers.js';

describe('The sections of a report', () => {
  const reports = {
    'each under a title and a header of its own': [
      '2. Participants\nName\tFirst Join\tEmail\tRole\nann lee\t9:00\ta@example.org\tOrganizer\n\n3. Activities\nJoin Time\tName\tRole\n9:00\tjohn doe\tAttendee\n',
    ],
    'below a summary that names nobody': [
      'Meeting ID,Topic,Participants\n123,weekly review,2\n\nName (Original Name),User Email\nann lee,a@example.org\njohn doe,\n',
    ],
    'where a later header is the fuller one': [
      'Name,Id\nann lee,1\n\nId,Email,City,Phone,Name\n2,j@example.org,oslo,555,john doe\n',
    ],
    'above a section of things': [
      'Name,Id\nann lee,1\njohn doe,2\n,\nProduct,Price\nusb cable,3\n',
    ],
    'with no gap between them': ['Name,City\nann lee,oslo\nCity,Full name\nrome,john doe\n'],
    'far down a long file': [`Name,Id\nann lee,1\n${',1\n'.repeat(3000)}\nId,Name\n2,john doe\n`],
    'above a footer': [
      '"Name","Id"\n"ann lee","1"\n"john doe","2"\n\n\n"All contacts by owner"\n"Copyright (c) 2000-2024 example.com, inc. All rights reserved."\n',
    ],
    'above a padded footer': [
      'Name,Id,City\nann lee,1,oslo\njohn doe,2,rome\n,,\nexported by admin,,\n',
    ],
    'below an indented line of the header': [
      'Student,ID,Quiz\n    Pisteet Enintään,,10\nann lee,1,9\njohn doe,2,8\n',
    ],
  };
  for (const [title, [text]] of Object.entries(reports)) {
    it(`are found ${title}`, () => {
      const table = read(text);
      expect(namesOf(table)).toEqual(['ann lee', 'john doe']);
      expect(hex(write(table))).toBe(hex(encode(text)));
    });
  }

  it('do not end at a gap, a bare name, or a name that is also a header word', () => {
    const text = 'First,Last,Id\nann,lee,1\n\nnimi,price,\nad,street,\nxolani,,\n';
    expect(results(text)).toEqual(['Ann|Lee', 'Nimi|Price', 'Ad|Street', 'Xolani|']);
  });

  it('leave a repeated header as it is', () => {
    expect(results('id,name\n1,ann lee\n\nid,name\n2,john doe\n')).toEqual([
      'Ann Lee',
      'name',
      'John Doe',
    ]);
  });

  it('take a line with a year for a title only above a gap', () => {
    const startOf = (gap) => read(`Zorba Quux 2024\n${gap}ann lee\njohn doe\n`).sections[0].start;
    expect([startOf('\n'), startOf('')]).toEqual([1, 0]);
  });

  it('may have a header only far down', () => {
    const text = `${'ann lee,1\n'.repeat(150)}\nId,Email,Full name\n2,j@example.org,john doe\n`;
    expect(results(text).slice(-2)).toEqual(['Ann Lee', 'John Doe']);
  });

  it('flag a total, and a row with a cell too many', () => {
    expect(
      results('firm,name,sum\nIBM,JOHN DOE,1\nACME, LLC,ANN LEE,2\n,TOTAL,3\nBBC,TOM RAY,4\n'),
    ).toEqual(['John Doe', ' LLC [shifted]', 'TOTAL [total]', 'Tom Ray']);
  });

  it('take a separator at the end of every row for style', () => {
    expect(results('id,name\n1,ann lee,\n2,john doe,\n')).toEqual(['Ann Lee', 'John Doe']);
  });

  it('never recase a first row that may be a header', () => {
    expect(results('KIPPARI,GASTI\nJOHN SMITH,ann lee\nPETER JONES,mary brown\n')).toEqual([
      'KIPPARI [maybe-header]|GASTI [maybe-header]',
      'John Smith|Ann Lee',
      'Peter Jones|Mary Brown',
    ]);
    expect(results('ROWERS\njohn smith\nann lee\n')[0]).toBe('ROWERS [maybe-header]');
    expect(results('ROWERS\njohn smith\nann lee\n', {headerLine: 0})[0]).toBe('Rowers');
    expect(results('xolani dlamini\njohn smith\nann lee\n')[0]).toBe('Xolani Dlamini');
  });

  it('have no names if each whole row was saved in one cell', () => {
    for (const text of [
      '"Name,Email,City"\n"JOHN SMITH,j@example.org,LEEDS"\n"ann lee,,NYC"\n',
      '"Name;City"\n"ann lee;oslo"\n',
    ]) {
      const [section] = read(text).sections;
      expect([section.isPacked, section.nameColumns]).withContext(text).toEqual([true, []]);
    }
    expect(namesOf(read('"lee, ann"\n"doe,john"\n"ray, tom"\n')).length).toBe(3);
  });
});

describe('A sheet without a header', () => {
  const book = xlsx({
    Members: rows(['ann lee'], ['john doe']),
    Sizes: rows(['zorba quux'], ['quux zorba']),
    Notes: rows(['temitope']),
  });

  it('needs familiar names to pass for people, unless it was chosen', () => {
    expect(namesOf(read(book))).toEqual(['ann lee', 'john doe']);
    expect(namesOf(read(book, {sheet: 'Sizes'}))).toEqual(['zorba quux', 'quux zorba']);
  });
});
