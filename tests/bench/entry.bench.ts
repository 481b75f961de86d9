import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '../../src/nameify.js';
import {inputMethodOf, paste, showWindow, textOf} from '../support/gtk.js';
import {benchmark, median, percentile, report, timed} from './report.js';
import {sleep} from '../support/process.js';
import GLib from 'gi://GLib?version=2.0';

const NAMES = [
  'joHn doe',
  'ludwig van beethoven',
  "macie mcbride-o'dwyer",
  'ana delgado',
  'TJ Miller',
];
const ORDINARY = ['john smith', 'maria garcia', 'peter schneider', 'aisha khan', 'olga petrova'];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

async function keystrokes(entries, label, names) {
  const times = entries.map(() => []);
  for (let round = 0; round < 1100; round++) {
    // Alternating, so that both entries meet the same load on the machine.
    entries.forEach((entry, i) => {
      const context = inputMethodOf(textOf(entry));
      // Only a focused entry blinks its caret and tells the input method where that is.
      entry.grab_focus();
      entry.text = '';
      for (const key of names[round % names.length]) {
        const time = timed(() => context.emit('commit', key));
        if (round >= 100) times[i].push(time * 1000);
      }
    });
    if (round % 10 === 0) await sleep(0);
  }
  const [plain, formatted] = times;
  report(`keystroke${label}, plain entry (mean)`, mean(plain), 'µs');
  report(`keystroke${label}, formatted entry (mean)`, mean(formatted), 'µs');
  report(`keystroke${label}, formatted over plain`, mean(formatted) / mean(plain), 'times');
  report(`keystroke${label}, formatted entry (p99)`, percentile(formatted, 0.99), 'µs');
}

async function pastes(entries, label, unit) {
  const text = unit.repeat(60_000).slice(0, 60_000);
  const times = entries.map(() => []);
  for (let round = 0; round < 5; round++) {
    for (const [i, entry] of entries.entries()) {
      entry.grab_focus();
      const start = GLib.get_monotonic_time();
      await paste(entry, text);
      times[i].push((GLib.get_monotonic_time() - start) / 1000);
      entry.text = '';
      await sleep(50);
    }
  }
  const [plain, formatted] = times.map(median);
  report(`60,000-character paste${label}, plain entry`, plain, 'ms');
  report(`60,000-character paste${label}, extra`, formatted - plain, 'ms');
}

benchmark(async () => {
  const entries = [new Gtk.Entry(), new Gtk.Entry()];
  attachFormatter(entries[1], personName({locale: 'en'}));
  await showWindow(...entries);
  await keystrokes(entries, '', NAMES);
  await keystrokes(entries, ' in ordinary names', ORDINARY);
  await pastes(entries, '', `${NAMES.join(' ')} `);
  await pastes(entries, ' with digits', `${NAMES.join(' ')}7 `);
});
