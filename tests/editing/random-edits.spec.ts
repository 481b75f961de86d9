import fc from 'fast-check';
import {pattern, personName} from '../../src/core.js';
import {date, groupsOfFour, indianPhone} from '../support/formatters.js';
import {
  Typist,
  at,
  backspace,
  del,
  finish,
  holds,
  load,
  paste,
  redo,
  select,
  undo,
} from './helpers.js';

describe('Wherever the caret is, an edit changes only the digit there', () => {
  const digit = fc.constantFrom(...'9102');
  const edits = fc.array(fc.tuple(fc.nat(15), fc.oneof(fc.constantFrom(backspace, del), digit)));
  const tenDigits = (typed) => indianPhone(typed.replace(/\D/g, '').slice(0, 10));

  for (const [title, formatter, prefix, room] of [
    ['a pattern', pattern('+91 ##### #####'), '+91 ', 10],
    ['a formatter with a prefix', tenDigits, '+91 ', 10],
    ['a formatter with separators', date, '', 8],
    ['a formatter with no end', groupsOfFour, '', Infinity],
  ]) {
    it(`with ${title}, even after a paste that was too long`, () => {
      holds(fc.string({unit: digit, maxLength: 12, size: 'max'}), edits, (more, steps) => {
        const digitsOf = (text) => text.slice(prefix.length).replace(/\D/g, '');
        const typist = new Typist(formatter).act(paste(`1${more}`));
        // A pattern refuses such a paste whole, where the others cut it.
        const isRefused = title === 'a pattern' && more.length >= room;
        let value = isRefused ? '' : `1${more}`.slice(0, room);
        return steps.every(([position, act]) => {
          const caret = Math.min(position, typist.field.shown.length);
          const index = digitsOf(typist.field.shown.slice(0, caret)).length;
          const [before, after] = [value.slice(0, index), value.slice(index)];
          if (act === backspace) value = before.slice(0, -1) + after;
          else if (act === del) value = before + after.slice(1);
          else if (value.length < room) value = before + act + after;
          else return true;
          return digitsOf(typist.act(at(caret), act).field.shown) === value;
        });
      });
    });
  }
});

describe('After random edits, corrections, loading and finishing, a name', () => {
  const text = fc.string({unit: fc.constantFrom(...'aAmMcCdDi -'), minLength: 1});
  const within = (typist, position) => Math.min(position, typist.field.shown.length);
  const retype = (position) => (typist) => {
    const start = within(typist, position);
    const letter = typist.field.shown.charAt(start);
    const other = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    if (other === letter) return;
    const {shown} = typist.field;
    typist.act(select(start, start + 1), other);
    if (typist.field.shown !== shown.slice(0, start) + other + shown.slice(start + 1))
      throw new Error(`Retyping ${other} at ${start} in "${shown}" gave "${typist.field.shown}"`);
  };
  const step = fc.oneof(
    text,
    text.map(load),
    fc.nat(12).map(retype),
    fc.nat(12).map((position) => (typist) => at(within(typist, position))(typist)),
    fc.constantFrom(backspace, del, finish, undo, redo),
  );

  it('shows what a plain entry would but for case, and a retyping changes one letter', () => {
    const name = personName({locale: 'en'});
    holds(fc.array(step, {maxLength: 25, size: 'max'}), (steps) => {
      const typist = new Typist(name);
      return steps.every((one) => {
        const before = typist.field.shown;
        const {start, end} = typist.range(0);
        const {shown} = typist.act(one).field;
        if (typeof one !== 'string') return true;
        return (
          shown.toLowerCase() === (before.slice(0, start) + one + before.slice(end)).toLowerCase()
        );
      });
    });
  });
});
