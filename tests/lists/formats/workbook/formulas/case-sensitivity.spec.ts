import {formula, notesOn, ods, odsFormula, odsRows, rows, xlsx} from '../helpers.js';

const CHANGE = {'S!A1': 'Ann Lee'};
const FIRST_ROW = ['ANN LEE', 'York'];
const named = (file) => notesOn(file, CHANGE)['case-matters'];

describe('A formula that tells capitals from small letters', () => {
  const inXlsx = (...cells) => named(xlsx({S: rows(FIRST_ROW, cells)}));
  const inOds = (text, before) =>
    named(ods({S: odsRows(FIRST_ROW, [odsFormula(text, 1)])}, '', before));

  it('is named if it does so with a changed name', () => {
    const texts = [
      'IF(EXACT(A1,"ANN LEE"),0,25)',
      'FIND("LEE",TRIM(A1))',
      'FIND(A1,B1)',
      'SUBSTITUTE(A1&"","ANN","")',
      'CODE(A1)',
      '_xlfn.TEXTAFTER(A1,"N ")',
      'SUMPRODUCT(--EXACT(A1:B1,"x"))',
      '_xlfn.LET(_xlpm.x,A1,EXACT(_xlpm.x,B1))',
    ];
    for (const text of texts)
      expect(inXlsx(formula(text, 1)))
        .withContext(text)
        .toEqual(['S!A2']);
  });

  it('is not named where the case of the name makes no difference', () => {
    const texts = [
      'A1="ANN LEE"',
      'SEARCH("LEE",A1)',
      'FIND(" ",A1)',
      'EXACT(UPPER(A1),"X")',
      'A1&FIND("Y",B1)',
      'SUBSTITUTE(B1,"Y",A1)',
      '"EXACT("&A1',
    ];
    expect(texts.filter((text) => inXlsx(formula(text, 1)))).toEqual([]);
  });

  it('is named if another formula hands it the name, but not for a label or an amount', () => {
    const through = (first) => inXlsx(first, formula('EXACT(A2,"x")', 0));
    expect(through(formula('LEFT(A1,2)', 'AN'))).toEqual(['S!B2']);
    expect(through(formula('IF(A1="","","paid")', 'paid'))).toBeUndefined();
    expect(through(formula('RATE(A1)', 5))).toBeUndefined();
  });

  it('is any comparison of texts in an ods file, unless the file turns that off', () => {
    const minding = ['IF([.A1]="ANN LEE";0;25)', 'SUMPRODUCT(([.B1:.C1]<>[.A1])*2)'];
    const others = [
      'IF([.A1]="";0;1)',
      'LEN([.A1])>3',
      'SUMIF([.B1];[.A1])=[.C1]',
      'VLOOKUP([.A1];[.B1:.C1];2;0)="paid"',
    ];
    expect([...minding, ...others].filter((text) => inOds(text))).toEqual(minding);
    expect(
      inOds(minding[0], '<table:calculation-settings table:case-sensitive="false"/>'),
    ).toBeUndefined();
  });
});

describe('A formula that reads a name which changes in more than its case', () => {
  it('is named, unless it only repeats the name', () => {
    const cells = [formula('SUMIF(C:C,A1,D:D)', 10), formula('A1', 'ANN LEE')];
    expect(notesOn(xlsx({S: rows(FIRST_ROW, cells)}), {'S!A1': 'Anne Lee'})).toEqual({
      'reads-new-text': ['S!A2'],
    });
  });
});
