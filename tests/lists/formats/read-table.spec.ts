import {LineReader} from '../../../src/lists/encoding/line-reader.js';
import {PLATFORM} from '../../../src/storage/platform.js';
import {problemOf, raw, read} from '../helpers.js';
import {card} from './vcard/helpers.js';
import {ods, xlsx} from './workbook/helpers.js';

describe('Telling a file’s format', () => {
  it('goes by its content', () => {
    const files = [xlsx({S: ''}), ods({S: ''}), card([]).toLowerCase(), 'name,town\n', 'PK lee\n'];
    expect(files.map((file) => read(file).reading.extension)).toEqual([
      'xlsx',
      'ods',
      'vcf',
      'csv',
      'txt',
    ]);
  });

  const refused = [
    ['binary', '%PDF-1.7\n'],
    ['binary', '\0'.repeat(100)],
    [
      'binary',
      Array.from({length: 999}, (_, i) => String.fromCharCode((i * i * 7 + i) % 251)).join(''),
    ],
  ];
  for (const [code, text] of refused) {
    it(`calls ${JSON.stringify(text.slice(0, 20))} ${code}`, () => {
      expect(problemOf(() => read(raw(text)))).toEqual({code});
    });
  }

  it('says that a text file has no sheets', () => {
    for (const file of ['ann lee\n', card([])])
      expect(problemOf(() => read(file, {sheet: '1'}))).toEqual({code: 'no-sheets'});
  });

  it('refuses a workbook where lines of text are wanted', () => {
    for (const file of [xlsx({S: ''}), raw('\xd0\xcf\x11\xe0'.padEnd(20))])
      expect(problemOf(() => [...new LineReader(PLATFORM).read(file)])).toEqual({code: 'workbook'});
  });
});
