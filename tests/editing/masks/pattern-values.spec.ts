import {allow, pattern} from '../../../src/core.js';
import {at, backspace, del, finish, load, overwrite, paste, program} from '../helpers.js';
import {refusedOf, select, setText, table, times, undo, use, valueTable} from '../helpers.js';

const [british, canadian] = [pattern('AA## AAA'), pattern('A#A #A#')];
const [plusOne, us] = [pattern('+1 (###) ###-####'), pattern('(###) ###-####')];
const [uk, expiry, five] = [pattern('+44 #### ######'), pattern('##/##'), pattern('#####')];
const ANN = ['2125550147', true];

describe('A pattern holds no wrong value that looks complete:', () => {
  valueTable({
    'later characters stay in slots of their own kind': [
      [british, 'AB12CDE', select(0, 4), 'XY34', 'XY34| CDE', 'XY34CDE', true],
      [british, 'AB12CDE', select(0, 4), 'X', 'X|___ CDE', 'XCDE', false],
      [british, 'AB12CDE', select(0, 4), paste('XY34'), 'XY34| CDE', 'XY34CDE', true],
      [british, 'AB12CDE', at(0), ...times(2, del), 'XY', 'XY|12 CDE', 'XY12CDE', true],
      [canadian, 'K1A0B1', at(3), backspace, backspace, '2C', 'K2C| 0B1', 'K2C0B1', true],
    ],
    'a typed prefix is taken off, as a pasted one is': [
      ...[
        '1-212-555-0147',
        '12125550147',
        '+1 212 555 0147',
        '1 (212) 555-0147',
        '0012125550147',
      ].flatMap((text) =>
        [text, paste(text)].map((act) => [plusOne, act, '+1 (212) 555-0147|', ...ANN]),
      ),
      ...[
        '07700900123',
        '07700 900123',
        '447700900123',
        '0044 7700 900123',
        '+44 (0)7700 900123',
      ].flatMap((text) =>
        [text, paste(text)].map((act) => [uk, act, '+44 7700 900123|', '7700900123', true]),
      ),
      [plusOne, '1-212-555-014', '+1 (212) 555-014|', '212555014', false],
      [pattern('+7 ### #######'), '89123456789', '+7 912 3456789|', '9123456789', true],
      [us, '1-212-555-0147', '(212) 555-0147|', ...ANN],
      [uk, '77009001234', '+44 7700 900123|', '7700900123', true],
    ],
    'a North American number may bring its code': [
      '+1 212 555 0147',
      '12125550147',
      'tel:+1-212-555-0147',
      '212.555.0147 (home)',
    ].map((text) => [us, paste(text), '(212) 555-0147|', ...ANN]),
    'separators that mean nothing may stand elsewhere': [
      [pattern('##/##/####'), paste('01.02.2024'), '01/02/2024|', '01022024', true],
      [pattern('##/##/####'), paste('0102 2024'), '01/02/2024|', '01022024', true],
      [pattern('##### ######'), paste('020 79460958'), '02079 460958|', '02079460958', true],
      [us, paste('21 255 50147'), '(212) 555-0147|', ...ANN],
      [pattern('##/##/####'), paste('1/2/20'), '12/20|', '1220', false],
    ],
    "another country's code is not taken for digits": [
      [uk, '+33', '+|', '', false],
      [uk, paste('004477009001'), '+44 7700 9001|', '77009001', false],
    ],
    'a stored text that does not fit is shown whole until it is mended': [
      [five, load('12345-6789'), '12345-6789|', '12345-6789', false],
      [five, load('12345x'), '12345x|', '12345x', false],
      [uk, load('+33612345678'), '+33612345678|', '+33612345678', false],
      [five, setText('12345-6789'), '|12345-6789', '12345-6789', false],
      [(typed) => typed, '123456', use(five), '123456|', '123456', false],
      [five, load('12345-6789'), backspace, '12345-678|', '12345-678', false],
      [five, load('12345-6789'), backspace, undo, '12345-6789|', '12345-6789', false],
      [five, load('12345-6789'), ...times(4, backspace), '12345|', '12345', true],
      [five, load('12345-6789'), select(0, 10), 'x9', '9|', '9', false],
      [five, '1234', program(0, 0, '99'), '1234|', '1234', false],
    ],
  });

  it('a paste that does not fit is refused whole', () => {
    for (const [formatter, text] of [
      [uk, '+33 6 12 34 56 78'],
      [uk, '+33 612'],
      [uk, '0045 1234 5678'],
      [us, '+45 12 34 56 78'],
      [us, '+44 7700 900123'],
      [us, '212 555 0147 x12'],
      [expiry, '08/2031'],
      [pattern('##/##/####'), '2024-02-01'],
      [pattern('###-##-####'), '123-456-789'],
      [pattern('AA-###'), 'A1B234'],
    ])
      expect(refusedOf(formatter, paste(text), (typist) => expect(typist.state).toBe('|'))).toEqual(
        [text],
      );
  });
});

describe("A pattern's options", () => {
  const colour = pattern('\\#HHHHHH', {slots: {H: /[0-9A-F]/g}});
  const zip = pattern('#####-####', {lengths: [5, 9]});
  const ip = pattern('###.###.###.###', {shortGroups: true});
  valueTable({
    'add slots, which take a letter in the case that fits': [
      [colour, '#ffg00aa', '#FF00AA|', 'FF00AA', true],
      [colour, paste('#ff00aa'), '#FF00AA|', 'FF00AA', true],
      [colour, load('ff00aa'), '#FF00AA|', 'FF00AA', true],
      [pattern('aa#', {slots: {a: /[a-z_]/}}), 'A_1', at(0), del, '|_␣1', '_1', false],
      [pattern('AA', {slots: {A: /[A-Z]/}}), 'ßab', 'AB|', 'AB', true],
    ],
    'say which lengths are complete': [
      [zip, '12345', '12345|', '12345', true],
      [zip, '12345-', finish, '12345|', '12345', true],
      [zip, '123456', '12345-6|', '123456', false],
      [zip, load('12345-6789'), '12345-6789|', '123456789', true],
      [pattern('A##', {lengths: [2]}), 'A12', at(0), del, '|_12', '12', false],
    ],
    'let a separator end its group early': [
      [ip, '10.0.0.1', '10.0.0.1|', '10.0.0.1', true],
      [ip, '1921681..1', '192.168.1.1|', '192.168.1.1', true],
      [ip, '10.0.0.', '10.0.0.|', '10.0.0.', false],
      [ip, paste(' 10.0.0.1\n'), at(4), '2', '10.02|.0.1', '10.02.0.1', true],
      [ip, load('10.0.0.1'), at(4), backspace, '10.|.0.1', '10..0.1', false],
      [ip, '10.0.0.1', backspace, '2', '10.0.0.2|', '10.0.0.2', true],
      [ip, '192.168.0.1', at(0), overwrite, '10.2.', '10.2.|0.1', '10.2.0.1', true],
      [ip, paste('1234.5.6'), paste('1.2.3.4.5'), '|', '', false],
      [ip, load('::1'), '::1|', '::1', false],
      [pattern('v##.##!', {shortGroups: true}), 'v1.23', backspace, 'v1.2|', 'v1.2', true],
    ],
  });

  it('are refused, with the cause, if malformed', () => {
    expect(() => pattern('H', {slots: {H: 'a-f'}})).toThrowError(TypeError, /slot "H"/);
    expect(() => pattern('#', {slots: {HH: /a/}})).toThrowError(RangeError, /one character/);
    for (const lengths of [[3], [], 2])
      expect(() => pattern('##', {lengths})).toThrowError(RangeError, /2 slots/);
  });
});

describe('allow()', () => {
  table({
    'keeps the characters that match': [
      [allow(/[a-z_]/g), 'a1b_C', at(1), paste('x y'), 'axy|b_'],
      [allow(/^\d*$/), 'a12', '12|'],
      [allow(/\d*/), 'a12', '12|'],
      [allow(/\p{L}/u), paste('e\u0301-𐐨'), 'é𐐨|'],
    ],
  });

  it('needs a regular expression', () => {
    expect(() => allow('abc')).toThrowError(TypeError, /regular expression/);
  });
});
