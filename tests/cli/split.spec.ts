import {put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const card = (...lines) => `BEGIN:VCARD\r\nVERSION:3.0\r\n${lines.join('\r\n')}\r\nEND:VCARD\r\n`;

describe('nameify split', () => {
  let dir, nameify;
  beforeEach(() => ({dir, nameify} = workplace()));
  const split = (input, ...args) => nameify(['split', '-', '--locale', 'en', ...args], {input});

  it('adds given and family names with corrected capitals, and changes nothing else', async () => {
    const {status, stdout, stderr} = await split(
      'id;Name\r\n1;"ANN  MCBRIDE"\r\n2;lee, bob\r\n3;\r\n',
    );
    expect([status, stdout]).toEqual([
      0,
      'id;Name;Given name;Family name\r\n1;"ANN  MCBRIDE";Ann;McBride\r\n2;lee, bob;Bob;Lee\r\n3;;;\r\n',
    ]);
    expect(stderr).toBe(
      'standard input: 2 names divided. Added: Given name, Family name. Column: Name.\n',
    );
  });

  it('adds a title and a suffix if anyone has one', async () => {
    const {stdout} = await split('Name,Town\nDr. Ann Lee,York\nBob Ray Jr.,Hull\n');
    expect(stdout).toBe(
      'Name,Town,Title,Given name,Family name,Suffix\nDr. Ann Lee,York,Dr.,Ann,Lee,\nBob Ray Jr.,Hull,,Bob,Ray,Jr.\n',
    );
  });

  it('joins a table’s parts, and sorts by the language, in the order of --into', async () => {
    const input = 'Voornaam,Tussenvoegsel,Achternaam\njan,van der,berg\n';
    const {stdout} = await split(input, '--locale', 'nl', '--into', 'sort, full');
    expect(stdout.split('\n')[1]).toBe('jan,van der,berg,"Berg, Jan van der",Jan van der Berg');
  });

  it('lists the guesses and the cells that are no names', async () => {
    const {stderr} = await split(
      'Name,Town\nAnn Lee,York\nMadonna,Bay\nAl and Eve Lee,Hull\nn/a,Ely\nBob Ray,Rye\n',
    );
    expect(stderr.split('\n').slice(0, 3)).toEqual([
      'standard input:3: Madonna: Given name “Madonna”, no family name. The family name could also be “Madonna”.',
      'standard input:4: Al and Eve Lee: Family name “Al and Eve Lee”, no given name.',
      'standard input:5: n/a: Left as it is: a placeholder, not a name.',
    ]);
    expect(stderr).toContain('4 names divided. 2 are guesses.');
  });

  it('writes no formula into a new cell', async () => {
    const {stdout} = await split(
      'Name,Town\nAnn Lee - Sales,York\nBob Ray,Hull\n',
      '--into',
      'suffix',
    );
    expect(stdout).toContain("York,'- Sales\n");
  });

  it('saves over its input, and numbers a header that is taken', async () => {
    put(`${dir}/a.csv`, 'Name,Town\nAnn Lee,York\n');
    for (let run = 0; run < 2; run++)
      await nameify(['split', 'a.csv', '--into', 'family', '--output', 'a.csv']);
    expect(textAt(`${dir}/a.csv`)).toBe(
      'Name,Town,Family name,Family name 2\nAnn Lee,York,Lee,Lee\n',
    );
  });

  it('fills a vCard’s empty N, for people only', async () => {
    const others = card('FN:bob ray', 'N:ray;robert;;;') + card('FN:Acme Ltd', 'N:;;;;');
    const {stdout, stderr} = await split(card('FN:dr. ann van dam', 'N:;;;;') + others);
    expect(stdout).toBe(card('FN:dr. ann van dam', 'N:van Dam;Ann;;Dr.;') + others);
    expect(stderr).toContain('1 name divided.');
  });

  it('names what is wrong with --into', async () => {
    for (const [input, into, message] of [
      ['Ann Lee\n', 'given,last', 'no column “last”. Choose from: title, given, family'],
      [card('FN:Ann Lee'), 'sort', 'A vCard file takes no new columns.'],
    ]) {
      const {status, stdout, stderr} = await split(input, '--into', into);
      expect([status, stdout, stderr]).toEqual([2, '', jasmine.stringContaining(message)]);
    }
  });
});
