import Gtk from 'gi://Gtk?version=4.0';
import fc from 'fast-check';
import {attachFormatter, pattern, personName, upperCase} from '../../src/nameify.js';
import {groupsOfFour, thousands} from '../support/formatters.js';
import {
  backspace,
  commit,
  deleteForward,
  deleteWord,
  listen,
  paste,
  textOf,
  type,
} from '../support/gtk.js';

/** Random edits, each a function of an entry. fast-check prints their labels on a failure. */
function edits(alphabet) {
  const key = fc.constantFrom(...alphabet);
  const text = fc.string({unit: key, minLength: 1, maxLength: 6});
  const position = fc.nat(12);
  const edit = (label, act, ...args) =>
    fc.tuple(...args).map((values) => ({
      act: (entry) => act(entry, ...values),
      toString: () => `${label}(${JSON.stringify(values)})`,
    }));
  const step = fc.oneof(
    {weight: 5, arbitrary: edit('type', type, key)},
    edit('commit', commit, text),
    edit('paste', paste, text),
    edit('backspace', backspace),
    edit('delete', deleteForward),
    edit('deleteWord', deleteWord),
    edit('cut', (entry) => textOf(entry).emit('cut-clipboard')),
    edit('overwrite', (entry) => textOf(entry).emit('toggle-overwrite')),
    edit('move', (entry, to) => entry.set_position(to), position),
    edit('select', (entry, from, to) => entry.select_region(from, to), position, position),
    edit('insert_text', (entry, value, at) => entry.insert_text(value, -1, at), text, position),
    edit(
      'delete_text',
      (entry, from, to) => entry.delete_text(Math.min(from, to), Math.max(from, to)),
      position,
      position,
    ),
    edit('set_text', (entry, value) => entry.set_text(value), text),
    edit('text', (entry, value) => (entry.text = value), text),
  );
  return fc.array(step, {maxLength: 30, size: 'max'});
}

function same(actual, expected, what) {
  const [a, b] = [actual, expected].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`${what}: ${a} is not ${b}`);
}

function checkUndo(entry, handle) {
  const last = entry.text;
  while (handle.undo());
  same(entry.text, '', 'text after undoing all');
  while (handle.redo());
  same(entry.text, last, 'text after redoing all');
}

const holds = (alphabet, check) =>
  expectAsync(
    fc.assert(fc.asyncProperty(edits(alphabet), check), {
      seed: 4,
      numRuns: 150,
      includeErrorInReport: true,
    }),
  ).toBeResolved();

const ifHas = (pattern, act) => (entry) => pattern.test(entry.text) && act(entry);

const EDITING_LISTENERS = {
  'always sets the text': ['changed', (entry) => entry.set_text(entry.text.trim())],
  'sets the text property': ['changed', (entry) => (entry.text = entry.text.replace('-', ''))],
  deletes: ['changed', (entry) => entry.delete_text(5, -1)],
  inserts: ['changed', ifHas(/^-/, (entry) => entry.insert_text('b', -1, 0))],
  'inserts into the delegate': [
    'changed',
    ifHas(/^-/, (entry) => Gtk.Text.prototype.insert_text.call(textOf(entry), 'b', -1, 0)),
  ],
  'edits when notified': ['notify::text', ifHas(/-/, (entry) => entry.set_text('b'))],
  'edits when activated': ['activate', (entry) => entry.set_text(entry.text.trim())],
};

describe('After random edits, a formatted entry', () => {
  for (const [title, [signal, act]] of Object.entries(EDITING_LISTENERS)) {
    it(`ends as a plain one does, with no more emissions, if a listener ${title}`, () =>
      holds('ab -', async (steps) => {
        const [entry, plain] = [new Gtk.Entry(), new Gtk.Entry()];
        attachFormatter(entry, upperCase());
        const [heard, heardPlain] = [entry, plain].map((widget) => {
          let calls = 0;
          const id = widget.connect(signal, () => {
            // Left to run for ever, a fault would hang the specs rather than fail one.
            if (++calls > 2000) return;
            widget.block_signal_handler(id);
            act(widget);
            widget.unblock_signal_handler(id);
          });
          return listen(widget);
        });
        const stateOf = (widget) => [widget.text.toUpperCase(), widget.get_selection_bounds()];
        for (const step of steps) {
          for (const widget of [plain, entry]) {
            await step.act(widget);
            if (signal === 'activate') textOf(widget).emit('activate');
          }
          same(stateOf(entry), stateOf(plain), 'text and selection');
          for (const list of ['changed', 'notified']) {
            const [ours, theirs] = [heard[list].splice(0), heardPlain[list].splice(0)];
            same(ours.length <= theirs.length, true, `no more ${list} signals`);
          }
        }
      }));
  }

  it('matches a plain one in typed text, selection and signals, and undoes to empty', () => {
    const name = personName({locale: 'en'});
    const alphabet = [..."aenvdAMc -'.é𐐨דकि\u0301", ' '];
    return holds(alphabet, async (steps) => {
      const [entry, plain] = [new Gtk.Entry(), new Gtk.Entry()];
      const [heard, heardPlain] = [listen(entry), listen(plain)];
      const handle = attachFormatter(entry, name);
      const selectionOf = (widget) => [widget.selection_bound, widget.cursor_position];
      for (const {act} of steps) {
        await act(plain);
        await act(entry);
        same(handle.typed, plain.text, 'typed text');
        same(entry.text, name(plain.text), 'shown text');
        same(selectionOf(entry), selectionOf(plain), 'selection');
        for (const signal of ['changed', 'notified']) {
          const [ours, theirs] = [heard[signal].splice(0), heardPlain[signal].splice(0).map(name)];
          same(ours.length <= theirs.length, true, `no more ${signal} signals`);
          same(
            ours.filter((text) => !theirs.includes(text)),
            [],
            `unformatted when ${signal}`,
          );
        }
      }
      checkUndo(entry, handle);
    });
  });

  for (const [title, formatter, alphabet] of [
    ['drops characters', personName({locale: 'tr'}), 'aiİI 3#\t-'],
    ['changes the length', upperCase(), 'aßŉﬁs 𐐨'],
    ['adds characters', groupsOfFour, '0123 x'],
    ['moves characters', thousands, '012,x'],
    ['is a pattern', pattern('+91 ## ###'), '+910 x'],
    ['is a pattern of mixed slots', pattern('(A*)-##A'), 'a𐐨12-('],
  ]) {
    it(`shows its typed text formatted, and undoes to empty, if the formatter ${title}`, () =>
      holds(alphabet, async (steps) => {
        const entry = new Gtk.Entry({max_length: 14});
        const handle = attachFormatter(entry, formatter);
        for (const {act} of steps) {
          await act(entry);
          // A pattern shows a program's text whole if it has no room for it.
          const isShownWhole = !handle.complete && entry.text === handle.typed;
          if (!isShownWhole) same(entry.text, formatter(handle.typed), 'shown text');
        }
        checkUndo(entry, handle);
        entry.set_position(-1);
        for (let keys = [...entry.text].length; keys > 0; keys--) backspace(entry);
        same(entry.text, '', 'text after a Backspace for each character');
      }));
  }
});
