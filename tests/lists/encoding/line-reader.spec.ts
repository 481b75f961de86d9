import {concat} from '../../../src/lists/encoding/codec.js';
import {LineReader, MAX_LINE_BYTES} from '../../../src/lists/encoding/line-reader.js';
import {mayBecomeMark} from '../../../src/lists/encoding/sniff.js';
import {codecs} from '../../../src/storage/codecs.js';
import {encode, problemOf, raw} from '../helpers.js';

function linesOf(bytes, size, options = {}) {
  const reader = new LineReader({codecs, ...options});
  const lines = [];
  const problem = problemOf(() => {
    for (let at = 0; at < bytes.length + size; at += size)
      for (const batch of reader.read(bytes.subarray(at, at + size))) lines.push(...batch);
  });
  return problem ? [...lines, problem] : lines;
}

describe('Reading lines as they come', () => {
  const text = 'ann\r\n\r\njosé\rzoë\n\n last';
  const inputs = {
    'UTF-8': encode(text),
    'UTF-8 with a mark': encode(`\ufeff${text}`),
    'UTF-16LE': encode(`\ufeff${text}`, 'UTF-16LE'),
    'UTF-16BE': encode(`\ufeff${text}`, 'UTF-16BE'),
    'UTF-16 without a mark': encode(text, 'UTF-16LE'),
    'UTF-32': encode(`\ufeff${text}`, 'UTF-32LE'),
    'windows-1252': encode(text, 'CP1252'),
  };
  it('does not wait for more bytes after a whole byte-order mark', () => {
    expect(['\xef\xbb', '\xef\xbb\xbf'].map((text) => mayBecomeMark(raw(text)))).toEqual([
      true,
      false,
    ]);
  });

  for (const [name, bytes] of Object.entries(inputs)) {
    it(`gives the same lines however ${name} is cut`, () => {
      for (const size of [1, 2, 3, 5, 7, 1000])
        expect(linesOf(bytes, size))
          .withContext(`${size}`)
          .toEqual(['ann', '', 'josé', 'zoë', '', ' last']);
    });
  }

  it('gives no line for no input, or for a mark alone', () => {
    expect([linesOf(raw(''), 9), linesOf(encode('\ufeff'), 9), linesOf(raw('\n'), 9)]).toEqual([
      [],
      [],
      [''],
    ]);
  });

  it('gives a line without waiting for more', () => {
    for (const line of ['a\n', 'a\r'])
      expect([...new LineReader({codecs}).read(raw(line))]).toEqual([['a']]);
  });

  it('stops at a line that breaks with the UTF-8 before it', () => {
    const bytes = concat([encode('zoë\nann\n'), raw('jos\xe9\nbob\n')]);
    for (const size of [1, 1000])
      expect(linesOf(bytes, size)).toEqual([
        'zoë',
        'ann',
        {code: 'undecodable', line: 3, encoding: 'UTF-8'},
      ]);
  });

  it('gives the lines before an ambiguous one, and its number', () => {
    for (const size of [4, 1000]) {
      const lines = linesOf(encode('ann\nbob\nali doğan\n', 'CP1254'), size);
      expect(lines.pop()).toEqual(jasmine.objectContaining({code: 'ambiguous-encoding', line: 3}));
      expect(lines).toEqual(['ann', 'bob']);
    }
  });

  it('takes a line of 64 KiB, and refuses a longer one by its number', () => {
    const longest = 'é'.repeat(MAX_LINE_BYTES / 2);
    for (const size of [5000, 1 << 20]) {
      expect(linesOf(encode(`a\n${longest}\r\n`), size)).toEqual(['a', longest]);
      for (const end of ['', '\nb\n'])
        expect(linesOf(encode(`a\n${longest}x${end}`), size)).toEqual([
          'a',
          {code: 'line-too-long', line: 2, limit: 65_536},
        ]);
    }
  });
});
