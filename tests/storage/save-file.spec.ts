import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {isCancelled} from '../../src/storage/gio.js';
import {loadFile} from '../../src/storage/load-file.js';
import {saveFile} from '../../src/storage/save-file.js';
import {encode} from '../lists/helpers.js';
import {run, tempDir} from '../support/process.js';
import {
  chmod,
  fileAt,
  filesIn,
  loseTargetsOfRenames,
  modeOf,
  put,
  rejection,
  shellIn,
  textAt,
} from './helpers.js';

const NEW = [encode('ne'), encode('w')];
let dir;

describe('Saving a file', () => {
  beforeEach(() => (dir = tempDir()));

  it('keeps its permissions, and leaves nothing else', async () => {
    chmod(put(`${dir}/a`, 'old'), 0o640);
    await saveFile(fileAt(`${dir}/a`), NEW);
    expect([textAt(`${dir}/a`), modeOf(`${dir}/a`), filesIn(dir)]).toEqual(['new', 0o640, ['a']]);
  });

  it('gives a new file the usual permissions, whatever the length of its name', async () => {
    const path = `${dir}/${'a'.repeat(255)}`;
    await saveFile(fileAt(path), []);
    expect([textAt(path), modeOf(path)]).toEqual(['', modeOf(put(`${dir}/b`, 'x'))]);
  });

  it('writes through symbolic links, even to a file that is not there yet', async () => {
    put(`${dir}/real/inner/x`, 'x');
    fileAt(`${dir}/folder`).make_symbolic_link('real/inner', null);
    fileAt(`${dir}/real/inner/link`).make_symbolic_link('../target', null);
    await saveFile(fileAt(`${dir}/folder/link`), [encode('first')]);
    await saveFile(fileAt(`${dir}/folder/link`), NEW);
    expect([textAt(`${dir}/real/target`), GLib.file_read_link(`${dir}/folder/link`)]).toEqual([
      'new',
      '../target',
    ]);
  });

  it('writes every byte of a chunk that takes several writes', async () => {
    const text = Array.from({length: 400_000}, (_, i) => i).join('\n');
    await saveFile(fileAt(`${dir}/a`), [encode(text), new Uint8Array(), ...NEW]);
    expect(textAt(`${dir}/a`) === `${text}new`).toBeTrue();
  });

  it('follows a link to an absolute path, and refuses links in a circle', async () => {
    await shellIn(dir, 'echo old >"a %41#?"; ln -s "$PWD/a %41#?" link; ln -s circle circle');
    await saveFile(fileAt(`${dir}/link`), NEW);
    expect((await rejection(saveFile(fileAt(`${dir}/circle`), NEW))).code).toBe('unwritable');
    expect([textAt(`${dir}/a %41#?`), GLib.file_read_link(`${dir}/circle`)]).toEqual([
      'new',
      'circle',
    ]);
  });

  it('needs no UTF-8 in its name, its folder or a link to it', async () => {
    await shellIn(dir, 'e=$(printf "\\351"); mkdir $e; echo old >$e/$e; ln -s $e/$e link');
    const file = Gio.File.new_for_uri(`${fileAt(dir).get_uri()}/%E9/%E9`);
    await saveFile(file, NEW, {expectedStamp: (await loadFile(file)).stamp});
    await saveFile(fileAt(`${dir}/link`), [...NEW, encode('er')]);
    expect(await shellIn(dir, 'test -L link; cat */*; ls -A */ | wc -l')).toBe('newer1');
  });

  it('notices a change that keeps the size, or the time', async () => {
    for (const change of [
      'printf odd >a; touch -d 2001-01-01 a',
      'touch -r a b; echo >>a; touch -r b a',
    ]) {
      const file = fileAt(put(`${dir}/a`, 'old'));
      const {stamp} = await loadFile(file);
      await shellIn(dir, change);
      expect((await rejection(saveFile(file, NEW, {expectedStamp: stamp})))?.fault).toBe('changed');
    }
  });

  it('does not write in place for the sake of a hard link', async () => {
    await run(['ln', put(`${dir}/a`, 'old'), `${dir}/b`]);
    await saveFile(fileAt(`${dir}/a`), NEW);
    expect([textAt(`${dir}/a`), textAt(`${dir}/b`)]).toEqual(['new', 'old']);
  });

  it('writes into a pipe', async () => {
    await run(['mkfifo', `${dir}/pipe`]);
    const reader = run(['cat', `${dir}/pipe`]);
    await saveFile(fileAt(`${dir}/pipe`), NEW);
    expect((await reader).stdout).toBe('new');
  });

  it('keeps the old file when cancelled midway', async () => {
    const cancellable = new Gio.Cancellable();
    const chunks = (function* () {
      yield encode('ne');
      cancellable.cancel();
      yield encode('w');
    })();
    expect(
      isCancelled(await rejection(saveFile(fileAt(put(`${dir}/a`, 'old')), chunks, {cancellable}))),
    ).toBeTrue();
    expect([textAt(`${dir}/a`), filesIn(dir)]).toEqual(['old', ['a']]);
  });

  it('will not overwrite what another program has saved since', async () => {
    const file = fileAt(put(`${dir}/a`, 'old'));
    const {stamp} = await loadFile(file);
    const expectedStamp = await saveFile(file, NEW, {expectedStamp: stamp});
    expect(expectedStamp).toBe((await loadFile(file)).stamp);
    put(`${dir}/a`, 'theirs');
    expect((await rejection(saveFile(file, NEW, {expectedStamp}))).fault).toBe('changed');
    expect([textAt(`${dir}/a`), filesIn(dir)]).toEqual(['theirs', ['a']]);
  });

  it('keeps the new content, and says where, if a failed rename took the old file', async () => {
    loseTargetsOfRenames();
    const {fault, copies} = await rejection(saveFile(fileAt(put(`${dir}/a`, 'old')), NEW));
    expect([fault, textAt(copies.new)]).toEqual(['stranded', 'new']);
  });

  it('names the fault', async () => {
    const faultOf = async (path) => (await rejection(saveFile(fileAt(path), NEW))).fault;
    expect([await faultOf(dir), await faultOf(`${dir}/no/a`), await faultOf('/dev/full')]).toEqual([
      'folder',
      'missing',
      'full',
    ]);
  });
});
