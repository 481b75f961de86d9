import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {withLock} from '../../src/storage/lock.js';
import {saveFile} from '../../src/storage/save-file.js';
import {SpellingsStore} from '../../src/storage/spellings-store.js';
import {encode, hex, problemOf, raw} from '../lists/helpers.js';
import {run, tempDir, until} from '../support/process.js';
import {
  bundled,
  bytesAt,
  fileAt,
  filesIn,
  modeOf,
  put,
  rejection,
  shellIn,
  textAt,
} from './helpers.js';

// Users keep files like this one for ever. Add cases; never change these.
const FIRST_FORMAT =
  '\ufeff# Our club\r\n\r\nDeShawn\r\n  bell   hooks \r\n\t# indented\nMacKenzie\rZoe\u0308\r\nMackenzie\r\nC# Minor';

describe('The spellings file', () => {
  let dir, path, store;
  beforeEach(() => {
    dir = `${tempDir()}/nameify`;
    path = `${dir}/spellings.txt`;
    store = new SpellingsStore(path);
  });

  const age = (claim, seconds = 60) =>
    fileAt(claim).set_attribute_uint64(
      'time::modified',
      Math.floor(Date.now() / 1000) - seconds,
      0,
      null,
    );

  it('is in the data folder', () => {
    expect(new SpellingsStore().path).toBe(`${GLib.get_user_data_dir()}/nameify/spellings.txt`);
  });

  it('can be read as it was first documented', () => {
    put(path, encode(FIRST_FORMAT));
    expect(store.read()).toEqual(['DeShawn', 'bell hooks', 'Mackenzie', 'Zoë', 'C# Minor']);
  });

  it('is made by the first spelling', async () => {
    expect(store.read()).toEqual([]);
    expect(await store.add(' van\nDyke ')).toEqual(['van Dyke']);
    expect([textAt(path), filesIn(dir)]).toEqual(['van Dyke\n', ['spellings.txt']]);
    expect(modeOf(dir)).toBe(0o700);
  });

  it('keeps hand edits, and applies changes in order', async () => {
    put(path, encode('\ufeffDeshawn\r\n# bell hooks\r\n\r\nbell hooks\r\nDESHAWN\r\n  LaToya'));
    await Promise.all([
      store.add('DeShawn'),
      store.add('Jo'),
      store.remove('Bell Hooks'),
      store.add('JO'),
    ]);
    expect(hex(bytesAt(path))).toBe(
      hex(encode('\ufeffDeShawn\r\n# bell hooks\r\n\r\n  LaToya\r\nJO\r\n')),
    );
  });

  it('refuses what would not read back', async () => {
    for (const text of [' ', '# a', 'a\0b'])
      expect(await rejection(store.add(text))).toEqual({code: 'bad-spelling', text});
  });

  it('is reported and left alone when it cannot be read', async () => {
    for (const [content, line] of [
      [raw('Ann\nJos\xe9\n'), 2],
      [encode('Ann\n', 'UTF-16LE'), 1],
    ]) {
      put(path, content);
      const problem = {
        code: 'unreadable-spellings',
        path,
        cause: {code: 'undecodable', line, encoding: 'UTF-8'},
      };
      expect(problemOf(() => store.read())).toEqual(problem);
      expect([await rejection(store.add('Jo')), await rejection(store.remove('Ann'))]).toEqual([
        problem,
        problem,
      ]);
      expect([hex(bytesAt(path)), filesIn(dir)]).toEqual([hex(content), ['spellings.txt']]);
    }
  });

  it('may be a symbolic link', async () => {
    put(`${dir}/synced/names`, 'Ann\n');
    fileAt(path).make_symbolic_link('synced/names', null);
    await store.add('Jo');
    expect(textAt(`${dir}/synced/names`)).toBe('Ann\nJo\n');
  });

  it('is watched, even before it exists', async () => {
    let seen = [];
    const stop = store.watch(() => (seen = store.read()));
    for (const text of ['Ann', 'Jo']) {
      put(path, text);
      await until(() => seen[0] === text);
    }
    stop();
    expect(seen).toEqual(['Jo']);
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

  it('waits for as long as another process holds the lock', async () => {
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

  it('starts again if an editor, which takes no lock, saves meanwhile', async () => {
    put(path, 'Ann\n');
    const load = Gio.File.prototype.load_contents;
    const spy = spyOn(Object.getPrototypeOf(fileAt(path)), 'load_contents');
    spy.and.callFake(function (...args) {
      const contents = load.apply(this, args);
      if (spy.calls.count() === 1) put(path, 'Ann\nTheirs\n');
      return contents;
    });
    expect(await store.add('Jo')).toEqual(['Ann', 'Theirs', 'Jo']);
  });

  it('may lie among names that are not UTF-8', async () => {
    put(`${dir}/x`, '');
    await shellIn(dir, 'e=$(printf "\\351"); mkdir $e; touch $e/x$e; ln -s $e/$e spellings.txt');
    await store.add('Jo');
    expect([textAt(path), await shellIn(dir, 'ls -A */ | wc -l')]).toEqual(['Jo\n', '2']);
  });

  it('gets past the lock of a process that was killed', async () => {
    put(`${dir}/.spellings.txt.lock-dead/.nameify-half`, 'Ann\nJ');
    age(`${dir}/.spellings.txt.lock-dead`);
    await store.add('Jo');
    expect([textAt(path), filesIn(dir)]).toEqual(['Jo\n', ['spellings.txt']]);
  });

  it('makes a holder that was taken for dead start again', async () => {
    put(path, 'Ann\n');
    let tries = 0;
    await withLock(fileAt(path), async (scratch) => {
      const before = textAt(path);
      if (++tries === 1) {
        age(scratch.get_path());
        await store.add('Jo');
      }
      await saveFile(fileAt(path), [encode(`${before}Slow\n`)], {scratch});
    });
    expect([tries, store.read()]).toEqual([2, ['Ann', 'Jo', 'Slow']]);
  });
});
