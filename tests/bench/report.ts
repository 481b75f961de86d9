import GLib from 'gi://GLib?version=2.0';

/** The time that `work` takes, in milliseconds. */
export function timed(work) {
  const start = GLib.get_monotonic_time();
  work();
  return (GLib.get_monotonic_time() - start) / 1000;
}

export function percentile(values, fraction) {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))];
}

export const median = (values) => percentile(values, 0.5);

/** Prints a figure. */
export function report(label, value, unit, {digits = 2} = {}) {
  const figure = `${value.toFixed(digits).padStart(10)} ${unit.padEnd(8)}`;
  print(`  ${label.padEnd(56)}${figure}`.trimEnd());
}

/** Runs asynchronous work under a main loop, and ends the process with its outcome. */
export function benchmark(work) {
  let failure;
  const loop = new GLib.MainLoop(null, false);
  setTimeout(() =>
    work()
      .catch((error) => (failure = error))
      .finally(() => loop.quit()),
  );
  loop.run();
  if (failure) throw failure;
}
