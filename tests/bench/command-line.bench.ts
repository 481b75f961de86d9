import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {NAMEIFY, readFile, start, tempDir} from '../support/process.js';
import {median, report} from './report.js';

const SIZES = [100_000, 1_000_000];
const RUNS = 3;
const SYLLABLES = 'an be cor da el fi gün ha is jo ka lé mi no ol pe ri sa tu vi'.split(' ');
const JOINS = [' ', ' ', ' ', ' ', ' van der ', ' mc', " o'", '-'];
const dir = tempDir();

/** Made-up names that do not repeat, so that no cache can flatter the figures. */
function nameAt(index) {
  const syllable = (place) => SYLLABLES[Math.floor(index / 20 ** place) % 20];
  const name = `${syllable(0)}${syllable(3)}${JOINS[index % 8]}${syllable(1)}${syllable(2)}${syllable(4)}`;
  return index % 3 === 0 ? name.toUpperCase() : name;
}

function makeFile(name, header, size, lineAt) {
  const lines = Array.from({length: size}, (_, i) => lineAt(i));
  GLib.file_set_contents(`${dir}/${name}`, `${header}${lines.join('\n')}\n`);
  return `${dir}/${name}`;
}

function peakMegabytes(pid) {
  try {
    const status = readFile(`/proc/${pid}/status`);
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/** The time from start to exit, and the last peak of memory that the kernel showed before it. */
function measure(script, path) {
  const began = GLib.get_monotonic_time();
  const flags = Gio.SubprocessFlags.STDOUT_SILENCE | Gio.SubprocessFlags.STDERR_SILENCE;
  const child = start(['sh', '-c', `exec "$0" ${script}`, NAMEIFY, path], {flags});
  let megabytes = 0;
  for (let pid; (pid = child.get_identifier()); GLib.usleep(5000))
    megabytes = Math.max(megabytes, peakMegabytes(pid));
  child.wait_check(null);
  return {seconds: (GLib.get_monotonic_time() - began) / 1e6, megabytes};
}

function compare(command, unit, script, files, memoryTarget) {
  const runs = Array.from({length: RUNS}, () => files.map((path) => measure(script, path)));
  const [small, large] = SIZES.map((size, i) => {
    const [seconds, megabytes] = ['seconds', 'megabytes'].map((key) =>
      median(runs.map((run) => run[i][key])),
    );
    const label = `${command}, ${size.toLocaleString('en')} ${unit}`;
    report(`${label}: time`, seconds, 's');
    report(`${label}: peak memory`, megabytes, 'MB', {digits: 0});
    return {seconds, megabytes};
  });
  report(`${command}: time for ten times the ${unit}`, large.seconds / small.seconds, 'times', {
    atMost: 12,
  });
  report(
    `${command}: memory for ten times the ${unit}`,
    large.megabytes / small.megabytes,
    'times',
    memoryTarget,
  );
}

const lists = SIZES.map((size) => makeFile(`${size}.txt`, '', size, nameAt));
compare('format', 'lines', 'format --locale en <"$1"', lists, {atMost: 1.25});

const row = (i) => `${i},${nameAt(i)},"Köln, Altstadt",member${i}@example.org`;
const tables = SIZES.map((size) => makeFile(`${size}.csv`, 'id,name,city,email\n', size, row));
compare('clean', 'rows', 'clean --locale en "$1"', tables);
