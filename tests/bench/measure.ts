import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {readFile, start} from '../support/process.js';
import {median} from './report.js';

function peakMegabytes(pid) {
  try {
    return (Number(/VmHWM:\s*(\d+)/.exec(readFile(`/proc/${pid}/status`))?.[1] ?? 0) * 1024) / 1e6;
  } catch {
    return 0;
  }
}

/** The time from start to exit, and the last peak of memory that the kernel showed before it. */
function measure(argv) {
  const began = GLib.get_monotonic_time();
  const flags = Gio.SubprocessFlags.STDOUT_SILENCE | Gio.SubprocessFlags.STDERR_SILENCE;
  const child = start(argv, {flags});
  let megabytes = 0;
  for (let pid; (pid = child.get_identifier()); GLib.usleep(5000))
    megabytes = Math.max(megabytes, peakMegabytes(pid));
  child.wait_check(null);
  return {seconds: (GLib.get_monotonic_time() - began) / 1e6, megabytes};
}

/** Runs some programs by turns, and gives each one's median time and memory. */
export function measureByTurns(programs, rounds = 3) {
  const runs = Array.from({length: rounds}, () => programs.map(measure));
  const middle = (i, key) => median(runs.map((run) => run[i][key]));
  return programs.map((_, i) => ({
    seconds: middle(i, 'seconds'),
    megabytes: middle(i, 'megabytes'),
  }));
}
