import fc from 'fast-check';
import {date, decimal, pattern, time} from '../../../src/core.js';
import {
  Typist,
  backspace,
  del,
  end,
  finish,
  holds,
  load,
  paste,
  select,
  times,
  undo,
} from '../helpers.js';

const LOCALES =
  `en-US en-GB en-CA en-IN de de-CH fr fr-CA es es-MX pt-BR nl sv fi da pl hu bg hr el tr
  he ar-EG ar-MA fa ur hi mr bn ne my th vi ms ja ko zh zh-TW am ps en-US-u-hc-h23 ja-u-hc-h11`.split(
    /\s+/,
  );

describe('In each locale, what Intl writes', () => {
  const moment = Date.UTC(2024, 1, 9, 21, 5);
  const clock = (locale, options) =>
    new Intl.DateTimeFormat(locale, {...options, calendar: 'gregory', timeZone: 'UTC'}).format(
      moment,
    );
  for (const [title, create, value, write] of [
    [
      'a number',
      decimal,
      '-1234567.5',
      (locale) => new Intl.NumberFormat(locale).format(-1234567.5),
    ],
    [
      'a date',
      date,
      '2024-02-09',
      (locale) => clock(locale, {year: 'numeric', month: '2-digit', day: '2-digit'}),
    ],
    ['a time', time, '21:05', (locale) => clock(locale, {hour: '2-digit', minute: '2-digit'})],
  ]) {
    it(`for ${title} is what loading, pasting and typing give`, () => {
      for (const locale of LOCALES) {
        const [formatter, text] = [create({locale}), write(locale)];
        const spaced = (one) => one.replace(/\s/g, ' ');
        for (const act of [load(value), paste(text), text.replace(/\p{Cf}/gu, '')]) {
          const typist = new Typist(formatter).act(act, finish);
          expect([spaced(typist.field.shown), typist.value, typist.complete])
            .withContext(locale)
            .toEqual([spaced(text), value, true]);
        }
      }
    });
  }
});

describe('After random edits, a number, a date, a time or short groups', () => {
  const kinds = [decimal, date, time, () => pattern('(##).A#', {shortGroups: true})];
  const formatters = ['en-US', 'de', 'hu', 'ko', 'ar-EG', 'bg'].flatMap((locale) =>
    kinds.map((create) => create({locale, decimals: 2})),
  );
  const text = fc.string({unit: fc.constantFrom(...'011229.,:/- pa'), minLength: 1, maxLength: 8});
  const within = (typist, position) => position % (typist.field.shown.length + 1);
  const step = fc.oneof(
    text,
    text.map(paste),
    fc.tuple(fc.nat(15), fc.nat(15)).map(
      ([a, b]) =>
        (one) =>
          select(within(one, a), within(one, b))(one),
    ),
    fc.nat(15).map((a) => (one) => select(within(one, a), within(one, a))(one)),
    fc.constantFrom(backspace, del, finish, undo, (one) => (one.overwrites = !one.overwrites)),
  );

  it('is laid out, keeps a complete value through finishing and loading, and can be emptied', () => {
    holds(
      fc.constantFrom(...formatters),
      fc.array(step, {maxLength: 20, size: 'max'}),
      (formatter, steps) => {
        const typist = new Typist(formatter);
        for (const one of steps) {
          const {shown, selection} = typist.act(one).field;
          if (!typist.rules.mask.holds(shown) || selection.caret > shown.length) return false;
          if (!typist.complete) continue;
          const again = new Typist(formatter).act(load(typist.value), finish);
          if (again.value !== typist.value || !again.complete) return false;
        }
        return typist.act(end, ...times(typist.field.shown.length, backspace)).state === '|';
      },
    );
  });
});
