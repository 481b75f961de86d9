import {encode, namesOf, problemOf, raw, read, rowsOf} from '../../helpers.js';
import {FAMILY, FULL, card} from './helpers.js';

const QUOTED = 'ENCODING=QUOTED-PRINTABLE';

describe('Reading vCards', () => {
  it('makes a row of each card, with the parts of its name and the country of its home', () => {
    const first = card([
      'N:lee;ann;mary,jo;dr.;jr.',
      'FN:ann lee',
      'FN;LANGUAGE=ja:アン',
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
    ['2.1', 'AGENT:\r\nBEGIN:VCARD\r\nFN:not this\r\nEND:VCARD\r\nFN:ann', 'ann'],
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

  it('says when it has inferred a code page, and takes the user’s', () => {
    const file = raw(card(['FN:s\xf6ren']));
    expect(read(file).reading.encoding.guessed).toBe(true);
    expect(namesOf(read(file, {encoding: 'windows-1251'}))).toEqual(['sцren']);
  });

  it('knows an organisation’s card from that of someone who works there', () => {
    const fault = (...lines) => read(card(lines)).faultOf(0, FULL);
    for (const mark of ['KIND:org', 'KIND:group', 'X-ABShowAs:COMPANY', 'ORG:ACME  ltd;'])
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
  });
});
