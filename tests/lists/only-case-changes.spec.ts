import fc from 'fast-check';
import {concat} from '../../src/lists/encoding/codec.js';
import {corrections} from '../../src/lists/review/corrections.js';
import {reviewersOf} from '../../src/lists/review/reviewers.js';
import {RulesByLocale} from '../../src/lists/review/rules-by-locale.js';
import {finish} from '../../src/lists/steps.js';
import {escaped, ods, odsRows, rows, xlsx} from './formats/workbook/helpers.js';
import {read, rowsOf} from './helpers.js';

const PIECES = [
  ...'ANNA nina Van o’NEIL mcbride É JR. (GER) (jh2041) a@example.org _x000D_ M√ºller'.split(' '),
  ...' ,;"\\?&<-.\n\t\u00a0\u3000',
  '  ',
];
const anyCell = fc
  .array(fc.constantFrom(...PIECES), {maxLength: 6})
  .map((pieces) => `x${pieces.join('')}`);

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const delimited = (separator) => (table) =>
  table.map((cells) => `${cells.map(quoted).join(separator)}\n`).join('');
const xlsxCell = (text) =>
  `<c t="inlineStr"><is><t xml:space="preserve">${escaped(text).replaceAll('_x', '_x005F_x')}</t></is></c>`;
const odsParagraph = (line) =>
  `<text:p>${escaped(line).replaceAll('\t', '<text:tab/>').replaceAll(' ', '<text:s/>')}</text:p>`;
const odsCell = (text) =>
  `<table:table-cell office:value-type="string">${text.split('\n').map(odsParagraph).join('')}</table:table-cell>`;

/** vCards have a property of their own, in formats/vcard. */
const FORMATS = {
  csv: delimited(','),
  tsv: delimited('\t'),
  xlsx: (table) => xlsx({A: rows(...table.map((cells) => cells.map(xlsxCell)))}),
  ods: (table) => ods({A: odsRows(...table.map((cells) => cells.map(odsCell)))}),
};

function cleaned(file) {
  const table = read(file, {headerLine: 1});
  const sections = table.sections.map((section) => ({...section, nameColumns: section.columns}));
  const reviewers = finish(reviewersOf(table, sections, new RulesByLocale('en')));
  return rowsOf(
    read(concat(finish(table.write(corrections(reviewers, () => {})))), {headerLine: 1}),
  );
}

const apartFromCase = (table) => JSON.stringify(table).toLowerCase().replaceAll(' ', '');

describe('Apart from case and ordinary spaces, cleaning changes nothing in', () => {
  for (const [format, fileOf] of Object.entries(FORMATS))
    it(`a ${format} file`, () => {
      let changed = 0;
      const anyRows = fc.array(fc.tuple(anyCell, anyCell), {minLength: 1, maxLength: 6});
      const property = fc.property(anyRows, (before) => {
        const after = cleaned(fileOf([['First name', 'Last name'], ...before]));
        changed += JSON.stringify(after) !== JSON.stringify(before);
        if (apartFromCase(after) !== apartFromCase(before)) throw new Error(JSON.stringify(after));
      });
      fc.assert(property, {seed: 18, numRuns: 60});
      expect(changed).toBeGreaterThan(30);
    });
});
