import fc from 'fast-check';
import {encode, problemOf, raw, read, rowsOf, write} from '../../helpers.js';
import {check, mutationsOf, survives, textOf} from '../fuzz.js';
import {FAMILY, FULL, GIVEN, MIDDLE, SUFFIX, card, edited} from './helpers.js';

const QUOTED = 'ENCODING=QUOTED-PRINTABLE';
const OTHERS = ['PHOTO;ENCODING=b:AAAA', ' BB==', 'NOTE:a\\:b', ' c'];

describe('Writing vCards', () => {
  const cases = [
    ['3.0', 'item1.fn;X-A="b:c":an\r\n n', {[FULL]: 'Ann'}, 'item1.fn;X-A="b:c":Ann'],
    ['3.0', 'N:lee;ann;;;;more', {[GIVEN]: 'Ann'}, 'N:lee;Ann;;;;more'],
    ['3.0', 'N:lee', {[MIDDLE]: 'a,b;c', [SUFFIX]: ''}, 'N:lee;;a\\,b\\;c'],
    [
      '3.0',
      'N:;;john,paul\\, jr ,  x\\Ny',
      {[MIDDLE]: 'John,Paul, Jr , X\nY'},
      'N:;;John,Paul\\, Jr , X\\NY',
    ],
    ['3.0', 'FN:lee, ann \\"jo\\"', {[FULL]: 'Lee, Ann \\"Jo\\"'}, 'FN:Lee, Ann \\"Jo\\"'],
    ['3.0', 'FN:a\\x', {[FULL]: 'a\\n'}, 'FN:a\\\\n'],
    ['3.0', 'FN:a', {[FAMILY]: 'Lee'}, 'FN:a\r\nN:Lee;;;;'],
    ['3.0', 'FN:a', {[FULL]: `${'a'.repeat(71)}éb`}, `FN:${'a'.repeat(71)}\r\n \xc3\xa9b`],
    ['3.0', 'FN:s\xf6ren', {[FULL]: 'SÖREN'}, 'FN:S\xd6REN'],
    [
      '2.1',
      'FN;CHARSET=ISO-8859-2:\xb3ukasz',
      {[FULL]: 'Łukasz'},
      'FN;CHARSET=ISO-8859-2:\xa3ukasz',
    ],
    ['2.1', 'FN:ANNA\\NINA\\', {[FULL]: 'Anna\\Nina\\'}, 'FN:Anna\\Nina\\'],
    ['2.1', 'N:a;b', {[FAMILY]: 'c;d,\\'}, 'N:c\\;d,\\ ;b'],
    ['3.0', 'N:;;;;', {[FAMILY]: 'Lee', [GIVEN]: 'Ann'}, 'N:Lee;Ann;;;'],
    ['3.0', 'N:', {[FAMILY]: 'Lee', [GIVEN]: 'Ann'}, 'N:Lee;Ann;;;'],
    ['2.1', 'FN:jose', {[FULL]: 'José, A'}, `FN;CHARSET=UTF-8;${QUOTED}:Jos=C3=A9,=20A`],
    ['2.1', 'FN:jos\xc3\xa9', {[FULL]: 'José'}, 'FN:Jos\xc3\xa9'],
    [
      '2.1',
      `N;CHARSET=UTF-8;${QUOTED}:=C3=\r\n=B1;a`,
      {[FAMILY]: 'Ñ'.repeat(6)},
      `N;CHARSET=UTF-8;${QUOTED}:${'=C3=91'.repeat(5)}=\r\n=C3=91;a`,
    ],
  ];
  for (const [version, before, texts, after] of cases) {
    it(`makes ${JSON.stringify(after)} of ${JSON.stringify(before)}`, () => {
      expect(edited(card([...OTHERS, before], version), texts)).toBe(
        card([...OTHERS, after], version),
      );
    });
  }

  it('leaves a property as it is if its text is the same', () => {
    const file = `\xef\xbb\xbf${card(['FN:A', ' nn', 'N:lee'])}\n\x1a`;
    expect(edited(file, {[FULL]: 'Ann', [FAMILY]: 'Lee'})).toBe(file.replace('lee', 'Lee'));
  });

  it('keeps to UTF-16 and to the card’s line ends', () => {
    const file = (lines) => encode(`\ufeff${card(lines, '4.0', '\r\r\n')}`, 'UTF-16BE');
    const replacement = (_row, column) => ({[FULL]: 'Łuk', [GIVEN]: '𠮷'})[column];
    expect(write(read(file(['FN;X-A=é:łuk'])), {replacement})).toEqual(
      file(['FN;X-A=é:Łuk', 'N:;𠮷;;;']),
    );
  });

  it('stops at a letter that the encoding lacks, unless it may use UTF-8', () => {
    const file = card(['FN:s\xf6ren', 'N;CHARSET=windows-1252:a', 'NOTE:m\xfcller', 'TEL:1']);
    const texts = {[FULL]: 'Ł', [FAMILY]: 'Ł'};
    expect(problemOf(() => edited(file, texts))).toEqual({
      code: 'unencodable',
      line: 1,
      letter: 'Ł',
      encoding: 'windows-1252',
    });
    expect(edited(file, texts, {asUtf8: true})).toBe(
      card(['FN:\xc5\x81', 'N;CHARSET=UTF-8:\xc5\x81', 'NOTE:m\xc3\xbcller', 'TEL:1']),
    );
  });

  it('does not write beside a part that it could not read', () => {
    const file = card(['N;CHARSET=UTF-8:\xff;ann']);
    expect(problemOf(() => edited(file, {[GIVEN]: 'Ann'})).code).toBe('undecodable');
    expect(edited(file, {[FAMILY]: 'Lee'})).toBe(card(['N;CHARSET=UTF-8:Lee;ann']));
  });

  it('removes cards, and adds them in the manner of the last', () => {
    const [a, b] = ['a', 'b'].map((name) => card([`FN:${name}`], '4.0', '\n'));
    const appended = [
      new Map([
        [GIVEN, 'Ann'],
        [FAMILY, 'Lee'],
      ]),
    ];
    const added = card(['N:Lee;Ann;;;', 'FN:Ann Lee'], '4.0', '\n');
    for (const [removed, left] of [
      [0, b],
      [1, a],
    ])
      expect(edited(a + b.trimEnd(), {}, {appended, isRemoved: (row) => row === removed})).toBe(
        left + added,
      );
  });
});

describe('Writing a card with several names or with cards in it', () => {
  const inner = (name) => ['BEGIN:VCARD', `FN:${name}`, 'END:VCARD'];
  const nested = (...lines) => card(lines, '2.1');
  const file = nested('FN:a', ...inner('b'), 'AGENT:', ...inner('c'), 'FN:d', 'N:a');
  const without = (...rows) => edited(file, {}, {isRemoved: (row) => rows.includes(row)});

  it('asks for the rows in their order, and changes each in its place', () => {
    const replacement = (row, column) => (column === FULL ? `${row}` : undefined);
    expect(edited(file, {}, {replacement})).toBe(
      nested('FN:0', ...inner('2'), 'AGENT:', ...inner('3'), 'FN:1', 'N:a'),
    );
  });

  it('removes a card only when all the rows in it are removed', () => {
    expect(without(0)).toBe(nested(...inner('b'), 'AGENT:', ...inner('c'), 'FN:d'));
    expect(without(0, 1, 2)).toBe(nested('AGENT:', ...inner('c')));
    expect(without(3)).toBe(nested('FN:a', ...inner('b'), 'FN:d', 'N:a'));
    expect(without(0, 1, 2, 3)).toBe('');
  });

  it('adds a card after the outer one', () => {
    expect(edited(file, {}, {appended: [new Map([[FULL, 'e']])]})).toBe(
      file + nested('N:;;;;', 'FN:e'),
    );
  });

  it('recodes what it does not change', () => {
    const old = nested('FN:s\xf6ren', ...inner('m\xfcller'), 'NOTE:j\xf6rg');
    const recoded = edited(old, {}, {asUtf8: true, isRemoved: (row) => row === 1});
    const head = `;CHARSET=UTF-8;${QUOTED}:`;
    expect(recoded).toBe(nested(`FN${head}s=C3=B6ren`, `NOTE${head}j=C3=B6rg`));
  });

  it('gives an N to the first of its names only', () => {
    const two = card(['FN:ann lee', 'FN:annie']);
    const filling = (wanted) => ({
      replacement: (row, column) => (row === wanted && column === FAMILY ? 'Lee' : undefined),
    });
    expect(edited(two, {}, filling(0))).toBe(card(['FN:ann lee', 'FN:annie', 'N:Lee;;;;']));
    expect(problemOf(() => edited(two, {}, filling(1)))).toEqual({code: 'second-n', line: 1});
  });
});

describe('vCards, at random', () => {
  const HARD = ['ann', ' ', ',', ';', '\\', '\n', 'n', '=', '=41', ':', 'é', '𠮷', 'x'.repeat(40)];

  it('hold any texts', () => {
    const texts = fc.array(textOf(HARD), {minLength: 6, maxLength: 6});
    const lines = fc.constantFrom(
      [],
      ['N:a,b;c\\,d;e\\f', 'FN:a;b'],
      [`N;${QUOTED}:a;=`, 'b', `FN;${QUOTED}:a`],
    );
    check(
      fc.property(lines, fc.constantFrom('2.1', '3.0'), texts, (old, version, fresh) => {
        const file = edited(card([...old, ...OTHERS], version), fresh);
        // A bare backslash can end a part only with a space after it.
        const comparable = (text) => text.replace(/\\ $/, '\\');
        const [row] = rowsOf(read(raw(file)), 'nameColumns');
        expect(row.map(comparable)).toEqual(fresh.map(comparable));
        expect(file).toContain(OTHERS.join('\r\n'));
      }),
    );
  });

  it('survive damage', () => {
    const file =
      card([`N;CHARSET=UTF-8;${QUOTED}:=C3=`, '=B1;a', ...OTHERS], '2.1') +
      card(['FN:s\xf6ren', 'ADR:;;;a;;;b']);
    const pieces = [
      '\r',
      '\n',
      '\r\n ',
      '=',
      ':',
      ';',
      '"',
      '\\',
      '\xff',
      '\0',
      'END:VCARD\n',
      'BEGIN:VCARD\n',
    ];
    const outcomes = new Set();
    check(
      fc.property(
        fc.noBias(mutationsOf(file, pieces)),
        (text) => void outcomes.add(survives(raw(text))),
      ),
      500,
    );
    expect(outcomes.size).toBe(2);
  });
});
