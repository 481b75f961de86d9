import GLib from 'gi://GLib?version=2.0';
import {describeProblem} from '../../src/messages/problems.js';
import {tempDir} from '../support/process.js';
import {chmod, filesIn, modeOf, put, shellIn, textAt} from './helpers.js';
import {saveOverSftp} from './sftp.js';

/** The server renames by linking and unlinking. */
const failing = (how) => `strace -o /dev/null -e 'inject=/^link(at)?$:${how}'`;

describe('Saving over SFTP', () => {
  let dir, path;
  beforeEach(() => {
    dir = tempDir();
    path = put(`${dir}/a`, 'old');
    chmod(path, 0o640);
  });

  it('keeps the permissions, and leaves nothing else', async () => {
    const {problem} = await saveOverSftp(path);
    expect([problem, textAt(path), modeOf(path), filesIn(dir)]).toEqual([
      undefined,
      'new',
      0o640,
      ['a'],
    ]);
  });

  it('makes a new file', async () => {
    await saveOverSftp(`${dir}/b`);
    expect([textAt(`${dir}/b`), filesIn(dir)]).toEqual(['new', ['a', 'b']]);
  });

  it('follows links as the server would, whatever their names', async () => {
    await shellIn(
      dir,
      `e=$(printf "\\351 #"); mkdir -p "real/$e"; ln -s "real/$e" folder
       ln -s "$PWD/a" "real/$e.csv"; ln -s "../$e.csv" "folder/$e"`,
    );
    await saveOverSftp(`${dir}/folder/%E9%20%23`);
    expect([textAt(path), await shellIn(dir, 'find . -type l | wc -l')]).toEqual(['new', '3']);
  });

  for (const [title, how] of [
    ['renames nothing', 'error=EIO'],
    ['fails to rename the new file', 'error=EIO:when=2'],
  ]) {
    it(`leaves the old file if the server ${title}`, async () => {
      const {problem} = await saveOverSftp(path, failing(how));
      expect([problem.fault, textAt(path), filesIn(dir)]).toEqual(['other', 'old', ['a']]);
    });
  }

  for (const [title, how] of [
    ['the old file cannot be put back', 'error=EIO:when=2+'],
    ['the connection breaks between the renames', 'error=EIO:signal=KILL:when=2'],
  ]) {
    it(`keeps both contents, and says where, if ${title}`, async () => {
      const {root, problem} = await saveOverSftp(path, failing(how));
      const places = [...describeProblem(problem).matchAll(/“(.*?)”/g)].map(([, uri]) => uri);
      expect(places.map((uri) => textAt(uri.replace(root, '')))).toEqual(['new', 'old']);
      expect(GLib.file_test(path, GLib.FileTest.EXISTS)).toBeFalse();
    });
  }
});
