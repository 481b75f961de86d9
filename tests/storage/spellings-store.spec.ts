import GLib from 'gi://GLib?version=2.0';
import {SpellingsStore} from '../../src/storage/spellings-store.js';
import {encode, hex, problemOf, raw} from '../lists/helpers.js';
import {tempDir, until} from '../support/process.js';
import {bytesAt, fileAt, filesIn, modeOf, put, rejection, shellIn, textAt} from './helpers.js';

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

  it('takes changes in the order in which they were made, however many are waiting', async () => {
    const names = [...'abcdefghijklmnop'].map((letter) => `A${letter}`);
    await Promise.all(names.map((name) => store.add(name)));
    expect(store.read()).toEqual(names);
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

  it('is watched at the far end of a link, until told to stop', async () => {
    const far = put(`${dir}/synced/names`, 'Ann');
    fileAt(path).make_symbolic_link('synced/names', null);
    const [stopped, going] = [jasmine.createSpy(), jasmine.createSpy()];
    store.watch(stopped)();
    const stop = store.watch(going);
    for (const text of ['Jo', 'Lee']) {
      going.calls.reset();
      put(far, text);
      await until(() => going.calls.any());
    }
    stop();
    expect(stopped).not.toHaveBeenCalled();
  });

  it('is not written when nothing changes', async () => {
    put(path, 'Ann\n');
    await shellIn(dir, 'ln spellings.txt twin');
    await Promise.all([store.add('Ann'), store.remove('Jo')]);
    expect(await shellIn(dir, 'stat -c %h spellings.txt')).toBe('2');
  });
});
