import GLib from 'gi://GLib?version=2.0';
import {SpellingsStore} from '../../../src/storage/spellings-store.js';
import {run, tempDir, until} from '../../support/process.js';
import {
  bundled,
  fileAt,
  filesIn,
  intercept,
  loseTargetsOfRenames,
  put,
  rejection,
  shellIn,
  textAt,
} from '../helpers.js';

const age = (claim, seconds) =>
  fileAt(claim).set_attribute_uint64(
    'time::modified',
    Math.floor(Date.now() / 1000) - seconds,
    0,
    null,
  );

function afterFirstRead(interfere) {
  let reads = 0;
  intercept('load_contents', (load, ...args) => {
    const contents = load(...args);
    if (++reads === 1) interfere();
    return contents;
  });
}

describe('The lock on the spellings file', () => {
  let dir, path, store;
  beforeEach(() => {
    dir = `${tempDir()}/nameify`;
    path = `${dir}/spellings.txt`;
    store = new SpellingsStore(path);
  });

  it('loses nothing when processes add at once', async () => {
    const script = await bundled('add-spellings');
    const batches = [...'ABC'].map((first) =>
      [...'abcdefghijklmno'].map((second) => first + second),
    );
    await Promise.all(batches.map((batch) => run(['gjs', '-m', script, path, ...batch])));
    expect(store.read().sort()).toEqual(batches.flat());
    expect(filesIn(dir)).toEqual(['spellings.txt']);
  });

  it('is waited for as long as another process holds it', async () => {
    const claim = fileAt(`${dir}/.spellings.txt.lock-alive`);
    put(path, 'Ann\n');
    claim.make_directory(null);
    // Each try makes a claim of its own, so a second one shows that the first gave way.
    const tries = new Set();
    const monitor = fileAt(dir).monitor_directory(0, null);
    monitor.connect('changed', (_monitor, file) => {
      if (!file.equal(claim) && file.get_basename().includes('.lock-')) tries.add(file.get_uri());
    });
    let isDone = false;
    const adding = store.add('Jo').finally(() => (isDone = true));
    await until(() => {
      age(claim.get_path(), 0);
      return isDone || tries.size > 2;
    });
    monitor.cancel();
    expect([isDone, textAt(path)]).toEqual([false, 'Ann\n']);
    put(path, 'Ann\nTheirs\n');
    claim.delete(null);
    expect(await adding).toEqual(['Ann', 'Theirs', 'Jo']);
  });

  it('has us start again if an editor, which takes no lock, saves meanwhile', async () => {
    put(path, 'Ann\n');
    afterFirstRead(() => put(path, 'Ann\nTheirs\n'));
    expect(await store.add('Jo')).toEqual(['Ann', 'Theirs', 'Jo']);
  });

  it('may lie among names that are not UTF-8', async () => {
    put(`${dir}/x`, '');
    await shellIn(dir, 'e=$(printf "\\351"); mkdir $e; touch $e/x$e; ln -s $e/$e spellings.txt');
    await store.add('Jo');
    expect([textAt(path), await shellIn(dir, 'ls -A */ | wc -l')]).toEqual(['Jo\n', '2']);
  });

  for (const [when, seconds] of [
    ['a while ago', 60],
    ['before the clock was put back', -60],
  ]) {
    it(`is taken from a process that was killed ${when}`, async () => {
      put(`${dir}/.spellings.txt.lock-dead/.nameify-half`, 'Ann\nJ');
      age(`${dir}/.spellings.txt.lock-dead`, seconds);
      await store.add('Jo');
      expect([textAt(path), filesIn(dir)]).toEqual(['Jo\n', ['spellings.txt']]);
    });
  }

  it('makes a holder that was taken for dead start again', async () => {
    put(path, 'Ann\n');
    // The rival's change keeps the size and the time, so only the loss of the claim tells of it.
    const rival = 'cp -p spellings.txt was; echo Lee >spellings.txt; touch -r was spellings.txt';
    afterFirstRead(() =>
      GLib.spawn_sync(dir, ['/bin/sh', '-c', `rmdir .*.lock-*; ${rival}`], null, 0, null),
    );
    expect(await store.add('Jo')).toEqual(['Lee', 'Jo']);
  });

  it('is not cleared away while it holds the only copy', async () => {
    put(path, 'Ann\n');
    loseTargetsOfRenames();
    expect(textAt((await rejection(store.add('Jo'))).copies.new)).toBe('Ann\nJo\n');
  });
});
