import {concat, shortText} from '../../../src/lists/encoding/codec.js';
import {notAName} from '../../../src/lists/layout/cells/not-a-name.js';
import {utf8} from '../../../src/storage/codecs.js';
import {encode, hex, namesOf, problemOf, raw, read, write} from '../helpers.js';

describe('A cell in a code page', () => {
  it('is not read as UTF-8 where its bytes happen to allow that', () => {
    const list = read(encode('Name\nЛі\n', 'CP1251'), {encoding: 'CP1251'});
    expect(list.cell(1, 0)).toBe('Лі');
  });
});

describe('Finding the code page', () => {
  const lists = [
    ['CP1252', 'und', 'josé muñoz', 'SØREN ÅBERG', 'joão gonçalves', 'hélène o’neil'],
    ['CP1252', 'und', 'JOSÉ'],
    ['CP1252', 'is', 'guðrún þórsdóttir'],
    ['CP1252', 'pl', 'josé müller'],
    ['CP1250', 'und', 'łukasz wiśniewski', 'PAWEŁ ŻAK'],
    ['CP1250', 'cs', 'jiří dvořák'],
    ['CP1254', 'tr', 'IŞIL KADIOĞLU'],
    ['CP1257', 'lv', 'jānis bērziņš'],
    ['CP1251', 'ru', 'иван петров'],
    ['CP1251', 'und', 'Иван Петров', 'Татьяна Кузнецова', 'Юрий Яковлев', 'Сергей Фёдоров'],
    ['CP1253', 'el', 'Νίκος Παπάς'],
    ['CP1255', 'he', 'דוד כהן'],
    ['CP1256', 'ar', 'محمد علي'],
    ['CP1258', 'vi', 'nguyễn văn đức'],
    ['CP932', 'und', '山田 太郎', '佐藤 はなこ', '表 ソウ'],
    ['GBK', 'zh', '王伟', '张秀英'],
    ['CP949', 'ko', '김민준', '이서연'],
  ];
  for (const [encoding, language, ...names] of lists) {
    it(`reads ${names[0]} in ${encoding} for the language ${language}`, () => {
      const bytes = encode(names.join('\r\n'), encoding);
      const list = read(bytes, {language});
      expect(namesOf(list)).toEqual(names);
      expect(list.reading.encoding.guessed).toBeTrue();
      expect(hex(write(list))).toBe(hex(bytes));
    });
  }

  it('asks when the likeliest page is not that of the language, and accepts the answer', () => {
    const bytes = encode('id,name\n1,ann\n2,ali doğan\n', 'CP1254');
    const {code, line, choices} = problemOf(() => read(bytes, {language: 'en'}));
    expect([code, line]).toEqual(['ambiguous-encoding', 3]);
    expect(choices).toContain({encoding: 'windows-1254', sample: '2,ali doğan'});
    expect(choices).toContain({encoding: 'windows-1252', sample: '2,ali doðan'});
    const list = read(bytes, {encoding: 'windows-1254'});
    expect([namesOf(list), list.reading.encoding.guessed]).toEqual([['ann', 'ali doğan'], false]);
  });

  it('looks beyond a long start in ASCII', () => {
    const list = read(encode(`${'ann lee\n'.repeat(20_000)}josé\n`, 'CP1252'));
    expect(list.cell(20_000, 0)).toBe('josé');
  });

  it('keeps to UTF-8 despite a stray byte, and does not guess at that cell', () => {
    const list = read(concat([encode('zoë\nrené\n'), raw('jos\xe9\n')]));
    expect([list.reading.encoding.codec.name, notAName(list.cell(2, 0)), list.cell(2, 0)]).toEqual([
      'UTF-8',
      'undecodable',
      'jos\ufffd',
    ]);
  });

  it('believes a byte-order mark over the option', () => {
    expect(namesOf(read('\ufeffzoë', {encoding: 'latin1'}))).toEqual(['zoë']);
  });

  it('knows the usual names of encodings', () => {
    for (const encoding of ['cp1252', 'Windows-1252', '1252', 'latin1', 'latin-1', 'ISO-8859-15'])
      expect(namesOf(read(raw('zo\xeb'), {encoding}))).toEqual(['zoë']);
    expect(namesOf(read(encode('王伟', 'UTF-16LE'), {encoding: 'utf16'}))).toEqual(['王伟']);
  });

  it('refuses encodings that are unknown, lossy or unlike ASCII', () => {
    for (const encoding of ['klingon', 'ASCII//TRANSLIT', 'ISO-2022-JP', 'UTF-7', 'IBM037', ''])
      expect(problemOf(() => read('ann', {encoding}))).toEqual({
        code: 'unknown-encoding',
        encoding,
      });
  });
});

describe('The quick way to read a short cell', () => {
  it('agrees with the decoder on every pair of bytes, or leaves them to it', () => {
    const wrong = [];
    let read = 0;
    for (let pair = 0; pair < 0x10000; pair++) {
      const bytes = Uint8Array.of(pair >> 8, pair & 0xff);
      const text = shortText(bytes, 0, 2, true);
      if (text === undefined) continue;
      read++;
      if (text !== utf8.decode(bytes)) wrong.push(pair);
    }
    expect([wrong, read > 1920]).toEqual([[], true]);
  });
});
