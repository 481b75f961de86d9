import {readTable, readText} from '../../../../src/lists/formats/read-table.js';
import {finish} from '../../../../src/lists/steps.js';
import {codecs} from '../../../../src/storage/codecs.js';
import {encode, hex, namesOf, problemOf, read, rowsOf, write} from '../../helpers.js';

const NAMES = ['josé garcía', "o'brien, seán", 'ANNA BERG'];
const TABLE = `id,name,city\n1,josé garcía,köln\n2,"o'brien, seán",cork\n3,ANNA BERG,oslo\n`;
const BODY = TABLE.slice(TABLE.indexOf('\n') + 1);
const LIST = `${NAMES.join('\n')}\n`;
const separated = (separator) => TABLE.replace(/,(?! )/g, separator);

describe('Reading a file as people save it', () => {
  const forms = {
    'a clean table': TABLE,
    'a byte-order mark': `\ufeff${TABLE}`,
    'UTF-16LE': encode(`\ufeff${TABLE}`, 'UTF-16LE'),
    'UTF-16BE': encode(`\ufeff${TABLE}`, 'UTF-16BE'),
    'UTF-16 without a mark': encode(TABLE, 'UTF-16LE'),
    'UTF-32': encode(`\ufeff${TABLE}`, 'UTF-32LE'),
    'windows-1252': encode(TABLE, 'CP1252'),
    'Mac OS Roman': encode(TABLE, 'MACINTOSH'),
    'the DOS code page': encode(TABLE, 'CP850'),
    semicolons: separated(';'),
    'semicolons and no quotes': separated(';').replaceAll('"', ''),
    tabs: separated('\t'),
    pipes: separated('|'),
    'a space after each comma': separated(', '),
    CRLF: TABLE.replaceAll('\n', '\r\n'),
    CR: TABLE.replaceAll('\n', '\r'),
    'mixed line ends': TABLE.replace('köln\n', 'köln\r\n').replace('cork\n', 'cork\r'),
    'no final line end': TABLE.trimEnd(),
    'a quoted line break': TABLE.replace('köln', '"köln\r\nwest, ""2"""'),
    'a sep= line': `sep=;\r\n${separated(';')}`,
    'a sep= line and no header': `sep=;\r\n${BODY.replace(/,(?! )/g, ';')}`,
    'a title': `Members\n\n${TABLE}`,
    'a padded title': `Members,,\n,,\n${TABLE}`,
    'a title with a comma': `Harbour club, spring list\n${separated(';')}`,
    'details of the export': `Name:,Spring export\nAuthor,jane doe\nDate,2024-01-01\n\n${TABLE}`,
    'no header': BODY,
    'a title and no header': `Members 2024\n${BODY}`,
    'a header in an unknown language': `kitambulisho,mtu,mji\n${BODY}`,
    'empty rows': TABLE.replace('\n2', '\n\n,,\n  \n2'),
    'ragged rows': TABLE.replace(',köln', '').replace('oslo', 'oslo,1,2'),
    'a plain list': LIST,
    'a plain list with a header': `Name\n${LIST}`,
    'a plain list with a title': `Club members 2024\n\n${LIST}`,
    'a plain list with a title and a header': `Harbour Rowing Club\nname\n${LIST}`,
    'a table of one column': `"Full name"\r\n${NAMES.map((name) => `"${name}"\r\n`).join('')}`,
  };
  for (const [form, input] of Object.entries(forms)) {
    it(`finds the names and keeps the bytes with ${form}`, () => {
      const list = read(input);
      expect(namesOf(list)).toEqual(NAMES);
      expect(hex(write(list))).toBe(hex(typeof input === 'string' ? encode(input) : input));
    });
  }

  it('takes each line of a Family, Given list as one name', () => {
    const lines = ['garcía, josé', 'VAN DER BERG, ANNA', 'king, martin, jr.', 'doe,jane', 'cher'];
    expect(rowsOf(read(lines.join('\n')))).toEqual(lines.map((line) => [line]));
  });

  it('takes two words under one header, or alone, for one name', () => {
    expect(namesOf(read('Name\ndoe,jane\nlee,ann\n'))).toEqual(['doe,jane', 'lee,ann']);
    expect(namesOf(read('dlamini, sydney\n'))).toEqual(['dlamini, sydney']);
  });

  it('takes a name and a place for two columns', () => {
    expect(namesOf(read('anna berg, london\njohn doe, new york\n'))).toEqual([
      'anna berg',
      'john doe',
    ]);
  });

  it('does not take the first name of a list for a title or a header', () => {
    for (const first of [
      'xolani dlamini',
      'anna student',
      'nimi adokiye',
      'xolani holder',
      'ho van thanh',
      'x0lani dlamini',
      'ad visser',
      'ime udoka',
    ])
      for (const gap of ['\n', '\n\n'])
        expect(namesOf(read(`${first}${gap}john doe\n`))).toEqual([first, 'john doe']);
  });

  it('does not take a value that could be a header for one', () => {
    expect(namesOf(read('xolani dlamini,member\njohn doe,guest\nann lee,member\n'))).toEqual([
      'xolani dlamini',
      'john doe',
      'ann lee',
    ]);
  });

  it('reads quotes that enclose no cell as text', () => {
    const lines = ['"bud" abbott', '"ann lee', 'john "jj" doe'];
    expect(namesOf(read(lines.join('\n')))).toEqual(lines);
    expect(namesOf(read('name\tid\n"bud" abbott\t1\n"lee, ann"\t2\n'))).toEqual([
      '"bud" abbott',
      'lee, ann',
    ]);
  });

  it('does not take half a letter for a pipe', () => {
    for (const [encoding, name] of [
      ['CP932', 'ポール'],
      ['Big5', '許會四'],
      ['GBK', '億'],
    ])
      expect(rowsOf(read(encode(`id|name|city\n1|${name}|x\n`, encoding), {encoding}))).toEqual([
        ['1', name, 'x'],
      ]);
  });

  it('numbers lines as an editor does', () => {
    const list = read('Members\r\n\r\nname,note\r\nann,"a\r\nb\rc"\r\n\nbob,x');
    expect([1, 2, 3].map((row) => list.line(row))).toEqual([3, 4, 8]);
  });

  it('describes the columns', () => {
    expect(read('id,,name\n1,x,\n2,y,ann lee,z\n').sections[0].columns).toEqual([
      {index: 0, header: 'id', sample: '1', part: 'full', content: 'things'},
      {index: 1, header: undefined, sample: 'x', part: 'full'},
      {index: 2, header: 'name', sample: 'ann lee', part: 'full', content: 'whole-names'},
      {index: 3, header: undefined, sample: 'z', part: 'full'},
    ]);
  });

  it('obeys the choice of separator and header', () => {
    expect(rowsOf(read('doe, jane\nlee, ann', {separator: ','}))).toEqual([
      ['doe', 'jane'],
      ['lee', 'ann'],
    ]);
    expect(rowsOf(read('doe,jane', {separator: ''}))).toEqual([['doe,jane']]);
    expect(namesOf(read('name\nann', {headerLine: 0}))).toEqual(['name', 'ann']);
    expect(rowsOf(read('x\nfoo,bar\na,b', {headerLine: 2}))).toEqual([['a', 'b']]);
    expect(read('foo,bar\na,b', {knownHeaders: ['BAR']}).sections[0].headerRow).toBe(0);
    expect(problemOf(() => read('a\n\nb', {headerLine: 2}))).toEqual({code: 'no-header', line: 2});
  });

  it('reads pasted text, and nothing at all, as lists', () => {
    expect(namesOf(finish(readText('zoë lee\nbob', {codecs})))).toEqual(['zoë lee', 'bob']);
    const empty = finish(readText('', {codecs}));
    expect([empty.rowCount, empty.sections[0].nameColumns.length]).toEqual([0, 1]);
  });

  it('works in steps whose progress never falls', () => {
    const fractions = [];
    const list = finish(readTable(encode(TABLE + BODY.repeat(5000)), {codecs}), (f) =>
      fractions.push(f),
    );
    expect(list.rowCount).toBe(15_004);
    expect(new Set(fractions).size).toBeGreaterThan(10);
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });
});

describe('Refusing a file', () => {
  it('names the line of a quote that is not closed', () => {
    for (const rest of ['', '3,"bob",x\n'])
      expect(problemOf(() => read(`id,name,x\n1,ann,x\n2,"lee,x\n${rest}`))).toEqual({
        code: 'unclosed-quote',
        line: 3,
      });
  });

  it('names a line without end', () => {
    expect(problemOf(() => read(`ann\n${'a'.repeat(5 << 20)}`))).toEqual({
      code: 'line-too-long',
      line: 2,
      limit: 4 << 20,
    });
  });

  it('asks when two separators fit equally', () => {
    expect(problemOf(() => read('ann lee,a;b\nbob doe,c;d\n'))).toEqual({
      code: 'ambiguous-separator',
      line: 1,
      choices: [
        {separator: ';', cells: ['ann lee,a', 'b']},
        {separator: ',', cells: ['ann lee', 'a;b']},
      ],
    });
  });

  it('does not ask about the commas of names and decimals', () => {
    expect(namesOf(read('lee, ann;x\ndoe, john;y\n'))).toEqual(['lee, ann', 'doe, john']);
    expect(namesOf(read('ann lee;1,5\njohn doe;2,5\n'))).toEqual(['ann lee', 'john doe']);
  });
});
