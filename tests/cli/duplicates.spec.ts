import {AnswerStore} from '../../src/storage/memory/answer-store.js';
import {rows, xlsx} from '../lists/formats/workbook/helpers.js';
import {put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const HEADER = 'Group,Line,Name,Reason\n';
const card = (line) => `BEGIN:VCARD\nVERSION:3.0\n${line}\nEND:VCARD\n`;

describe('nameify duplicates', () => {
  let dir, nameify;
  beforeEach(() => ({dir, nameify} = workplace()));
  const duplicates = (input, ...args) =>
    nameify(['duplicates', '-', '--locale', 'en', ...args], {input});

  it('prints a row for each member of a group, exits with 1, and changes nothing', async () => {
    const text = `Name;Born
Robert Lindqvist;1970-02-01
Ann Okafor;
Eva Ray;
LINDQVIST, Bob;1.2.1970
ann okafor;
`;
    put(`${dir}/a.csv`, text);
    const {status, stdout, stderr} = await nameify(['duplicates', 'a.csv']);
    expect(stdout).toBe(`${HEADER}1,2,Robert Lindqvist,Nickname or short form + Same birth date
1,5,"LINDQVIST, Bob",Nickname or short form + Same birth date
2,3,Ann Okafor,Same name
2,6,ann okafor,Same name
`);
    expect([status, stderr, textAt(`${dir}/a.csv`)]).toEqual([
      1,
      'a.csv: 2 people may be listed more than once. Column: Name.\n',
      text,
    ]);
  });

  it('prints only the header, and exits with 0, if it finds none', async () => {
    const {status, stdout, stderr} = await duplicates('Name\nAnn Lee\nBob Ray\n');
    expect([status, stdout]).toEqual([0, HEADER]);
    expect(stderr).toContain('No duplicates found.');
  });

  it('prints nothing that a spreadsheet would run', async () => {
    const {stdout} = await duplicates(card('N:Okafor;Ann;;=1+1;') + card('N:Okafor;Ann;;Dr\\;=2;'));
    expect(stdout).toBe(
      `${HEADER}1,1,'=1+1 Ann Okafor,Same name\n1,5,"Dr;=2 Ann Okafor",Same name\n`,
    );
  });

  it('compares the column that the user names', async () => {
    const input = 'Name,Coach\nAnn Lee,Eva Okafor\nBob Ray,Eva Okafor\n';
    expect((await duplicates(input)).status).toBe(0);
    expect((await duplicates(input, '--column', 'Coach')).status).toBe(1);
  });

  it('gives the cell of a name in a workbook', async () => {
    const sheet = rows(
      ['No', 'First name', 'Last name'],
      ['a', 'Ann', 'Okafor'],
      ['b', 'Okafor', 'Ann'],
    );
    put(`${dir}/a.xlsx`, xlsx({Members: sheet}));
    expect((await nameify(['duplicates', 'a.xlsx'])).stdout).toBe(
      `${HEADER}1,Members!B2,Ann Okafor,Another order\n1,Members!B3,Okafor Ann,Another order\n`,
    );
  });

  it('leaves out those who were both kept in the window', async () => {
    const store = new AnswerStore(`${dir}/data/nameify`, () => true);
    store.keepDifferent([[{name: 'Bob Okafor'}, {name: 'Robert Okafor'}]]);
    await store.idle();
    const {stdout} = await duplicates('Name\nOKAFOR Robert\nbob okafor\nEva Lind\nEva Lind\n');
    expect(stdout).toBe(`${HEADER}1,4,Eva Lind,Same name\n1,5,Eva Lind,Same name\n`);
  });

  it('exits with 2, and prints no header, for a file that it cannot read', async () => {
    const {status, stdout, stderr} = await nameify(['duplicates', 'missing.csv']);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('missing.csv');
  });
});
