import {read} from '../../../helpers.js';
import {
  escaped,
  notesOn,
  ods,
  odsCell,
  odsFiles,
  odsRow,
  odsRows,
  rows,
  xlsx,
  xlsxFiles,
} from '../helpers.js';
import {zip} from '../zip.js';

const PEOPLE = [['Name'], ['ANN LEE'], ['Bob Doe']];
const CHANGE = {'S!A2': 'Ann Lee'};

describe('Saving an xlsx workbook', () => {
  const hidden = {data: rows(['ANN LEE', 'Bob Doe']), state: 'hidden'};
  const notesWith = (after) =>
    notesOn(xlsx({S: {data: rows(...PEOPLE), after}, H: hidden}), CHANGE);
  const list = (text) =>
    `<dataValidations><dataValidation type="list" sqref="A2:A3 A9"><formula1>${text}</formula1></dataValidation></dataValidations>`;
  const filter = (value) =>
    `<autoFilter ref="A1:A3"><filterColumn><filters><filter val="${value}"/></filters></filterColumn></autoFilter>`;
  const extended =
    '<extLst><ext><x14:dataValidation type="list"><x14:formula1><xm:f>H!$A$1</xm:f></x14:formula1><xm:sqref>A2</xm:sqref></x14:dataValidation></ext></extLst>';

  it('mentions a list of allowed values that has an old spelling, itself or in its range', () => {
    expect(notesWith(list('"Bob Doe, ANN LEE"'))).toEqual({'old-validation': ['S!A2:A9']});
    expect(notesWith(list('H!$A$1:$B$1'))).toEqual({'old-validation': ['S!A2:A9']});
    expect(notesWith(extended)).toEqual({'old-validation': ['S!A2']});
    for (const text of ['"yes,no"', 'H!$B$1', '$A$2:$A$3'])
      expect(notesWith(list(text))).toEqual({});
  });

  it('mentions a filter that has an old spelling', () => {
    expect(['ANN LEE', 'Bob Doe'].map((value) => notesWith(filter(value)))).toEqual([
      {'old-filter': ['S']},
      {},
    ]);
  });

  it('mentions a protected sheet, if it changes', () => {
    const after = '<sheetProtection sheet="1"/>';
    expect(notesWith(after)).toEqual({'protected-sheet': ['S']});
    expect(notesWith('<sheetProtection sheet="0"/>')).toEqual({});
    expect(notesOn(xlsx({S: rows(...PEOPLE), P: {data: rows(['a']), after}}), CHANGE)).toEqual({});
  });

  it('mentions a pivot table that is made of a changed cell, which keeps its spaces', () => {
    const files = xlsxFiles({
      S: {data: rows(...PEOPLE), table: {name: 'T', ref: 'A1:A3', columns: ['Name']}},
    });
    const links = 'xl/_rels/workbook.xml.rels';
    const withPivot = (source) =>
      zip({
        ...files,
        [links]: files[links].replace(
          '</',
          '<Relationship Id="p" Type="x/pivotCacheDefinition" Target="p.xml"/></',
        ),
        'xl/p.xml': `<pivotCacheDefinition><cacheSource><worksheetSource ${source}/></cacheSource></pivotCacheDefinition>`,
      });
    for (const source of ['ref="A1:B3" sheet="S"', 'name="T"']) {
      expect(notesOn(withPivot(source), CHANGE)).toEqual({'old-pivot-table': ['S']});
      expect(read(withPivot(source)).keepsSpaces(1, 0)).toBe(true);
    }
    for (const source of ['ref="B1:C3" sheet="S"', 'ref="A1:B3" sheet="S" r:id="other"'])
      expect(notesOn(withPivot(source), CHANGE)).toEqual({});
  });
});

describe('Saving an ods workbook', () => {
  const notesWith = (after) => notesOn(ods({S: odsRows(...PEOPLE)}, after), CHANGE);

  it('mentions a list of allowed values that has an old spelling', () => {
    const cell = odsCell('ANN LEE', ' table:content-validation-name="v"');
    const data = odsRows(['Name'], odsRow([cell], ' table:number-rows-repeated="2"'));
    const notesFor = (items) => {
      const condition = escaped(`of:cell-content-is-in-list(${items})`);
      const before = `<table:content-validations><table:content-validation table:name="v" table:condition="${condition}"/></table:content-validations>`;
      return notesOn(ods({S: data, Hidden: odsRows(['ANN LEE'])}, '', before), CHANGE);
    };
    for (const items of ['"x";"ANN LEE"', '[$Hidden.$A$1]'])
      expect(notesFor(items)).toEqual({'old-validation': ['S!A2:A3']});
    expect(notesFor('"x"')).toEqual({});
  });

  it('mentions a filter, a pivot table and protection', () => {
    const filter =
      '<table:database-range table:target-range-address="S.A1:S.A3"><table:filter><table:filter-condition table:value="ANN LEE"/></table:filter></table:database-range>';
    const pivot =
      '<table:data-pilot-table><table:source-cell-range table:cell-range-address="S.A1:S.A3"/></table:data-pilot-table>';
    expect(notesWith(filter + pivot)).toEqual({'old-filter': ['S'], 'old-pivot-table': ['S']});
    const files = odsFiles({S: odsRows(...PEOPLE)});
    const xml = files['content.xml'].replace('table:name="S"', '$& table:protected="true"');
    expect(notesOn(zip({...files, 'content.xml': xml}), CHANGE)).toEqual({
      'protected-sheet': ['S'],
    });
  });
});
