import {encode, hex, raw} from '../lists/helpers.js';
import {filesIn, put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const MESSY =
  'Club list\r\n\r\nid;Name;city\r\n1;"JOSÉ GARCÍA";köln\r\n2;Ann Lee;"new\nyork"\r\n3;=A1;x';
const TIDY = MESSY.replace('JOSÉ GARCÍA', 'José García');

describe('nameify clean', () => {
  let dir, nameify, shell;
  beforeEach(() => {
    ({dir, nameify, shell} = workplace());
    put(`${dir}/a.csv`, MESSY);
  });

  it('prints the file, and tells the rest on standard error', async () => {
    const {status, stdout, stderr} = await nameify(['clean', 'a.csv']);
    expect([status, stdout, textAt(`${dir}/a.csv`)]).toEqual([0, TIDY, MESSY]);
    expect(stderr.split('\n')).toEqual([
      'a.csv:7: Name: =A1: Left as it is: a formula, not a name.',
      'a.csv: 1 of 2 names changed. 1 needs a look. Column: Name. The names start on line 4.',
      '',
    ]);
  });

  it('gives a name that it has met in another casing its own capitals', async () => {
    const table = (...names) => `First name,Last name\n${names.map((n) => `Ann,${n}\n`).join('')}`;
    put(`${dir}/b.csv`, table('smith-jones', 'SMITH-JONES', 'ashby', 'AshBy'));
    const {stdout} = await nameify(['clean', '--locale', 'en', 'b.csv']);
    expect(stdout).toBe(table('Smith-Jones', 'Smith-Jones', 'Ashby', 'AshBy'));
  });

  it('keeps the encoding of standard input, also in the C locale', async () => {
    for (const [mark, encoding] of [
      ['\ufeff', 'UTF-8'],
      ['\ufeff', 'UTF-16BE'],
      ['', 'CP1252'],
    ]) {
      const {bytes} = await nameify(['clean', '-'], {
        input: encode(mark + MESSY, encoding),
        env: {LC_ALL: 'C'},
      });
      expect(hex(bytes)).toBe(hex(encode(mark + TIDY, encoding)));
    }
  });

  it('opens any path in the C locale, as the kernel would', async () => {
    put(`${dir}/é 王/inner/x`, 'x');
    put(`${dir}/é 王/#ü%20.csv`, MESSY);
    const script =
      'ln -s "é 王/inner" link; "$NAMEIFY" clean "link/../#ü%20.csv" --output "é 王/ß.csv"';
    expect((await shell(script, {env: {LC_ALL: 'C'}})).status).toBe(0);
    expect(textAt(`${dir}/é 王/ß.csv`)).toBe(TIDY);
  });

  it('checks, saves over its input, and then finds nothing to change', async () => {
    const before = await nameify(['clean', '--check', 'a.csv']);
    expect([before.status, before.stdout]).toEqual([
      1,
      'a.csv:4: Name: JOSÉ GARCÍA → José García\n',
    ]);
    const saved = await nameify(['clean', 'a.csv', '--output', 'a.csv']);
    expect([saved.status, saved.stdout, textAt(`${dir}/a.csv`)]).toEqual([0, '', TIDY]);
    const after = await nameify(['clean', '--check', 'a.csv']);
    expect([after.status, after.stdout]).toEqual([0, '']);
  });

  it('makes no file of a path that names a folder', async () => {
    const {status} = await nameify(['clean', 'a.csv', '--output', 'new/']);
    expect([status, filesIn(dir)]).toEqual([2, ['a.csv']]);
  });

  it('appends to the file that /dev/stdout stands for', async () => {
    await shell('echo log >log; "$NAMEIFY" clean a.csv --output /dev/stdout >>log');
    expect(textAt(`${dir}/log`)).toBe(`log\n${TIDY}`);
  });

  it('takes columns by header or number, with spellings', async () => {
    put(`${dir}/data/nameify/spellings.txt`, 'deShawn\n');
    const args = ['clean', '-', '--column', 'BAR', '--column=3', '--column', '2'];
    expect((await nameify(args, {input: 'foo,bar,baz\nann,DESHAWN,lee\n'})).stdout).toBe(
      'foo,bar,baz\nann,deShawn,Lee\n',
    );
  });

  it('follows a country column unless it is given a locale, and counts the questions', async () => {
    const input = 'Name,Country\nKEVIN DE WIT,Belgium\nIAN MACDONALD,UK\nann macdonald,UK\n';
    const own = await nameify(['clean', '-'], {input});
    expect(own.stdout).toContain('Kevin De Wit');
    expect(own.stderr).toMatch(
      / need a look\. \d questions?\. Column: Name\. Each row follows the rules of its value under “Country”\.\n$/,
    );
    expect(own.stderr).toMatch(
      /^standard input:3: Name: Ian Mac.onald: It could also be “Ian Mac.onald”\.$/m,
    );
    const forced = await nameify(['clean', '-', '--locale', 'nl'], {input});
    expect([forced.stdout.includes('Kevin de Wit'), forced.stderr.includes('Each row')]).toEqual([
      true,
      false,
    ]);
  });

  it('says why it takes no column, and then obeys --column', async () => {
    const input = 'SKU,Name\nA1,usb cable\nA2,desk lamp\n';
    expect((await nameify(['clean', '-'], {input})).stderr).toContain(
      'under “Name” do not look like people',
    );
    expect((await nameify(['clean', '-', '--column', 'name'], {input})).stdout).toContain(
      'Desk Lamp',
    );
    expect(
      (await nameify(['clean', '-'], {input: '"Name,City"\n"ann lee,oslo"\n'})).stderr,
    ).toContain('saved as one column');
  });

  it('corrects each section under its own header, and says where the names end', async () => {
    const input = 'Name,Id\nann lee,1\n\nId,Name\n2,john doe\n\nexported by admin\n';
    const {stdout, stderr} = await nameify(['clean', '-'], {input});
    expect(stdout).toBe(input.replace('ann lee', 'Ann Lee').replace('john doe', 'John Doe'));
    expect(stderr).toContain('The names end on line 5.');
  });

  it('lists the columns when it cannot choose', async () => {
    const input = 'id,city,city\n1,oslo,\n';
    const cases = [
      [[], 'No column'],
      [['--column', '4'], 'no column “4”'],
      [['--column', 'x'], 'no column “x”'],
      [['--column', 'city'], 'More than one'],
    ];
    for (const [args, reason] of cases) {
      const {status, stdout, stderr} = await nameify(['clean', '-', ...args], {input});
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toContain(reason);
      expect(stderr).toContain('--column NUMBER:\n  1  id (1)\n  2  city (oslo)\n  3  city\n');
    }
  });

  it('names the option that settles an ambiguity', async () => {
    const turkish = await nameify(['clean', '-'], {input: encode('ali doğan\n', 'CP1254')});
    expect(turkish.stderr).toMatch(/--encoding windows-1254 +ali doğan/);
    const input = 'ann lee,a;b\njohn doe,c;d\n';
    expect((await nameify(['clean', '-'], {input})).stderr).toMatch(
      /--separator comma +\[ann lee\] \[a;b\]/,
    );
    expect(
      (await nameify(['clean', '-', '--separator', 'comma', '--header', 'none'], {input})).stdout,
    ).toBe('Ann Lee,a;b\nJohn Doe,c;d\n');
  });

  it('writes nothing if a letter does not fit the encoding', async () => {
    const {status, stdout, stderr} = await nameify(['clean', '-', '--encoding', 'latin1'], {
      input: raw('ann\n\xffves\n'),
    });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('Line 2 needs the letter “Ÿ”');
  });

  it('says that a file is missing', async () => {
    expect((await nameify(['clean', 'no.csv'])).stderr).toBe(
      'nameify: no.csv: There is no such file.\n',
    );
  });

  it('sends no control character from a file or its name to the terminal', async () => {
    put(`${dir}/\x1b[2J{total}`, 'full name,x\n\x1b[2Jann\x07,1\nbob\tlee,2\n');
    const {stdout, stderr} = await nameify(['clean', '--check', '\x1b[2J{total}']);
    expect(stderr).toContain('\\u001b[2J{total}: 1 of 1');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });
});

describe('nameify clean, on a long file,', () => {
  it('writes what it says that it would, however it spares itself the work', async () => {
    const {dir, nameify} = workplace();
    const given = [
      'ann',
      'josé',
      'mary-jane',
      'иван',
      'ed',
      'ismail',
      'first',
      '',
      'null',
      'ǆemal',
      'ann  marie',
      'νίκος',
    ];
    const family = [
      'lee',
      'łukasz',
      'van berg',
      'mcbride',
      "o'neil",
      'irmak',
      'yilmaz',
      'total',
      'weiß',
      'petrov-',
      'limited',
    ];
    const countries = ['UK', 'TR', 'NL', ''];
    let seed = 5;
    const pick = (list) => list[(seed = (seed * 48271) % 0x7fffffff) % list.length];
    const cased = (text) =>
      pick([
        text,
        text.toUpperCase(),
        text.replace(/(?<!\p{L})\p{L}/gu, (c) => c.toUpperCase()),
        text.replace('e', 'E'),
      ]);
    const rows = Array.from({length: 30_000}, (_, i) => [
      `member${i}@example.org`,
      cased(pick(given)),
      cased(pick(family)),
      pick(countries),
    ]);
    const csv = () =>
      `Email,First,Last,Country\r\n${rows.map((row) => `${row.join()}\r\n`).join('')}`;
    put(`${dir}/a.csv`, csv());
    const check = await nameify(['clean', '--check', 'a.csv']);
    for (const [, line, column, text] of check.stdout.matchAll(
      /^a\.csv:(\d+): (First|Last): .* → (.*)$/gm,
    ))
      rows[line - 2][column === 'First' ? 1 : 2] = text;
    const {stdout, stderr} = await nameify(['clean', 'a.csv']);
    const expected = csv().split('\n');
    expect(
      stdout
        .split('\n')
        .filter((line, i) => line !== expected[i])
        .slice(0, 3),
    ).toEqual([]);
    expect([stdout.length, stderr === check.stderr.replace('would change', 'changed')]).toEqual([
      csv().length,
      true,
    ]);
    expect(stderr).toMatch(/: [1-9]\d{4} of \d+ names changed/);
  });
});
