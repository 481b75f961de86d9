import {read} from '../../../helpers.js';
import {
  SHEET,
  cellsOf,
  contentOf,
  edited,
  formula,
  notesOn,
  ods,
  odsCell,
  odsFormula,
  odsRows,
  rows,
  shared,
  xlsx,
} from '../helpers.js';
import {touched, unzip} from '../zip.js';

const NAMES = ['ANN', 'LEE'];
const CHANGE = {'S!A1': 'Ann', 'S!B1': 'Lee'};
const NUMBER = '<c><v>1.5</v></c>';

/** The names are in A1 and B1, a number in C1, and the formulas in the second row. */
const book = (cells, options) => xlsx({S: rows([...NAMES, NUMBER], cells)}, options);
const resultsOf = (file, change = CHANGE) =>
  Object.entries(cellsOf(read(edited(file, change))))
    .filter(([address]) => !address.endsWith('1'))
    .map(([, text]) => text);

describe('The stored result of a formula', () => {
  const updated = [
    ['A1', 'ANN', 'Ann'],
    ['+$A$1&" "&(B1)', 'ANN LEE', 'Ann Lee'],
    ['"ANN ""x"": "&A1&D1', 'ANN "x": ANN', 'ANN "x": Ann'],
    ['CONCATENATE(B1,", ",S!A1)', 'LEE, ANN', 'Lee, Ann'],
    ['_xlfn.CONCAT(A1:B1,"!")', 'ANNLEE!', 'AnnLee!'],
    ['_xlfn.TEXTJOIN(" ",TRUE,A1,D1,B1:C1)', 'ANN LEE 1,5', 'Ann Lee 1,5'],
    ['_xlfn.TEXTJOIN("-",FALSE,A1,D1,B1)', 'ANN--LEE', 'Ann--Lee'],
    [
      'A1&" owes "&TEXT(C1*2,"0.00")&" to "&B1&C1',
      'ANN owes 3,00 to LEE1,5',
      'Ann owes 3,00 to Lee1,5',
    ],
    ['UPPER(B1)&" "&A1&IF(A1="","","!")', 'LEE ANN!', 'LEE Ann!'],
    ['First&"."', 'ANN.', 'Ann.'],
  ];
  const workbook = '<definedNames><definedName name="First">S!$A$1</definedName></definedNames>';
  for (const [text, before, after] of updated) {
    it(`of ${text} becomes ${after}`, () => {
      const file = book([formula(text, before)], {workbook});
      expect(resultsOf(file)).toEqual([after]);
      expect(notesOn(file, CHANGE)).toEqual({});
    });
  }

  const kept = [
    ['LEN(A1)', 3],
    ['IF(A1="","",IF(A2="",NOW(),A2))', 45302.5],
    ['_xlfn.XLOOKUP(A1,A1:A1,B1:B1)', 'LEE'],
    ['A1&" "&LEFT(B1,2)', 'ANN LE'],
    ['A1&B1', 'not calculated since'],
    ['A1&A2', 'ANN'],
    ['NOW()&A1&NOW()', 'ANN ANN ANN'],
    ['A1:B1', 'ANN'],
  ];
  for (const [text, result] of kept) {
    it(`of ${text} stays, and the user is told`, () => {
      const file = book([formula(text, result)]);
      expect(contentOf(edited(file, CHANGE), SHEET, 'sheetData')).toContain(formula(text, result));
      expect(notesOn(file, CHANGE)).toEqual({'old-results': ['S!A2']});
    });
  }

  it('follows the results that it repeats, unless one of them stays', () => {
    const cells = [
      formula('B2&"!"', 'ANN?!'),
      formula('A1&"?"', 'ANN?'),
      formula('LEFT(B1,2)', 'LE'),
      formula('A1&C2', 'ANNLE'),
    ];
    expect(resultsOf(book(cells))).toEqual(['Ann?!', 'Ann?', 'LE', 'ANNLE']);
  });

  it('follows beside a result that is found by the name, unless that may change too', () => {
    const beside = (first, change) =>
      resultsOf(book([first, formula('A1&": "&A2', 'ANN: 3')]), change)[1];
    expect(beside(formula('LEN(A1)', 3))).toBe('Ann: 3');
    expect(beside(formula('LEN(A1)', 3), {'S!A1': 'Anna'})).toBe('ANN: 3');
    expect(beside(formula('FIND("N",A1,3)', 3))).toBe('ANN: 3');
    expect(resultsOf(book([formula('A1&FIND("N",A1)', 'ANN2')]))).toEqual(['ANN2']);
  });

  it('follows a chain of any length', () => {
    const chain = Array.from({length: 5000}, (_, i) => [
      formula(i < 4999 ? `A${i + 3}` : 'A1', 'ANN'),
    ]);
    expect(new Set(resultsOf(xlsx({S: rows(NAMES, ...chain)})))).toEqual(new Set(['Ann']));
  });

  it('is written as text, whichever way it was stored', () => {
    const cells = [
      '<c t="s"><f>A1</f><v>0</v></c>',
      '<c t="inlineStr"><f>A1</f><is><t>ANN</t></is></c>',
      shared(0),
    ];
    const out = edited(book(cells, {strings: ['ANN']}), {'S!A1': ' <A> '});
    const result = '<c t="str"><f>A1</f><v xml:space="preserve"> &lt;A&gt; </v></c>';
    expect(contentOf(out, SHEET, 'sheetData')).toContain(rows([result, result, shared(0)]));
  });

  it('stays in every cell of an array, and where the name is emptied', () => {
    const array = ['<c t="str"><f t="array" ref="A2:B2">A1</f><v>ANN</v></c>', shared(0)];
    expect(resultsOf(book(array, {strings: ['ANN']}))).toEqual(['ANN', 'ANN']);
    expect(resultsOf(book([formula('A1', 'ANN')]), {'S!A1': ''})).toEqual(['ANN']);
  });

  it('is not made up for a formula that has none', () => {
    const file = book(['<c><f>A1</f></c>', '<c><f>LEN(A1)</f></c>']);
    expect([resultsOf(file), notesOn(file, CHANGE)]).toEqual([['=A1', '=LEN(A1)'], {}]);
  });

  it('is brought up to date in an ods file, as stored and as shown', () => {
    const titled = (name) =>
      odsCell(`Dr ${name}`, ` table:formula="of:=[.A1]" office:string-value="${name}"`);
    const cells = [
      odsFormula('[.A1]&" "&[.B1]', 'ANN LEE'),
      odsFormula('LEN([.A1])', 3),
      titled('ANN'),
      odsCell('LEE', ' table:formula="of:=[.B1]"'),
    ];
    const out = edited(ods({S: odsRows(NAMES, cells)}), {...CHANGE, 'S!B1': 'L"e'});
    expect(Object.values(cellsOf(read(out))).slice(2)).toEqual(['Ann L"e', '3', 'Ann', 'L"e']);
    const xml = unzip(out)['content.xml'].text;
    expect(xml).toContain(cells[1]);
    expect(xml).toContain('office:string-value="Ann"><text:p>Dr Ann</text:p>');
    expect(xml.match(/table:formula/g).length).toBe(4);
  });
});

describe('An xlsx workbook', () => {
  it('asks to be calculated if a formula depends on a change, in the place that the schema gives', () => {
    const ending = (workbook) =>
      unzip(edited(book([formula('LEN(A1)')], {workbook}), CHANGE))['xl/workbook.xml'].text.split(
        '</sheets>',
      )[1];
    expect(ending('<definedNames/><extLst/>')).toBe(
      '<definedNames/><calcPr fullCalcOnLoad="1"/><extLst/></workbook>',
    );
    expect(ending('<calcPr fullCalcOnLoad="0" calcId="1"/>')).toBe(
      '<calcPr calcId="1" fullCalcOnLoad="1"/></workbook>',
    );
  });

  it('has no other member changed if none does', () => {
    const file = book([formula('C1*2', 3)]);
    expect(touched(file, edited(file, CHANGE))).toEqual([SHEET]);
  });
});
