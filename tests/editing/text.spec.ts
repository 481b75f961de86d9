import {Alignment} from '../../src/editing/alignment.js';
import {difference} from '../../src/editing/edit.js';
import {link} from '../../src/editing/links.js';
import {firstBytes, step, toOffset, toPosition} from '../../src/editing/offsets.js';

describe('difference', () => {
  it('is the smallest edit, and never splits a character', () => {
    expect(difference('annmarie', 'ann-Marie')).toEqual({start: 3, end: 4, text: '-M'});
    expect(difference('aa', 'aaa')).toEqual({start: 2, end: 2, text: 'a'});
    // These pairs share their first unit, and then their second.
    expect(difference('a𐐨', 'a𐐀')).toEqual({start: 1, end: 3, text: '𐐀'});
    expect(difference('\u{10400}a', '\u{10800}a')).toEqual({start: 0, end: 2, text: '\u{10800}'});
  });
});

describe('Offsets', () => {
  const text = 'aéא€𐐨b';

  it('convert to and from positions', () => {
    expect([4, 5, 9, -1].map((position) => toOffset(text, position))).toEqual([4, 6, 7, 7]);
    expect([toPosition(text, 6), toPosition(text)]).toEqual([5, 6]);
    expect([step(text, 4, 1), step(text, 6, -1)]).toEqual([6, 4]);
  });

  it('cut to whole characters at a count of bytes', () => {
    const lengths = [1, 2, 3, 5, 7, 8, 11, 12, -1].map((bytes) => firstBytes(text, bytes).length);
    expect(lengths).toEqual([1, 1, 2, 3, 3, 4, 4, 6, 7]);
  });
});

describe('Aligning typed and shown text', () => {
  const pairs = (typed, shown) => {
    const links = link(typed, shown);
    return links.typed.map((start, i) => `${start}:${links.shown[i]}`).join(' ');
  };

  it('links characters past those that are dropped, added, moved or grown', () => {
    expect(pairs('a#b', 'A-B')).toBe('0:0 1:1 2:2');
    expect(pairs('a#b', 'AB')).toBe('0:0 2:1');
    expect(pairs('1 23', '12 3')).toBe('0:0 2:1 3:3');
    expect(pairs('aßb', 'ASSB')).toBe('0:0 1:1 2:3');
  });

  it('gives dropped characters to the one before them, or at the start to the first', () => {
    const alignment = new Alignment('#a#b', 'AB');
    expect([alignment.typedRange(0, 1), alignment.typedRange(1, 2)]).toEqual([
      [0, 3],
      [3, 4],
    ]);
  });

  it('takes the place nearest to the preferred one among added characters', () => {
    const alignment = new Alignment('12', '1 - 2');
    expect([0, 2, 9].map((preferred) => alignment.shownAt(1, preferred))).toEqual([1, 2, 4]);
  });

  it('does not take a digit for an added one if the formatter looks at its value', () => {
    const atMostTwo = (typed) => `#${typed.replace(/[3-9]/g, '2')}`;
    expect(new Alignment('21', atMostTwo('21'), atMostTwo).typedRange(1, 2)).toEqual([0, 1]);
  });
});
