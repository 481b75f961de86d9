import {namesOf, problemOf, raw, read, write} from '../../helpers.js';
import {
  SHEET,
  STRINGS,
  cellsOf,
  edited,
  encryptedEntry,
  ods,
  odsCell,
  odsFiles,
  odsRow,
  rows,
  shared,
  xlsx,
  xlsxFiles,
} from './helpers.js';
import {touched, zip} from './zip.js';

describe('The sheets of a workbook', () => {
  const file = xlsx({
    Members: rows(['Our club'], [], ['Town', 'Name'], ['leeds', 'ann lee']),
    Old: {data: rows(['Name'], ['bob doe']), state: 'veryHidden'},
    Empty: '',
    ' 1': rows(['Name'], ['cy young']),
  });

  it('are all read unless they are hidden', () => {
    const table = read(file);
    expect(table.reading.sheets).toEqual(['Members', 'Old', 'Empty', ' 1']);
    expect(table.sections.map(({sheet}) => sheet)).toEqual(['Members', 'Empty', ' 1']);
    expect(table.sections.map(({nameColumns}) => nameColumns.length)).toEqual([1, 0, 1]);
    expect(table.sections[0].width).toBeUndefined();
    expect(namesOf(table)).toEqual(['ann lee', 'cy young']);
    expect([table.address(table.sections[0].start, 1), table.canResize]).toEqual([
      'Members!B4',
      false,
    ]);
  });

  it('are chosen by name in any case, or else by number', () => {
    const chosen = ['OLD', '2', '1'].map((sheet) => namesOf(read(file, {sheet})));
    expect(chosen).toEqual([['bob doe'], ['bob doe'], ['cy young']]);
    for (const sheet of ['0', '5', 'New'])
      expect(problemOf(() => read(file, {sheet}))).toEqual({
        code: 'unknown-sheet',
        sheet,
        sheets: read(file).reading.sheets,
      });
  });

  it('need not all have the line that is given for the header', () => {
    expect(namesOf(read(file, {headerLine: 3}))).toEqual(['ann lee', 'cy young']);
    expect(problemOf(() => read(file, {headerLine: 9}))).toEqual({code: 'no-header', line: 9});
  });

  it('are asked about cell by cell, in order, and can be written again and again', () => {
    const table = read(file);
    const asked = [];
    const replacement = (row, column) => (asked.push(table.address(row, column)), 'x');
    const first = write(table, {columns: [0, 1], replacement});
    expect(asked).toEqual(['Members!A4', 'Members!B4', ' 1!A2', ' 1!B2']);
    expect(write(table, {columns: [0, 1], replacement})).toEqual(first);
    expect(write(table, {replacement: (row, column) => table.cell(row, column)})).toEqual(file);
  });
});

describe('The zip file of a workbook', () => {
  const files = {
    ...xlsxFiles({S: rows(['ann'], [shared(0)])}, {strings: ['bob']}),
    'xl/vbaProject.bin': raw('\0\xff'),
  };
  for (const options of [
    {},
    {zip64: true},
    {zip64: 'and the plain record'},
    {descriptors: true},
    {stored: true},
    {comment: 'hello'},
  ]) {
    it(`keeps the bytes of what is not changed, with ${JSON.stringify(options)}`, () => {
      const file = zip(files, options);
      const texts = {'S!A1': 'Ann Marie Lee', 'S!A2': 'B'};
      const out = edited(file, texts);
      expect(cellsOf(read(out))).toEqual(texts);
      expect(touched(file, out)).toEqual([SHEET, STRINGS]);
      expect(edited(file, {})).toEqual(file);
      const start = new DataView(out.buffer).getUint32(
        out.length - 6 - (options.comment?.length ?? 0),
        true,
      );
      if (options.zip64 !== true) expect(out.slice(start, start + 4)).toEqual(raw('PK\x01\x02'));
    });
  }
});

describe('Refusing a workbook', () => {
  const files = xlsxFiles({S: rows(['ann'])});
  const withSheet = (xml) => zip({...files, [SHEET]: xml});
  const withData = (...data) => xlsx({S: rows(...data)});
  const open = odsFiles({S: odsRow(['ann'])});
  const compound = (name) =>
    raw(
      `\xd0\xcf\x11\xe0`.padEnd(30, '\0') +
        '\x09'.padEnd(18, '\0') +
        '\x01'.padEnd(1024 - 48, '\0') +
        [...name].join('\0'),
    );
  const flipped = zip(files, {stored: true});
  flipped[String.fromCharCode(...flipped).indexOf('>ann<') + 1] ^= 0x20;
  const overlapping = zip(files);
  overlapping[String.fromCharCode(...overlapping).indexOf('PK\x01\x02') + 21]++;
  const endless = odsRow(
    [odsCell('a', ' table:number-columns-repeated="1000"')],
    ' table:number-rows-repeated="1000000"',
  );
  const [damaged, tooLarge] = [
    {code: 'damaged-part', part: SHEET},
    {code: 'unpacks-too-large', limit: 400e6},
  ];
  const tooMany = {code: 'too-many-sheets', limit: 10_000};
  const withSheets = (members, name, sheet, before) => ({
    ...members,
    [name]: members[name].replace(before, sheet.repeat(10_000) + before),
  });
  const cases = {
    'an .xls': [compound('Workbook'), {code: 'old-workbook'}],
    'an encrypted xlsx': [compound('EncryptedPackage'), {code: 'encrypted'}],
    'an encrypted ods': [
      zip({...open, 'META-INF/manifest.xml': encryptedEntry('content.xml')}),
      {code: 'encrypted'},
    ],
    'an ods that is encrypted as a whole': [
      zip({mimetype: open.mimetype, 'META-INF/manifest.xml': encryptedEntry('encrypted-package')}),
      {code: 'encrypted'},
    ],
    'an encrypted zip': [zip(files, {flags: 1}), {code: 'encrypted'}],
    'another zip': [zip({'names.csv': 'ann'}), {code: 'other-archive'}],
    'a Word document': [
      zip({...files, 'xl/workbook.xml': '<w:document/>'}),
      {code: 'other-archive'},
    ],
    'a Writer document': [
      zip({...open, mimetype: 'application/vnd.oasis.opendocument.text'}),
      {code: 'other-archive'},
    ],
    'a file cut short': [zip(files).slice(0, -30), {code: 'damaged-zip'}],
    'a member that is there twice': [
      zip([...Object.entries(files), [SHEET, '<a/>']]),
      {code: 'damaged-zip'},
    ],
    'members that overlap': [overlapping, {code: 'damaged-zip'}],
    'a wrong CRC': [flipped, damaged],
    'a missing sheet': [zip(Object.entries(files).filter(([name]) => name !== SHEET)), damaged],
    'XML cut short': [withSheet(files[SHEET].slice(0, -12)), damaged],
    'a quote in a name': [withSheet("<'a:worksheet></worksheet>"), damaged],
    'a tag that is not closed': [withSheet('<worksheet <a/></worksheet>'), damaged],
    'attributes without a gap': [withSheet('<worksheet a=""b=""/>'), damaged],
    'a missing shared string': [withData([shared(0)]), damaged],
    'two cells at one address': [
      withData(rows(['a'], ['b']).replaceAll('<row', '<row r="2"')),
      damaged,
    ],
    'an ods with 10,001 sheets': [
      zip(withSheets(open, 'content.xml', '<table:table/>', '<table:table ')),
      tooMany,
    ],
    'an xlsx with 10,001 sheets': [
      zip(withSheets(files, 'xl/workbook.xml', '<sheet r:id="r0"/>', '<sheet ')),
      tooMany,
    ],
    'a member that is larger than it claims': [zip(files, {claims: {[SHEET]: 50}}), damaged],
    'members that claim too much together': [
      zip(files, {claims: {[SHEET]: 3e8, [STRINGS]: 3e8}}),
      tooLarge,
    ],
    'filled cells repeated without end': [ods({S: endless}), tooLarge],
    entities: [
      withSheet(`<!DOCTYPE a [<!ENTITY b "c">]><worksheet>&b;</worksheet>`),
      {code: 'doctype', part: SHEET},
    ],
  };
  for (const [name, [bytes, problem]] of Object.entries(cases)) {
    it(`calls ${name} ${problem.code}`, () => {
      expect(problemOf(() => read(bytes))).toEqual(problem);
    });
  }
});
