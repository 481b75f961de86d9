import {DIST} from '../support/process.js';
import {filesIn, put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

describe('nameify clean with too little memory', () => {
  for (const [what, script] of [
    [
      'a file',
      'ulimit -d 205000; echo name >a.csv; truncate -s 199000000 a.csv; "$NAMEIFY" clean a.csv',
    ],
    ['standard input', 'ulimit -d 370000; yes ann | head -c 199000000 | "$NAMEIFY" clean -'],
  ]) {
    it(`says so, for ${what}`, async () => {
      const {status, stdout, stderr} = await workplace().shell(script);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toMatch(/^nameify: .*There is not enough memory\..*\n$/);
    });
  }
});

describe('nameify clean with arguments that are not UTF-8', () => {
  it('takes them for the paths that they are', async () => {
    const {stdout} = await workplace().shell(`e=$(printf "é\\351"); printf 'name\\nann lee\\n' >$e
      "$NAMEIFY" clean $e --output=x$e && cat x$e`);
    expect(stdout).toBe('name\nAnn Lee\n');
  });
});

describe('In a terminal', () => {
  for (const command of ['format <a.csv', 'clean a.csv']) {
    it(`nameify ${command} prints nothing that it would obey`, async () => {
      const {dir, shell} = workplace();
      put(`${dir}/a.csv`, `name\n${'ann lee\n'.repeat(20)}Bob\x07\n`);
      const {stdout} = await shell(`script -qec '"$NAMEIFY" ${command}' /dev/null`);
      expect(stdout).toContain('Ann Lee\r\nBob\\u0007\r\n');
      expect(stdout).not.toContain('\x07');
    });
  }
});

describe('nameify clean in a Flatpak', () => {
  let dir, shell;
  beforeEach(() => {
    ({dir, shell} = workplace());
    put(`${dir}/shared/a.csv`, 'name\nann lee\n');
    put(`${dir}/.flatpak/org.example.Nameify/tmp/x`, '');
  });

  /** Mounts as Flatpak does: an empty root and home, a /tmp of its own, and one folder granted. */
  const clean = (args) =>
    shell(`bwrap $(for d in /usr /etc /bin /lib /lib64; do echo --ro-bind-try $d $d; done) \\
      --bind /proc /proc --dev /dev --dir /home/ann --chdir /home/ann --ro-bind /dev/null /.flatpak-info \\
      --bind .flatpak/*/tmp /tmp --bind shared /home/ann/shared --ro-bind '${DIST}' /app \\
      /app/bin/nameify clean ${args}`);

  it('blames the sandbox for a file that it cannot see', async () => {
    for (const path of ['a.csv', '/home/ann/Documents/a.csv', '/tmp/a.csv'])
      expect((await clean(path)).stderr).toMatch(/sandbox, which cannot see .* standard input/);
  });

  it('will not save where the file would vanish with the sandbox', async () => {
    for (const path of ['b.csv', '/home/ann/Documents/b.csv', '/tmp/b.csv']) {
      const {status, stderr} = await clean(`shared/a.csv --output ${path}`);
      expect(status).toBe(2);
      expect(stderr).toMatch(/Nothing was saved: .* sandbox/);
    }
  });

  it('works as ever in a folder that it has been granted', async () => {
    expect((await clean('shared/no.csv')).stderr).toContain('There is no such file.');
    await clean('shared/a.csv --output shared/b.csv');
    expect(textAt(`${dir}/shared/b.csv`)).toBe('name\nAnn Lee\n');
    expect(filesIn(`${dir}/shared`)).toEqual(['a.csv', 'b.csv']);
  });
});
