import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {call} from '../../src/storage/gio.js';
import {encode, raw} from '../lists/helpers.js';
import {put, textAt} from '../storage/helpers.js';
import {NAMEIFY, start} from '../support/process.js';
import {workplace} from './helpers.js';

describe('nameify format', () => {
  let dir, env, nameify, shell;
  beforeEach(() => ({dir, env, nameify, shell} = workplace()));

  it('prints a line for each name, also in the C locale', async () => {
    const result = await nameify(['format', 'JOSÉ\nGARCÍA', '', '--', '-ann'], {
      env: {LC_ALL: 'C'},
    });
    expect([result.status, result.stdout, result.stderr]).toEqual([0, 'José García\n\n-Ann\n', '']);
  });

  it("uses the system's language unless given one", async () => {
    const turkish = {env: {LANGUAGE: 'tr_TR'}};
    expect((await nameify(['format', 'ILIA'], turkish)).stdout).toBe('Ilıa\n');
    expect((await nameify(['format', 'ILIA', '--locale=tr', '--locale=en'], turkish)).stdout).toBe(
      'Ilia\n',
    );
  });

  it('prints a line of UTF-8 for each line that it reads', async () => {
    const text = 'zoë lee\r\n\r\nJOSÉ';
    for (const input of [text, encode(`\ufeff${text}`, 'UTF-16LE')])
      expect((await nameify(['format'], {input})).stdout).toBe('Zoë Lee\n\nJosé\n');
    const {stdout, stderr} = await nameify(['format'], {input: encode(text, 'CP1252')});
    expect([stdout, stderr]).toEqual([
      'Zoë Lee\n\nJosé\n',
      'nameify: The text is not UTF-8, and was read as windows-1252.\n',
    ]);
    expect(
      (await nameify(['format', '--encoding', 'koi8-r'], {input: encode('иван', 'KOI8-R')})).stdout,
    ).toBe('Иван\n');
  });

  it("applies the user's spellings, and warns if they cannot be read", async () => {
    const path = put(`${dir}/data/nameify/spellings.txt`, 'bell hooks\n');
    expect((await nameify(['format', 'BELL HOOKS'])).stdout).toBe('bell hooks\n');
    put(path, raw('\xe9'));
    const {stdout, stderr} = await nameify(['format', 'BELL HOOKS']);
    expect(stdout).toBe('Bell Hooks\n');
    expect(stderr).toContain(path);
  });

  it('answers each line as it arrives, without loading GTK', async () => {
    const child = start([NAMEIFY, 'format'], {
      env,
      flags: Gio.SubprocessFlags.STDIN_PIPE | Gio.SubprocessFlags.STDOUT_PIPE,
    });
    const answers = new Gio.DataInputStream({base_stream: child.get_stdout_pipe()});
    for (const [line, answer] of [
      ['a\n', 'A'],
      ['ann lee\n', 'Ann Lee'],
    ]) {
      child.get_stdin_pipe().write_all(encode(line), null);
      const [got] = await call(
        (done) => answers.read_line_async(GLib.PRIORITY_DEFAULT, null, done),
        (result) => answers.read_line_finish_utf8(result),
      );
      expect(got).toBe(answer);
    }
    expect(textAt(`/proc/${child.get_identifier()}/maps`)).not.toContain('libgtk');
    child.get_stdin_pipe().close(null);
  });

  it('refuses a line without end at once, by its number', async () => {
    const {status, stdout, stderr} = await shell(
      '{ echo ann; yes | tr -d "\\n"; } 2>/dev/null | "$NAMEIFY" format',
    );
    expect([status, stdout]).toEqual([2, 'Ann\n']);
    expect(stderr).toContain('standard input: Line 2 is longer than 64 KiB.');
  });

  it('is quiet on a closed pipe, whether or not SIGPIPE is ignored', async () => {
    for (const trap of ['', 'trap "" PIPE;']) {
      const {stdout, stderr} = await shell(
        `${trap} yes ann 2>/dev/null | "$NAMEIFY" format | head -n 1`,
      );
      expect([stdout, stderr]).toEqual(['Ann\n', '']);
    }
  });

  it('ends as SIGPIPE would, where that is ignored', async () => {
    const script = 'trap "" PIPE; yes ann 2>&- | { "$NAMEIFY" format; echo $? >&2; } | head -n 1';
    expect((await shell(script)).stderr).toBe('141\n');
  });

  it('does not wait for a standard input that is closed', async () => {
    const {status, stderr} = await shell('timeout 20 "$NAMEIFY" format <&-');
    expect([status, stderr]).toEqual([2, 'nameify: standard input: There is no such file.\n']);
  });

  it('refuses an argument that is not UTF-8, rather than damage it', async () => {
    const {status, stdout, stderr} = await shell('"$NAMEIFY" format "$(printf "jos\\351")"');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('must be UTF-8');
  });

  it('reports output that it cannot write', async () => {
    const {status, stderr} = await shell('"$NAMEIFY" format ann >/dev/full');
    expect(status).toBe(2);
    expect(stderr).toContain('no space left');
  });
});
