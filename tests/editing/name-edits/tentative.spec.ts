import fc from 'fast-check';
import {personName} from '../../../src/core.js';
import {Typist, at, backspace, del, finish, holds, load, overwrite} from '../helpers.js';
import {paste, select, table, times, undo} from '../helpers.js';

const name = personName({locale: 'en'});

describe('A letter that is typed over itself', () => {
  table({
    'is an ordinary edit once the word is typed on': [
      [name, 'john q adams', select(5, 6), 'quincy', 'John Quincy| Adams'],
      [name, load('John Q Adams'), select(5, 6), 'quincy', 'John Quincy| Adams'],
      [name, 'john q adams', select(5, 6), 'q.', 'John Q.| Adams'],
      [name, 'john q adams', select(5, 6), 'q', paste('uincy'), 'John Quincy| Adams'],
      [name, 'sean o', select(5, 6), "o'brien", "Sean O'Brien|"],
      [name, 'j', finish, select(0, 1), 'jane', 'Jane|'],
      [name, 'j', finish, select(0, 1), 'j smith', 'J Smith|'],
      [name, 'annmarie', select(0, 1), 'a ', 'A |Nnmarie'],
      [name, 'ian mcd smith', at(7), backspace, 'donald', 'Ian McDonald| Smith'],
      [name, 'ian mcdonald', at(6), overwrite, 'dowell', 'Ian McDowell|'],
    ],
    'is an ordinary edit if more than it is deleted, before or after': [
      [name, 'ian mcdonld smith', at(11), ...times(5, backspace), 'd', 'Ian McD| Smith'],
      [name, 'JOHNATHAN LEE', at(9), ...times(7, backspace), 'H', 'Joh| Lee'],
      [name, 'JOHNATHAN LEE', at(9), ...times(7, backspace), 'HN', 'John| Lee'],
      [name, 'ian mcdonld smith', select(7, 11), del, backspace, 'd', 'Ian McD| Smith'],
      [name, 'ian mcdonld smith', at(7), del, backspace, 'd', 'Ian McD|nld Smith'],
      [name, 'ann marie', select(4, 5), 'm', del, 'Ann M|rie'],
    ],
    'stays a correction through a refused key, and when the next word follows': [
      [name, 'ian macdonald', select(7, 8), 'd#', 'Ian Macd|onald'],
      [name, 'louis xi', select(7, 8), 'I smith', 'Louis XI Smith|'],
      [name, 'jo e', select(3, 4), 'e lee', 'Jo e Lee|'],
    ],
    'leaves no step to undo as a correction of a lone letter': [
      [name, 'john q adams', select(5, 6), 'quincy', undo, 'John Q| Adams'],
    ],
  });
});

describe('A typist who never means to correct a capital', () => {
  const text = fc.string({unit: fc.constantFrom(..."mcdaoq '-"), maxLength: 6});
  /** Each replaces a range by `keys`. */
  const WAYS = {
    selecting: (start, end, keys) => [select(start, end), keys || (start < end ? del : '')],
    backspacing: (start, end, keys) => [at(end), ...times(end - start, backspace), keys],
    deleting: (start, end, keys) => [at(start), ...times(end - start, del), keys],
  };
  // Half of the edits start by typing again what they replace, as people's do.
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(WAYS)),
    fc.nat(14),
    fc.nat(4),
    fc.nat(2),
    text,
  );

  /** One letter that is replaced by itself, in a word that otherwise stays, is a correction. */
  const isCorrection = (old, start, end, keys) =>
    end - start === 1 && keys[0] === old[start] && (keys.length === 1 || keys[1] === ' ');

  for (const [title, inCase] of [
    ['in small letters', (keys) => keys],
    ['with Caps Lock', (keys) => keys.toUpperCase()],
  ]) {
    it(`ends with what typing the final text afresh gives, ${title}`, () => {
      const start = fc.constantFrom('ian mcdonald smith', 'john q adams', "o'd mac d", 'j');
      holds(start, fc.array(edit, {maxLength: 6}), (first, edits) => {
        let plain = first;
        const typist = new Typist(name).act(inCase(first));
        for (const [way, position, length, retyped, more] of edits) {
          const from = position % (plain.length + 1);
          const to = Math.min(from + length, plain.length);
          const keys = plain.slice(from, Math.min(to, from + retyped)) + more;
          // Deleting a letter now and typing it in the next edit would be a correction too.
          if (isCorrection(plain, from, to, keys) || (keys === '' && to - from === 1)) continue;
          typist.act(...WAYS[way](from, to, inCase(keys)));
          plain = plain.slice(0, from) + keys + plain.slice(to);
        }
        const afresh = new Typist(name).act(inCase(plain));
        return typist.field.shown === afresh.field.shown && typist.value === afresh.value;
      });
    });
  }
});
