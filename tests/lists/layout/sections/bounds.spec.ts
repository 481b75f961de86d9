import {read} from '../../helpers.js';

/**
 * Each section as the lines of its header, its first row and its last: `1:2-3`, or `1-3` without a
 * header. A question mark says that the first row may be one. A slash in `text` ends a line.
 */
function bounds(text, options) {
  const table = read(text.replaceAll('/', '\n'), options);
  const describe = ({headerRow, start, end, mayStartWithHeader}) =>
    (headerRow === undefined ? '' : `${table.line(headerRow)}:`) +
    `${table.line(start)}-${table.line(end - 1)}${mayStartWithHeader ? '?' : ''}`;
  return table.sections.map(describe).join(' ');
}

function checkAll(cases) {
  for (const [title, text, wanted] of cases)
    it(title, () => {
      expect(bounds(text)).toBe(wanted);
    });
}

const LIST = 'ann lee/john doe/mary brown';
const TABLE = 'Name,Id,City,Fee/ann lee,1,oslo,5/john doe,2,rome,5/mary brown,3,bern,5';
const LONG = `Name,Id/${'ann lee,1/'.repeat(600)}`;

describe('The top of a plain list', () => {
  checkAll([
    ['has a title that ends in a colon', `Rowers:/${LIST}`, '2-4'],
    ['has a title with a year, above a gap', `Regatta 2024//${LIST}`, '3-5'],
    ['has no title with a year, without the gap', `xolani dlamini 2024/${LIST}`, '1-4?'],
    ['has no title in a name above a gap', `xolani dlamini//${LIST}`, '1-5'],
    ['has no title in a name with a title’s word', `anna list/${LIST}`, '1-4'],
    ['has no title in a formula or an address', `=list/list@example.org/${LIST}`, '1-5?'],
    ['has no title in an address', `list@example.org/${LIST}`, '1-4'],
    ['has a word for people as its header', `Student/${LIST}`, '1:2-4'],
    ['has a word for things as its header, above no names', 'City/zorba/quux', '1:2-3'],
    ['has no header in a word that may be a name among names', `Price/${LIST}`, '1-4'],
    ['has no header in a later word for people', `zorba quux/Student/${LIST}`, '1-5'],
    ['has no header in two words without “name”', `xolani student/${LIST}`, '1-4?'],
    ['has no header with a digit', `Name 2/${LIST}`, '1-4?'],
    ['has “Name” below any one line', `Zorba quux/Name/${LIST}`, '2:3-5'],
    ['has no other header below a line that may be a name', `zorba quux/Nimi/${LIST}`, '1-5'],
    ['has no header below two such lines', `zorba quux/quux zorba/Name/${LIST}`, '1-6'],
    ['has a header below those and a gap', `zorba quux/quux zorba//Nimi/${LIST}`, '4:5-7'],
    ['has no header below a name that we know', `tom hall/Name/${LIST}`, '1-5'],
  ]);
});

describe('The top of a table', () => {
  checkAll([
    ['has a title without a header', 'Q3 2024 (draft)/ann lee,1/john doe,2', '2-3'],
    ['has a header of unknown words over numbers', 'Zq,Zr/ann lee,1/john doe,2', '1:2-3'],
    [
      'has none in a code over codes',
      'zorba,AB-1234,x/ann lee,AB-2345,x/john doe,AB-3456,x',
      '1-3',
    ],
    ['has none in a blank over numbers', 'zorba quux,,x/ann lee,1,/john doe,2,', '1-3?'],
    [
      'has none in a later row of text over numbers',
      'ann lee,1/zorba,absent/john doe,2/tom ray,3',
      '1-4',
    ],
    [
      'has none in a short row of text over numbers',
      'zorba,absent/ann lee,1,x/john doe,2,x',
      '1-3?',
    ],
    ['has a header that says “name” among numbers', 'Name,1,2,3/ann lee,4,5,6', '1:2-2'],
    ['has one later only if it outweighs its data', 'ann,lee,1/nimi,2,3/john,doe,4', '1-3'],
    ['has one with a single known word', 'City,Zq/oslo,ann lee/rome,john doe', '1:2-3'],
    ['has none in a later row with one', 'ann lee,oslo/zorba,city/john doe,rome', '1-3'],
    ['has none in a phrase with one', 'zorba quux,new city/ann lee,oslo/john doe,rome', '1-3?'],
    ['has none in a lone cell', 'City/ann lee,oslo/john doe,rome/tom ray,bern', '1-4?'],
    ['has none in a later word for people', 'zorba,1,2/quux,coach,3/xolani,4,5', '1-3'],
    ['has none in a word for things among numbers', 'zorba,city,1,2/ann lee,oslo,3,4', '1-2'],
    [
      'has a row above that heads a bare column',
      'Fee,Zq,/,First name,Last name/1,ann,lee',
      '2:3-3',
    ],
    [
      'has at most three rows of header',
      `Full name,Zq${'/Your name,Zq'.repeat(3)}/ann lee,1`,
      '1:4-5',
    ],
    ['has details above its header', `Name:,Spring/By,Zq/${TABLE}`, '3:4-6'],
    ['has an earlier section of people', `Guest,Fee/tom ray,1//${TABLE}`, '1:2-2 4:5-7'],
    ['has no earlier section of things', `City,Fee/oslo,1//${TABLE}`, '4:5-7'],
  ]);

  it('has the header that the user gives, which must be a row', () => {
    expect(bounds(`Guest,Fee/tom ray,1//${TABLE}`, {headerLine: 4})).toBe('4:5-7');
    for (const headerLine of [2, 9])
      expect(() => bounds('Name//ann lee', {headerLine})).toThrowError(/no-header/);
  });
});

describe('A first row that may be a header', () => {
  checkAll([
    ['is unfamiliar above familiar names', 'zorba,quux/ann,lee/john,smith/mary,brown', '1-4?'],
    ['is not the only row', 'zorba', '1-1'],
    ['has no number', 'zorba,1/ann lee,2/john doe,3', '1-3'],
    ['has no value that comes again', 'zorba,oslo/ann lee,oslo/john doe,rome', '1-3'],
    ['may have a blank that comes again', 'zorba,,x/ann lee,,y/john doe,,z', '1-3?'],
    ['is not a familiar name', `ann/${LIST}`, '1-4'],
    ['is not half a familiar name', 'ann,zorba/john,smith/mary,brown/peter,jones', '1-4'],
    ['is not unfamiliar among the unfamiliar', 'temitope/folasade/babajide', '1-3'],
    [
      'is an everyday word among the unfamiliar',
      'junior choir/temitope akinwande/folasade fashola/babajide ogunleye/olumide adegbite',
      '1-5?',
    ],
    ['is one unfamiliar word above familiar ones', 'zorba/ann/john/mary', '1-4?'],
  ]);
});

describe('A further section', () => {
  checkAll([
    ['starts below a gap, with one known header', `${TABLE}//Zq,Surname/1,hall`, '1:2-4 6:7-7'],
    ['starts below a gap, with a bare “Name”', `${TABLE}//Zq,Name/1,tom ray`, '1:2-4 6:7-7'],
    ['starts below a title', `${TABLE}/Juniors/Zq,Name/1,tom ray`, '1:2-5 6:7-7'],
    [
      'starts with three words that are also names',
      `${TABLE}//Nimi,Price,Street,Zq/a,b,c,d`,
      '1:2-4 6:7-7',
    ],
    [
      'starts with other headers, if it is narrower',
      `${TABLE}//Product,Date,Zq/a,b,c`,
      '1:2-4 6:7-7',
    ],
    ['starts with one word below a gap', `${TABLE}//Full name/tom ray`, '1:2-4 6:7-7'],
    ['starts in a plain list', `Name/${LIST}//Surname/hall`, '1:2-4 6:7-7'],
    ['starts far down, below a title', `${LONG}Juniors/Id,Name/2,john doe`, '1:2-602 603:604-604'],
    ['starts far down, below a blank row', `${LONG},/Id,Name/2,john doe`, '1:2-602 603:604-604'],
    ['is not looked for far down without either', `${LONG}Id,Full name/2,john doe`, '1:2-603'],
    ['needs more headers without a gap', `${TABLE}/zorba,Surname,quux,x/tom ray,4,oslo,5`, '1:2-6'],
    [
      'needs more than a line break in the cell above',
      `${TABLE}/tom ray,4,"a/b",5/zorba,Surname,x,y`,
      '1:2-7',
    ],
    ['needs a gap above one word', `Name/${LIST}/Surname/tom ray`, '1:2-6'],
    ['needs that word to say “name”', `Name/${LIST}//Student/tom ray`, '1:2-7'],
    ['needs it to be no phrase', `Name/${LIST}//Full name not given/tom ray`, '1:2-7'],
    ['needs it not to be a cell of a wider row', `${TABLE}//Surname,,,/tom ray,4,oslo,5`, '1:2-7'],
    ['has no number in its header', `${TABLE}//zorba,Surname,x,5/tom ray,4,oslo,5`, '1:2-7'],
    ['has no known name in its header', `${TABLE}//zorba,Surname,x,ann/tom ray,4,oslo,5`, '1:2-7'],
    [
      'needs more than other headers, if it is as wide',
      `${TABLE}//zorba,Product,Date,x/tom ray,4,oslo,5`,
      '1:2-7',
    ],
    [
      'needs half its headers to be known',
      `${TABLE}//Product,Date,x,y,z/tom ray,4,oslo,5`,
      '1:2-7',
    ],
  ]);
});

describe('The foot of a section', () => {
  checkAll([
    ['has a sparse note', `${TABLE}/exported by admin,,,`, '1:2-4'],
    ['has a full note below a gap', `${TABLE}//exported by admin,x,y,z`, '1:2-4'],
    ['has any lone cell below a gap', `${TABLE}//zorba`, '1:2-4'],
    ['has a note above blank rows', `${TABLE}/exported by admin,,,/${',,,/'.repeat(40)}`, '1:2-4'],
    ['has no note in a full row without a gap', `${TABLE}/exported by admin,x,y,z`, '1:2-5'],
    ['has no note above a full row', `${TABLE}/exported by admin,,,/zorba,x,y,z`, '1:2-6'],
    ['has no note above a full remark', `${TABLE}/exported by admin,,,/not paid,x,y,z`, '1:2-6'],
    ['has no note in a person below a gap', `${TABLE}//tom ray`, '1:2-6'],
    ['has no note in a lone cell without a gap', `${TABLE}/zorba`, '1:2-5'],
    ['has no note in a sparse row below a gap', `${TABLE}//zorba,,,`, '1:2-6'],
    ['has no note in a name with a slip', `${TABLE}/x0lani dlamini,,,`, '1:2-5'],
    ['has no note in a number', `${TABLE}/1 2 3 4,,,`, '1:2-5'],
    ['has no note in a given name and an everyday word', `${TABLE}/anna student,,,`, '1:2-5'],
    [
      'has at most thirty notes',
      `${TABLE}${'/not paid,,,'.repeat(31)}`.replace(
        '/ann',
        `${'/tom ray,4,oslo,5'.repeat(100)}/ann`,
      ),
      '1:2-105',
    ],
    ['has a note of everyday words in a plain list', `${LIST}//exported by admin`, '1-3'],
    ['has a note that is no name in a plain list', `${LIST}//zq 12 of 13 (zr)`, '1-3'],
    ['has no note of one such word in a plain list', `${LIST}//zorba choir`, '1-5'],
  ]);
});

describe('A table that was saved as one column', () => {
  const isPacked = (...rows) =>
    read(rows.map((row) => `"${row}"`).join('\n')).sections[0].isPacked === true;

  it('shows in its data, or in three bare cells', () => {
    expect(isPacked('ann lee; 1', 'john doe; 2')).toBe(true);
    expect(isPacked('ann;lee;oslo', 'john;doe;rome')).toBe(true);
  });

  it('is not one row, uneven rows, or names with commas', () => {
    expect(isPacked('ann lee;1')).toBe(false);
    expect(isPacked('ann lee;1', 'john doe;2;3', 'tom ray')).toBe(false);
    expect(isPacked('lee,ann', 'doe,john')).toBe(false);
    expect(isPacked('lee, ann, jr', 'doe, john, sr')).toBe(false);
    expect(isPacked('1', '2')).toBe(false);
    expect(read('"a;b;c",ann lee\n"d;e;f",john doe').sections[0].isPacked).toBeUndefined();
  });
});
