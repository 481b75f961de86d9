import {encode, namesOf, problemOf, raw, read, rowsOf} from '../../helpers.js';
import {FAMILY, FULL, card} from './helpers.js';

const QUOTED = 'ENCODING=QUOTED-PRINTABLE';

describe('Reading vCards', () => {
  it('makes a row of each card, with the parts of its name and the country of its home', () => {
    const first = card([
      'N:lee;ann;mary,jo;dr.;jr.',
      'FN:ann lee',
      'FN;PHONETIC=script:アン',
      'EMAIL:ann@example.org',
      'ORG:Acme;Sales',
      'TEL:1',
      'ADR;TYPE=home,pref:;;;York;;;',
      'ADR;TYPE=work:;;;Bonn;;;Germany',
      'item1.ADR;TYPE=home:;;;Gent;;;Belgium',
    ]);
    const table = read(`\n${first}\n${card(['N:doe'])}`);
    const [{nameColumns, originColumn}] = table.sections;
    expect(rowsOf(table)).toEqual([
      [
        'ann lee',
        'dr.',
        'ann',
        'mary,jo',
        'lee',
        'jr.',
        'ann@example.org',
        'Acme',
        '1',
        'Gent',
        'Belgium',
      ],
      ['', '', '', '', 'doe', '', '', '', '', '', ''],
    ]);
    expect(nameColumns.map(({part}) => part).join(' ')).toBe(
      'full title given middle family suffix',
    );
    expect([originColumn.sample, table.line(0), table.line(1)]).toEqual(['Belgium', 2, 15]);
    expect(table.reading).toEqual(
      jasmine.objectContaining({extension: 'vcf', hasFixedColumns: true}),
    );
  });

  const cases = [
    ['3.0', 'FN:jos\xc3\r\n \xa9 lo\r\n\tpez', 'josé lopez'],
    ['2.1', 'FN:jos\xc3\r\n \xa9\r\n lopez', 'josé lopez'],
    ['2.1', `FN;CHARSET=UTF-8;${QUOTED}:jos=C3=\r\n=a9=20=\r\nlo:pez`, 'josé lo:pez'],
    ['2.1', 'FN;CHARSET=ISO-8859-2;QUOTED-PRINTABLE:=A3ukasz=', 'Łukasz'],
    ['2.1', 'N;CHARSET=CP932:\x94\x5c;\x95\x5c', '表|能'],
    ['2.1', `N;${QUOTED}:a=3Bb;c`, 'c|a;b'],
    ['2.1', `N;${QUOTED}:a=3Bb`, 'b|a'],
    ['3.0', 'FN:s\xf6ren m\xfcller', 'sören müller'],
    ['2.1', `FN;${QUOTED}:s=F6ren m=FCller`, 'sören müller'],
    ['2.1', 'FN:\xc1\xed\r\nNOTE;CHARSET=windows-1253:\xe1', 'Αν'],
    ['2.1', 'FN:jos\xc3\xa9\r\nNOTE;CHARSET=windows-1253:\xe1', 'josé'],
    ['2.1', 'FN:s\xf6ren\r\nNOTE;CHARSET=windows-1253:a\r\nTEL;CHARSET=windows-1251:1', 'sören'],
    ['4.0', 'home.f\r\n n;X-A="b:c":a\\, b\\;\\\\\\n', 'a, b;\\\n'],
    ['4.0', 'N:a\\;b\\\\;c', 'c|a;b\\'],
    ['2.1', `NOTE;${QUOTED}:a=\r\nFN:not this\r\nFN:ann`, 'ann'],
    ['2.1', 'AGENT:\r\nBEGIN:VCARD\r\nFN:bo\r\nEND:VCARD\r\nFN:ann', 'ann|bo'],
    ['2.1', 'AGENT:BEGIN:VCARD\r\nFN:bo\r\nEND:VCARD\r\nFN:ann', 'ann|bo'],
    ['3.0', 'AGENT:BEGIN:VCARD\\nFN:not this\\nEND:VCARD\\n\r\nFN:ann', 'ann'],
    ['2.1', 'BEGIN:VCARD\r\nN:a\\nb;c\\,d\\;\r\nEND:VCARD', 'c\\,d;|a\\nb'],
    ['4.0', 'N;ALTID=1;phonetic=ipa:li;an\r\nN;ALTID=1:lee;ann', 'ann|lee'],
    ['4.0', 'N;SORT-AS="a;PHONETIC=b":lee', 'lee'],
    ['4.0', 'N:ruiz;ana;;;;soto;jr.;more', 'ana|ruiz|soto|jr.'],
  ];
  for (const [version, line, names] of cases) {
    it(`takes ${JSON.stringify(line)} in ${version} for ${JSON.stringify(names)}`, () => {
      expect(namesOf(read(raw(card([line], version)))).join('|')).toBe(names);
    });
  }

  it('takes any line ends, UTF-16 and UTF-32, and files that were joined', () => {
    for (const lineEnd of ['\n', '\r', '\r\n', '\r\r\n']) {
      const one = card(['FN:jo', ' sé'], '3.0', lineEnd);
      const files = [
        `${one.trimEnd()}${one}`,
        `\ufeff${one}\ufeff${one}`,
        encode(one + one, 'UTF-16LE'),
        encode(`\ufeff${one}${one}`, 'UTF-16BE'),
        encode(`\ufeff${one}${one}`, 'UTF-32LE'),
      ];
      for (const file of files) expect(namesOf(read(file))).toEqual(['josé', 'josé']);
    }
  });

  it('takes what the grammars allow before and at the start of a card', () => {
    const starts = [
      '# exported "today\n\nBEGIN:VCARD',
      'Contacts of 1 May\nbegin:vCard',
      '# BEGIN:VCARD\nBEGIN:VCARD',
      'BEGIN :\t VCARD ',
      'home.BEGIN:VCARD',
      '\n  BEGIN:VCARD',
    ];
    for (const start of starts) {
      const table = read(`${start}\nVERSION:2.1\nFN:ann\nhome.END : VCARD\n`);
      expect([table.reading.extension, namesOf(table)])
        .withContext(start)
        .toEqual(['vcf', ['ann']]);
    }
  });

  it('does not take a table with a card in a cell for one', () => {
    const text = `Name,Card\nann lee,"\n${card(['FN:a'])}"\nbo roth,\n`;
    expect(read(text).reading.extension).toBe('csv');
  });

  it('pairs each FN with the N that has its words, or else its language', () => {
    const pairs = (...lines) =>
      rowsOf(read(card(lines, '4.0'))).map((row) => `${row[FULL]}|${row[FAMILY]}`);
    expect(pairs('FN:IVAN TESTOV', 'FN:ИВАН ТЕСТОВ', 'N:Тестов;Иван', 'N:Testov;Ivan')).toEqual([
      'ИВАН ТЕСТОВ|Тестов',
      'IVAN TESTOV|Testov',
    ]);
    expect(pairs('FN:Taro', 'FN;LANGUAGE=ja:山田太郎', 'N;LANGUAGE=ja:山田;太郎')).toEqual([
      '山田太郎|山田',
      'Taro|',
    ]);
    expect(pairs('FN;PREF=2:annie', 'FN;PREF=1:ann lee', 'N:;;;;')).toEqual(['ann lee|', 'annie|']);
    expect(pairs('FN:annie', 'FN;PREF=1:ann lee')).toEqual(['ann lee|', 'annie|']);
    expect(pairs(...Array(100).fill('FN:a'), ...Array(40).fill('N:a')).length).toBe(110);
  });

  it('has columns for the secondary surname and the generation only if a card uses them', () => {
    const headers = (line) =>
      read(card(['FN:a']) + card([line]))
        .sections[0].columns.slice(11)
        .map(({header}) => header);
    expect(headers('N:a;b\\;c;;;d;;')).toEqual([]);
    expect(headers('N:a;b;;;;;Jr.')).toEqual(['Secondary Surname', 'Generation']);
  });

  it('refuses a name that is too long to read, but not a photo', () => {
    const long = 'a'.repeat(65537);
    expect(problemOf(() => read(card([]) + card([`FN:${long}`])))).toEqual({
      code: 'value-too-long',
      property: 'FN',
      line: 4,
      limit: 65536,
    });
    expect(namesOf(read(card([`PHOTO:${long}`, 'FN:ann'])))).toEqual(['ann']);
  });

  it('says when it has inferred a code page, and takes the user’s', () => {
    const file = raw(card(['FN:s\xf6ren']));
    expect(read(file).reading.encoding.guessed).toBe(true);
    expect(namesOf(read(file, {encoding: 'windows-1251'}))).toEqual(['sцren']);
  });

  it('knows an organisation’s card from that of someone who works there', () => {
    const fault = (...lines) => read(card(lines)).faultOf(0, FULL);
    for (const mark of [
      'KIND:org',
      'KIND:group',
      'X-ABShowAs:COMPANY',
      'X-DL;a:b',
      'ORG:ACME  ltd;',
    ])
      expect(fault('FN:acme ltd', mark)).toBe('organisation');
    expect(fault('N:ltd;acme', 'ORG:acme ltd')).toBe('organisation');
    expect(fault('FN:ann lee', 'ORG:acme ltd')).toBeUndefined();
    expect(fault('FN:ann lee', 'ORG:ann lee', 'KIND:individual')).toBeUndefined();
  });

  it('flags every part of a value that it cannot read', () => {
    for (const line of ['N;CHARSET=UTF-8:lee;\xff', 'N;CHARSET=nonsense:lee', 'N;ENCODING=b:bGVl'])
      expect(read(raw(card([line]))).faultOf(0, FAMILY)).toBe('undecodable');
  });

  it('names the line of a card without an end', () => {
    for (const rest of ['', card([])])
      expect(problemOf(() => read(`${card([])}BEGIN:VCARD\nFN:a\n${rest}`))).toEqual({
        code: 'unclosed-card',
        line: 4,
      });
    const old = card(['FN:a'], '2.1');
    expect(problemOf(() => read(old + old.replace('END:VCARD', '') + old)).line).toBe(5);
  });
});
