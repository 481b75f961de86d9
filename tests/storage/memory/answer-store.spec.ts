import fc from 'fast-check';
import {AnswerStore} from '../../../src/storage/memory/answer-store.js';
import {Records} from '../../../src/storage/memory/records.js';
import {check} from '../../lists/formats/fuzz.js';
import {run, tempDir} from '../../support/process.js';
import {bundled, chmod, filesIn, modeOf, put, textAt} from '../helpers.js';

// Users keep files like these for ever. Add cases; never change these.
const FIRST_FORMAT = {
  'answers.jsonl': `{"nameify":"answers","version":1}
["ian macdonald","Ian Macdonald","Macdonald"]
["le zoe","Zoë \\"Lê\\"","Lê"]
`,
  'different-people.jsonl': `{"nameify":"different-people","version":1}
["ann hall (1980-01-02) / anne hall","Anne Hall","HALL, ANN"]
`,
  'table-choices.jsonl': `{"nameify":"table-choices","version":1}
["77a468bfbbc17955f8c7608e74e242bacc0bb66656bb6518fdc6ff241ec50c7f","columns","0:given 2:family"]
["77a468bfbbc17955f8c7608e74e242bacc0bb66656bb6518fdc6ff241ec50c7f","country",""]
["77a468bfbbc17955f8c7608e74e242bacc0bb66656bb6518fdc6ff241ec50c7f","language","nl"]
`,
};
const IAN = {name: 'Ian Macdonald', spelling: 'Macdonald'};
const OTHER_IAN = {name: 'Ian MacDonald', spelling: 'MacDonald'};
const ZOE = {name: 'Zoë "Lê"', spelling: 'Lê'};
const PAIR = [{name: 'Anne Hall'}, {name: 'HALL, ANN', detail: '1980-01-02'}];
const HEADER = ['First', 'Club', 'Last'];
const CHOICE = {
  columns: [
    {index: 0, part: 'given'},
    {index: 2, part: 'family'},
  ],
  originColumn: null,
  language: 'nl',
};

describe('The store of answers', () => {
  let dir, path, store, problems, isOn;
  const spellingsOf = (name, from = store) => from.known().spellingsFor(name);
  const stored = async (name) => (await store.idle(), spellingsOf(name, new AnswerStore(dir)));
  beforeEach(() => {
    dir = `${tempDir()}/nameify`;
    path = `${dir}/answers.jsonl`;
    [problems, isOn] = [[], true];
    store = new AnswerStore(dir, () => isOn);
    store.onProblem((problem) => problems.push(problem));
  });
  afterEach(() => store.idle());

  it('reads its first format', () => {
    for (const [name, text] of Object.entries(FIRST_FORMAT)) put(`${dir}/${name}`, text);
    expect([spellingsOf('MACDONALD, IAN'), spellingsOf('ZOE LE')]).toEqual([['Macdonald'], ['Lê']]);
    expect(store.knownDifferent()(PAIR[1], {name: 'anne hall'})).toBe(true);
    expect(store.tableChoice(HEADER)).toEqual(CHOICE);
  });

  it('writes that format, in files that only the user can read', async () => {
    store.keep([ZOE, IAN]);
    store.keepDifferent([PAIR]);
    store.keepTableChoice(HEADER, CHOICE);
    await store.idle();
    expect(filesIn(dir)).toEqual(Object.keys(FIRST_FORMAT));
    for (const [name, text] of Object.entries(FIRST_FORMAT))
      expect([textAt(`${dir}/${name}`), modeOf(`${dir}/${name}`)]).toEqual([text, 0o600]);
    expect(modeOf(dir)).toBe(0o700);
    chmod(path, 0o644);
    store.keep([OTHER_IAN]);
    await store.idle();
    expect(modeOf(path)).toBe(0o600);
  });

  it('knows an answer at once, for that person only, and not in an earlier snapshot', () => {
    const earlier = store.known();
    expect(earlier.spellingsFor(IAN.name)).toEqual([]);
    store.keep([IAN]);
    expect([spellingsOf('IAN MACDONALD'), spellingsOf('Ann Macdonald')]).toEqual([
      ['Macdonald'],
      [],
    ]);
    expect(earlier.spellingsFor(IAN.name)).toEqual([]);
  });

  it('replaces an answer about the same word, and keeps one about another', async () => {
    const name = 'Leroy van Dyke';
    for (const spelling of ['LeRoy', 'van Dyke', 'Leroy']) store.keep([{name, spelling}]);
    expect((await stored(name)).sort()).toEqual(['Leroy', 'van Dyke']);
  });

  it('restores on undo what an answer replaced, and leaves no file after the last', async () => {
    const [first, second] = [store.keep([IAN]), store.keep([OTHER_IAN])];
    second.undo();
    expect(await stored(IAN.name)).toEqual(['Macdonald']);
    second.redo();
    expect(await stored(IAN.name)).toEqual(['MacDonald']);
    second.undo();
    first.undo();
    expect([await stored(IAN.name), filesIn(dir)]).toEqual([[], []]);
  });

  it('does not undo over a later answer from elsewhere', async () => {
    const change = store.keep([IAN, ZOE]);
    await store.idle();
    const other = new AnswerStore(dir);
    other.keep([OTHER_IAN]);
    await other.idle();
    change.undo();
    expect([await stored(IAN.name), await stored(ZOE.name)]).toEqual([['MacDonald'], []]);
  });

  it('loses no answer when three processes keep some at once', async () => {
    const script = await bundled('keep-answers');
    const lists = ['Ann', 'Bo', 'Cy'].map((given) => [...'abcdef'].map((c) => `${given} Mac${c}`));
    const results = await Promise.all(lists.map((all) => run(['gjs', '-m', script, dir, ...all])));
    expect(results.map(({stderr}) => stderr)).toEqual(['', '', '']);
    expect(store.search('', 100).map(({name}) => name)).toEqual(lists.flat());
  });

  it('tells namesakes apart by their details', () => {
    store.keepDifferent([PAIR]);
    expect(store.knownDifferent()(PAIR[0], {name: 'Ann Hall', detail: '1999-09-09'})).toBe(false);
  });

  it('keeps a table’s choice for that header alone, until it is forgotten', () => {
    store.keepTableChoice(HEADER, {language: '', originColumn: 0, columns: []});
    expect(store.tableChoice(HEADER)).toEqual({language: '', originColumn: 0, columns: []});
    expect(store.tableChoice(HEADER.slice(1))).toBeUndefined();
    store.keepTableChoice(HEADER, undefined);
    expect(store.tableChoice(HEADER)).toBeUndefined();
  });

  it('searches in any case and order, and forgets one or all', async () => {
    store.keep([IAN, ZOE]);
    store.keepDifferent([PAIR]);
    store.keepTableChoice(HEADER, CHOICE);
    expect(store.search('MACD ia', 9).map(({name}) => name)).toEqual([IAN.name]);
    expect(store.search('hall', 9).map(({names}) => names)).toEqual([['Anne Hall', 'HALL, ANN']]);
    expect(store.search('', 2).length).toBe(2);
    store.search('zoë', 9)[0].forget();
    expect(store.count()).toEqual({answers: 2, hasTableChoices: true});
    await store.idle();
    expect(textAt(path)).not.toMatch(/zo/i);
    store.forgetAll();
    await store.idle();
    expect(filesIn(dir)).toEqual([]);
  });

  it('neither keeps nor applies anything while it is off', async () => {
    const change = store.keep([IAN]);
    store.keep([ZOE]);
    change.undo();
    isOn = false;
    change.redo();
    store.keep([IAN]);
    store.keepDifferent([PAIR]);
    store.keepTableChoice(HEADER, CHOICE);
    expect([await stored(IAN.name), filesIn(dir)]).toEqual([[], ['answers.jsonl']]);
    expect([spellingsOf(ZOE.name), store.search('', 9).length]).toEqual([[], 1]);
  });

  const whole = FIRST_FORMAT['answers.jsonl'];
  for (const [what, cause, text] of [
    ['empty', 'damaged', ''],
    ['cut short', 'damaged', whole.slice(0, -5)],
    ['of another kind', 'damaged', FIRST_FORMAT['different-people.jsonl']],
    ['with a short record', 'damaged', `${whole}["a","b"]\n`],
    ['with a bad escape', 'damaged', `${whole}["a","b","\\x"]\n`],
    ['not UTF-8', 'damaged', Uint8Array.of(0xff, 0x0a)],
    ['newer', 'newer', whole.replace(':1', ':2')],
  ])
    it(`reports a file that is ${what} once, and never changes it`, async () => {
      put(path, text);
      const stamp = async () => (await run(['stat', '-c', '%i %y', path])).stdout;
      const before = await stamp();
      expect(spellingsOf(IAN.name)).toEqual([]);
      store.keep([IAN]).undo();
      store.forgetAll();
      await store.idle();
      expect(problems).toEqual([{code: 'private-file', path, cause}]);
      expect([store.problems, await stamp()]).toEqual([problems, before]);
      put(path, whole);
      expect([spellingsOf(IAN.name), store.problems]).toEqual([['Macdonald'], []]);
    });

  it('does not overwrite a file that was damaged after the answer', async () => {
    store.keep([IAN]);
    put(path, 'broken');
    await store.idle();
    expect([textAt(path), problems.map(({cause}) => cause)]).toEqual(['broken', ['damaged']]);
  });

  it('reports a folder that cannot be made', async () => {
    put(dir, 'a file');
    store.keep([IAN]);
    await store.idle();
    expect(problems.map(({code}) => code)).toEqual(['private-file']);
  });
});

describe('Records', () => {
  it('behave like a set, and read back what they write', () => {
    const text = fc.constantFrom('', 'a', 'a"', 'a b', 'ab', '\\', '\n', 'é', '\u2028', '\ud800');
    const some = fc.array(fc.tuple(text, text), {maxLength: 8});
    const format = Records.format('test', 2);
    check(
      fc.property(fc.array(fc.tuple(some, some)), text, (changes, key) => {
        let records = new Records();
        const model = new Set();
        for (const [removed, added] of changes) {
          records = format.parse(format.write(records.changed({removed, added})));
          for (const record of removed) model.delete(JSON.stringify(record));
          for (const record of added) model.add(JSON.stringify(record));
        }
        const all = [...model].sort().map((line) => JSON.parse(line));
        expect(records.search([], Infinity)).toEqual(all);
        expect(records.withKey(key)).toEqual(all.filter(([own]) => own === key));
      }),
    );
  });
});
