import {concat} from '../../../../src/lists/encoding/codec.js';
import {outputFor} from '../../../../src/lists/formats/output/output.js';
import {finish} from '../../../../src/lists/steps.js';
import {PLATFORM} from '../../../../src/storage/platform.js';
import {decode, encode, hex, problemOf, read} from '../../helpers.js';
import {card} from '../vcard/helpers.js';
import {formula, inline, ods, odsRows, rows, xlsx} from '../workbook/helpers.js';

const PEOPLE = [
  ['Name', 'Club'],
  ['ann lee', 'a'],
];
const FILES = {
  txt: 'ann lee\nbo roth\n',
  csv: 'Name;Club\nann lee;a\n',
  tsv: 'Name\tClub\nann lee\ta\n',
  vcf: card(['FN:ann lee']),
  xlsx: xlsx({S: rows(...PEOPLE)}),
  ods: ods({S: odsRows(...PEOPLE)}),
};

function outcome(own, target, source) {
  let output;
  const problem = problemOf(
    () => (output = outputFor(read(FILES[own]), {target, source}, PLATFORM)),
  );
  return problem ? 'refused' : output.isExport ? 'exported' : 'kept';
}

/** The file as saved under `target`, with `ann lee` corrected. */
function saved(file, target, options) {
  const table = read(file, options);
  const edits = {
    sections: table.sections.map(() => ({columns: [0]})),
    replacement: (row) => (table.cell(row, 0) === 'ann lee' ? 'Ann Lee' : undefined),
  };
  return concat(finish(outputFor(table, {target}, PLATFORM).write(edits)));
}

describe('The format to save in', () => {
  const TARGETS = ['txt', 'csv', 'tsv', 'vcf', 'xlsx', 'xlsm', 'ods', 'pdf', 'bak'];
  const EXPECTED = {
    txt: 'kept exported exported refused refused refused refused refused kept',
    csv: 'kept kept exported refused refused refused refused refused kept',
    tsv: 'kept exported kept refused refused refused refused refused kept',
    vcf: 'kept exported exported kept refused refused refused refused kept',
    xlsx: 'refused exported exported refused kept refused refused refused kept',
    ods: 'refused exported exported refused refused refused kept refused kept',
  };
  for (const [own, expected] of Object.entries(EXPECTED))
    it(`follows the extension, for ${own}`, () => {
      expect(TARGETS.map((target) => outcome(own, `out.${target}`)).join(' ')).toBe(expected);
    });

  it('goes by the last extension of the file’s own name, in any case', () => {
    const names = ['A.XLSX', 'a.xlsx.bak', 'a.xlsx/b', 'xlsx', 'a.Tab'];
    expect(names.map((name) => outcome('csv', name)).join(' ')).toBe(
      'refused kept kept kept exported',
    );
  });

  it('stays as it is for the table’s own file, and for a copy of a .csv with tabs', () => {
    expect(outcome('csv', 'export.xls', 'export.xls')).toBe('kept');
    expect(outcome('csv', 'other.xls', 'export.xls')).toBe('refused');
    expect(outcome('tsv', 'b.csv', 'a.csv')).toBe('kept');
    expect(outcome('xlsx', 'b.csv', 'a.csv')).toBe('exported');
  });
});

describe('An export', () => {
  it('has a sheet’s rows in their places, with dates readable and text as text', () => {
    const styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>';
    const data = rows(
      ['Members'],
      `<row r="3">${['Name', 'Born', 'Code', 'Sum', 'Label'].map(inline).join('')}</row>`,
      ['ann lee', '<c s="1"><v>45322</v></c>', '007', '<c><v>-5</v></c>', formula('A4', 'ann lee')],
      ['Roth, "Bo"', '=1+1', 'a\nb'],
    );
    expect(decode(saved(xlsx({S: data}, {styles}), 'a.csv'))).toBe(
      'Members,,,,\n\nName,Born,Code,Sum,Label\n' +
        'Ann Lee,2024-01-31,"007",-5,Ann Lee\n' +
        `"Roth, ""Bo""",'=1+1,"a\nb",,\n`,
    );
  });

  it('needs one sheet to be chosen, unless the others are empty or hidden', () => {
    const two = xlsx({A: rows(...PEOPLE), B: rows(['Name'], ['bo roth'])});
    expect(problemOf(() => saved(two, 'a.csv'))).toEqual({
      code: 'several-sheets',
      sheets: ['A', 'B'],
    });
    expect(decode(saved(two, 'a.csv', {sheet: 'B'}))).toBe('Name\nbo roth\n');
    const one = xlsx({E: '', A: rows(...PEOPLE), H: {data: rows(['x']), state: 'hidden'}});
    expect(decode(saved(one, 'a.tsv'))).toBe('Name\tClub\nAnn Lee\ta\n');
  });

  it('changes only the separator and the quotes of delimited text', () => {
    const file = 'sep=;\nName;Sum\nann lee;-5\n\n"a\nb";1,5\n\nbo roth;=B3\n';
    expect(decode(saved(file, 'a.tsv'))).toBe(
      'Name\tSum\nAnn Lee\t-5\n\n"a\nb"\t1,5\n\nbo roth\t=B3\n',
    );
    expect(decode(saved('lee, ann\nroth, bo\n', 'a.csv'))).toBe('"lee, ann"\n"roth, bo"\n');
  });

  it('has a header and a row for each card', () => {
    const lines = decode(saved(card(['FN:ann lee', 'TEL:+49 1']), 'a.csv')).split('\n');
    expect(lines[0]).toMatch(/^Formatted Name,.*,Country$/);
    expect(lines.slice(1)).toEqual(["Ann Lee,,,,,,,,'+49 1,,", '']);
  });

  it('is UTF-8, with a mark unless it is ASCII or the file did without one', () => {
    const text = 'Name\tClub\nsören müller\ta\n';
    const exported = text.replaceAll('\t', ',');
    for (const file of [encode(text, 'CP1252'), encode(text, 'UTF-16LE'), `\ufeff${text}`])
      expect(hex(saved(file, 'a.csv'))).toBe(hex(encode(`\ufeff${exported}`)));
    expect(hex(saved(text, 'a.csv'))).toBe(hex(encode(exported)));
    expect(hex(saved(FILES.xlsx, 'a.csv'))).toBe(hex(encode('Name,Club\nAnn Lee,a\n')));
  });
});
