import fc from 'fast-check';
import Papa from 'papaparse';
import {concat} from '../../../../src/lists/encoding/codec.js';
import {newRow} from '../../../../src/lists/draft/new-row.js';
import {decode, encode, hex, problemOf, raw, read, rowsOf, write} from '../../helpers.js';

const setAll = (column, text) => ({columns: [column], replacement: () => text});
const edited = (input, edits) => decode(write(read(input), edits));
const appending = (list, ...names) => ({
  appended: names.map((name) => newRow(name, name, list.sections[0].nameColumns)),
});

describe('Writing a list', () => {
  it('starts a new line after a header that ends the file, whichever rows are removed', () => {
    const list = read('id,name');
    const edits = {...appending(list, 'Ann'), isRemoved: () => true};
    expect(decode(write(list, edits))).toBe('id,name\n,Ann\n');
  });

  const cases = [
    ['id,name\n1,ann\n', 'Ann', 'id,name\n1,Ann\n'],
    ['id,name\r\n1,"ann"\r\n', 'Ann', 'id,name\r\n1,"Ann"\r\n'],
    ['id, name\n1,  ann \n', 'Ann', 'id, name\n1, Ann\n'],
    ['id,name\n1, "ann" \n', 'Ann', 'id,name\n1, "Ann" \n'],
    ['id,name\n1,ann', 'Lee, Ann', 'id,name\n1,"Lee, Ann"'],
    ['id;name\n1;ann', 'Lee, Ann', 'id;name\n1;Lee, Ann'],
    ['id,name\n1,ann', 'Ann "Jo" Lee', 'id,name\n1,"Ann ""Jo"" Lee"'],
    ['id,name\n1,ann "jo" lee', 'Ann "Jo" Lee', 'id,name\n1,Ann "Jo" Lee'],
    ['id,name\n1,ann', '', 'id,name\n1,'],
    ['id,name\n1', 'Ann', 'id,name\n1,Ann'],
  ];
  for (const [before, text, after] of cases) {
    it(`puts ${text} into ${JSON.stringify(before)}`, () => {
      expect(edited(before, setAll(1, text))).toBe(after);
    });
  }

  it('quotes a comma in one column only if the file does', () => {
    expect(edited('ann\n', setAll(0, 'Lee, Ann'))).toBe('Lee, Ann\n');
    expect(edited('ann\n"doe, jo"\n', setAll(0, 'Lee, Ann'))).toBe('"Lee, Ann"\n"Lee, Ann"\n');
  });

  it('never starts a formula', () => {
    for (const text of ['=1+1', '+a', '-a', '@a', ' =a', '\t=a', '\u200b=a', '＝a']) {
      const list = read('id,name\n1,ann\n');
      const written = read(write(list, {...setAll(1, text), ...appending(list, text)}));
      expect(rowsOf(written)).toEqual([
        ['1', `'${text}`],
        ['', `'${text}`],
      ]);
    }
    expect(edited('ann\n', setAll(0, 'Lee,=1+1'))).toBe('"Lee,=1+1"\n');
  });

  it('leaves a formula that was there', () => {
    expect(edited('id,name\n1,=A1\n', setAll(1, '=A1'))).toBe('id,name\n1,=A1\n');
  });

  it('removes a row whole', () => {
    const text = 'name,note\r\nann,"a\nb"\r\n\r\nbob,c';
    expect(edited(text, {isRemoved: (row) => row === 1})).toBe('name,note\r\n\r\nbob,c');
    expect(edited(text, {isRemoved: (row) => row === 2})).toBe('name,note\r\nann,"a\nb"\r\n\r\n');
  });

  it("appends rows in the file's own style", () => {
    const table = read('id;Vorname;Name;Ort\r\n1;a;b;c');
    const names = ['Anna Maria van der Berg', 'Lee, Ann', 'Martin King Jr.', 'Cher'];
    expect(
      decode(write(table, appending(table, ...names)))
        .split('\r\n')
        .slice(1),
    ).toEqual([
      '1;a;b;c',
      ';Anna Maria;van der Berg;',
      ';Ann;Lee;',
      ';Martin;King Jr.;',
      ';Cher;;',
      '',
    ]);
    const empty = read('');
    expect(decode(write(empty, appending(empty, 'Zoë', 'Lee, Ann')))).toBe('Zoë\nLee, Ann\n');
    const last = read('ann\nbob');
    expect(decode(write(last, {...appending(last, 'Jo'), isRemoved: (row) => row === 1}))).toBe(
      'ann\nJo\n',
    );
  });

  it('reports a letter that the encoding lacks, and can write UTF-8 instead', () => {
    const list = read(encode('name,city\r\n\r\nann,köln\r\n', 'CP1252'));
    expect(problemOf(() => write(list, setAll(0, 'Łucja')))).toEqual({
      code: 'unencodable',
      line: 3,
      letter: 'Ł',
      encoding: 'windows-1252',
    });
    expect(hex(write(list, {...setAll(0, 'Łucja'), asUtf8: true}))).toBe(
      hex(encode('\ufeffname,city\r\n\r\nŁucja,köln\r\n')),
    );
  });

  it('copies bytes that it cannot decode, but will not recode them', () => {
    const list = read(raw('name,x\nann,\x81\n'), {encoding: 'windows-1252'});
    expect(hex(write(list, setAll(0, 'Ann')))).toBe(hex(raw('name,x\nAnn,\x81\n')));
    expect(problemOf(() => write(list, {asUtf8: true}))).toEqual({
      code: 'undecodable',
      line: 2,
      encoding: 'windows-1252',
    });
    const cut = concat([encode('\ufeffann\n', 'UTF-16LE'), raw('b')]);
    expect(hex(write(read(cut)))).toBe(hex(cut));
  });
});

describe('Any table', () => {
  const text = fc.string({unit: fc.constantFrom(...'aé ,;\t"\r\n'), maxLength: 6});
  const cell = fc.record({text, quoted: fc.boolean()});
  const row = fc.record({
    cells: fc.tuple(cell, cell, cell),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  });
  const format = fc.record({
    separator: fc.constantFrom(',', ';', '\t'),
    encoding: fc.constantFrom('UTF-8', 'UTF-16LE', 'UTF-16BE', 'CP1252'),
  });
  const source = ({text, quoted}) =>
    quoted || /[,;\t"\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const file = (rows, {separator, encoding}) =>
    encode(
      `a${separator}b${separator}c\n${rows.map(({cells, end}) => cells.map(source).join(separator) + end).join('')}`,
      encoding,
    );
  const texts = (rows) => rows.map(({cells}) => cells.map((c) => c.text));
  const open = (bytes, options) => read(bytes, {...options, headerLine: 1});
  const check = (numRuns, ...rest) =>
    expect(() => fc.assert(fc.property(...rest), {seed: 7, numRuns})).not.toThrow();
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const rows = fc.array(row, {minLength: 1, maxLength: 5});

  it('reads as it was written, also across the steps of a long file', () => {
    check(150, rows, format, (some, options) =>
      same(rowsOf(open(file(some, options), options)), texts(some)),
    );
    check(4, rows, format, (some, options) => {
      const many = Array.from({length: 6000}, (_, i) => some[i % some.length]);
      return same(rowsOf(open(file(many, options), options)), texts(many));
    });
  });

  it('reads as Papa Parse reads it', () => {
    const text = fc.string({unit: fc.constantFrom(...'ab,,""\n'), maxLength: 24});
    let compared = 0;
    check(3000, text, (csv) => {
      const {data, errors} = Papa.parse(csv, {delimiter: ',', newline: '\n'});
      if (errors.length > 0) return true;
      compared++;
      const table = read(csv, {separator: ',', headerLine: 0});
      const cells = (_, row) =>
        Array.from({length: table.cellCount(row)}, (_none, column) => table.cell(row, column));
      const filled = (all) => all.filter((row) => row.length > 1 || row[0] !== '');
      return same(filled(Array.from({length: table.rowCount}, cells)), filled(data));
    });
    expect(compared).toBeGreaterThan(1000);
  });

  it('changes in no byte but those of the edited cells', () => {
    check(150, rows, format, (some, options) => {
      const name = ({cells: [a, b, c], end}) => ({
        cells: [a, {text: 'É', quoted: source(b).startsWith('"')}, c],
        end,
      });
      const written = write(open(file(some, options), options), setAll(1, 'É'));
      return hex(written) === hex(file(some.map(name), options));
    });
  });

  it('gives back any text that was put into a cell', () => {
    check(300, rows, format, text, (some, options, put) => {
      const written = write(open(file(some, options), options), setAll(1, put));
      return same(
        rowsOf(open(written, options)),
        texts(some).map(([a, , c]) => [a, put, c]),
      );
    });
  });

  it('or any other text is either refused with a reason or kept byte for byte', () => {
    check(
      400,
      fc.string({unit: fc.constantFrom(...'ab1 ,;\t""\r\n\xe9'), maxLength: 30}),
      (junk) => {
        let written = raw(junk);
        problemOf(() => (written = write(read(raw(junk)))));
        return hex(written) === hex(raw(junk));
      },
    );
  });
});
