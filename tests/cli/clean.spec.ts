import {encode, hex, raw} from '../lists/helpers.js';
import {chmod, filesIn, put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const MESSY =
  'Club list\r\n\r\nid;Name;city\r\n1;"JOSÉ GARCÍA";köln\r\n2;Ann Lee;"new\nyork"\r\n3;=A1;x';
const TIDY = MESSY.replace('JOSÉ GARCÍA', 'José García');
/** Root may write anywhere, unless it gives up that power. */
const UNPRIVILEGED = '$([ "$(id -u)" = 0 ] && echo setpriv --inh-caps=-all --bounding-set=-all)';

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

  it('says what to do with a workbook, and that a file is missing', async () => {
    put(`${dir}/a.xlsx`, raw('PK\x03\x04\0\0[Content_Types].xml'));
    expect((await nameify(['clean', 'a.xlsx'])).stderr).toMatch(
      /^nameify: a.xlsx: .*Save the sheet as CSV/,
    );
    expect((await nameify(['clean', 'no.csv'])).stderr).toBe(
      'nameify: no.csv: There is no such file.\n',
    );
  });

  it('sends no control character from a file or its name to the terminal', async () => {
    put(`${dir}/\x1b[2J{total}`, 'name,x\n\x1b[2Jann,1\nbob\x07,2\n');
    const {stdout, stderr} = await nameify(['clean', '--check', '\x1b[2J{total}']);
    expect(stderr).toContain('\\u001b[2J{total}: 1 of 1');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  describe('leaves the old file whole', () => {
    const long = `name\n${'ann lee\n'.repeat(5000)}`;
    const save = '"$NAMEIFY" clean list/a.csv --output list/a.csv';
    let path;
    beforeEach(() => (path = put(`${dir}/list/a.csv`, long)));

    const cases = [
      [
        'in a read-only folder',
        `chmod 555 list; ${UNPRIVILEGED}`,
        'permission to write in this folder',
      ],
      ['when it is read-only', `chmod 444 list/a.csv; ${UNPRIVILEGED}`, 'is read-only'],
      ['when room runs out midway', 'trap "" XFSZ; ulimit -f 16;', 'Nothing was saved'],
    ];
    for (const [when, prefix, message] of cases) {
      it(when, async () => {
        const {status, stderr} = await shell(`${prefix} ${save}`);
        chmod(`${dir}/list`, 0o755);
        expect([status, textAt(path) === long, filesIn(`${dir}/list`)]).toEqual([
          2,
          true,
          ['a.csv'],
        ]);
        expect(stderr).toContain(message);
      });
    }

    it('when it is killed midway', async () => {
      // The kernel kills the process in the very write that passes the limit.
      const {status} = await shell(`ulimit -c 0; ulimit -f 16; exec ${save}`);
      expect([status < 0, textAt(path) === long]).toEqual([true, true]);
    });
  });
});
