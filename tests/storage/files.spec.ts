import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {isCancelled} from '../../src/storage/gio.js';
import {MAX_FILE_BYTES, loadFile} from '../../src/storage/load-file.js';
import {saveFile} from '../../src/storage/save-file.js';
import {decode, encode} from '../lists/helpers.js';
import {run, tempDir} from '../support/process.js';
import {chmod, fileAt, filesIn, modeOf, put, rejection, textAt} from './helpers.js';

const NEW = [encode('ne'), encode('w')];
let dir;

describe('Loading a file', () => {
  beforeEach(() => (dir = tempDir()));

  it('gives its bytes, with progress', async () => {
    const text = 'ann lee\n'.repeat(400_000);
    const fractions = [];
    const {bytes} = await loadFile(fileAt(put(`${dir}/a`, text)), {
      onProgress: (f) => fractions.push(f),
    });
    expect(decode(bytes) === text).toBeTrue();
    expect([fractions.length > 2, fractions.at(-1)]).toEqual([true, 1]);
  });

  it('can be cancelled midway', async () => {
    const cancellable = new Gio.Cancellable();
    const loading = loadFile(fileAt(put(`${dir}/a`, 'ann\n'.repeat(9999))), {
      cancellable,
      onProgress: () => cancellable.cancel(),
    });
    expect(isCancelled(await rejection(loading))).toBeTrue();
  });

  it('tells a missing file from a folder', async () => {
    expect((await rejection(loadFile(fileAt(`${dir}/no`)))).fault).toBe('missing');
    expect((await rejection(loadFile(fileAt(dir)))).fault).toBe('folder');
  });

  it('refuses one over the limit without reading it', async () => {
    await run(['truncate', '-s', `${MAX_FILE_BYTES + 1}`, put(`${dir}/a`, 'ann\n')]);
    const onProgress = jasmine.createSpy();
    expect(await rejection(loadFile(fileAt(`${dir}/a`), {onProgress}))).toEqual({
      code: 'too-large',
      limit: MAX_FILE_BYTES,
    });
    expect(onProgress).not.toHaveBeenCalled();
  });
});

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

  it('names the fault', async () => {
    const faultOf = async (path) => (await rejection(saveFile(fileAt(path), NEW))).fault;
    expect([await faultOf(dir), await faultOf(`${dir}/no/a`), await faultOf('/dev/full')]).toEqual([
      'folder',
      'missing',
      'full',
    ]);
  });
});
