import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import System from 'system';
import {isCancelled} from '../../src/storage/gio.js';
import {MAX_FILE_BYTES, loadFile, loadStream} from '../../src/storage/load-file.js';
import {decode, encode} from '../lists/helpers.js';
import {run, tempDir} from '../support/process.js';
import {fileAt, put, rejection} from './helpers.js';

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

  it('gives all of a stream, whether it is longer or shorter than expected', async () => {
    const text = Array.from({length: 400_000}, (_, i) => i).join('\n');
    for (const size of [0, 5, 1_500_000, 9_000_000]) {
      const stream = Gio.MemoryInputStream.new_from_bytes(new GLib.Bytes(encode(text)));
      expect(decode(await loadStream(stream, {}, size)) === text)
        .withContext(`${size}`)
        .toBeTrue();
    }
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

  it('refuses a stream once it passes the limit', async () => {
    const zeros = fileAt('/dev/zero').read(null);
    expect((await rejection(loadStream(zeros))).code).toBe('too-large');
    zeros.close(null);
  });

  it('says that a large file is no text, rather than that it is large', async () => {
    await run(['truncate', '-s', `${MAX_FILE_BYTES + 1}`, put(`${dir}/a`, '%PDF-1.7\n')]);
    expect(await rejection(loadFile(fileAt(`${dir}/a`)))).toEqual({code: 'binary'});
  });

  it("collects Gio's copies as it goes", async () => {
    await run(['truncate', '-s', '40M', put(`${dir}/a`, 'ann\n')]);
    const gc = spyOn(System, 'gc').and.callThrough();
    await loadFile(fileAt(`${dir}/a`));
    expect(gc.calls.count()).toBeGreaterThan(3);
  });
});
