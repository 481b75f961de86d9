import {FAMILY, FULL, card, edited} from '../lists/formats/vcard/helpers.js';
import {raw} from '../lists/helpers.js';
import {clean, differences, python, saved} from './judges.js';

const QUOTED = 'CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE';
const name = (family, given, additional = '') => ({
  family,
  given,
  additional,
  prefix: '',
  suffix: '',
});
const judged = async (...paths) =>
  differences(...(await Promise.all(paths.map((path) => python('vobject', path)))));

describe('vCards, as vobject reads them', () => {
  it('differ in the names of people alone, once cleaned', async () => {
    const cards = [
      card([
        "N:o'neil;ann;mary,jo;;",
        "item1.FN:ann mary jo o'n",
        ' eil',
        'PHOTO;ENCODING=b:AAEC',
        ' AwQ=',
        'NOTE:ann\\, lee',
      ]),
      card(
        [
          `N;${QUOTED}:m=C3=BC=`,
          'ller;j=C3=BCrgen;;;',
          `FN;${QUOTED}:j=C3=BCrgen=20m=C3=BCller`,
          'TEL;CELL:1',
        ],
        '2.1',
      ),
      card(['KIND:org', 'FN:acme tools', 'ORG:acme tools'], '4.0'),
      card(['FN:Eva Roth', 'N:Roth;Eva;;;', 'ADR:;;;köln;;;Germany'], '4.0', '\n'),
    ];
    const before = saved('before.vcf', cards.join(''));
    await clean(before, `${before}.new`);
    expect(await judged(before, `${before}.new`)).toEqual({
      '1 n': name("O'Neil", 'Ann', ['Mary', 'Jo']),
      '1 fn': "Ann Mary Jo O'Neil",
      '2 n': name('Müller', 'Jürgen'),
      '2 fn': 'Jürgen Müller',
    });
  });

  it('lose no backslash in version 2.1', async () => {
    const before = saved('old.vcf', card(['N:LEE;ANNA\\MIA;;;', 'FN:ANNA\\MIA LEE'], '2.1'));
    await clean(before, `${before}.new`);
    expect(await judged(before, `${before}.new`)).toEqual({
      '1 n': name('Lee', 'Anna\\Mia'),
      '1 fn': 'Anna\\Mia Lee',
    });
  });

  it('hold long and awkward texts, folded or quoted', async () => {
    const text = `${'Łö 𠮷'.repeat(20)}; a\\b=41`;
    const file = card(['N:a;b;;;', 'FN:a']) + card([`N;${QUOTED}:a;b;;;`, `FN;${QUOTED}:a`], '2.1');
    const after = saved('after.vcf', raw(edited(file, {[FULL]: text, [FAMILY]: text})));
    expect(await judged(saved('before.vcf', file), after)).toEqual({
      '1 n': name(text, 'b'),
      '1 fn': text,
      '2 n': name(text, 'b'),
      '2 fn': text,
    });
  });
});
