import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {attempt} from '../storage/gio.js';

/** SIGHUP, SIGINT and SIGTERM. */
const ENDING_SIGNALS = [1, 2, 15];

/** For when a signal cannot end us, as it cannot the first process of a container. */
export class Interrupted extends Error {
  constructor(readonly signal: number) {
    super();
  }
}

/** `nohup`, and a script's `&`, have the program ignore a signal. GLib would undo that. */
function isIgnored(signal: number): boolean {
  const [, status] = attempt(() => GLib.file_get_contents('/proc/self/status')) ?? [];
  const mask = /^SigIgn:\s*(\w+)/m.exec(new TextDecoder().decode(status))?.[1] ?? '0';
  return ((BigInt(`0x${mask}`) >> BigInt(signal - 1)) & 1n) === 1n;
}

/** Newer versions of GLib have moved this to GLibUnix, under either name, and GJS warns of its old name there. */
function signalAdder(): typeof GLib.unix_signal_add {
  try {
    const {GLibUnix} = imports.gi as unknown as Record<string, Record<string, never>>;
    return GLibUnix!['signal_add'] ?? GLibUnix!['signal_add_full'] ?? GLib.unix_signal_add;
  } catch {
    return GLib.unix_signal_add;
  }
}

/** Only if the signal itself ends us does a shell stop its script too. GJS has no `raise`. */
function dieOf(signal: number): never {
  attempt(() => GLib.spawn_command_line_sync(`sh -c 'kill -${signal} $PPID'`));
  throw new Interrupted(signal);
}

/**
 * Runs work that must clear up before the program ends. A signal cancels it, and ends the program
 * once it has settled; a second signal does so at once. Only this work gets handlers, since they
 * wait for the main loop, which does not turn while names are being formatted.
 */
export async function deferringSignals<T>(
  work: (cancellable: Gio.Cancellable) => Promise<T>,
): Promise<T> {
  const cancellable = new Gio.Cancellable();
  let received: number | undefined;
  const stopListening = (): void => sources.splice(0).forEach((id) => GLib.source_remove(id));
  const sources = ENDING_SIGNALS.filter((signal) => !isIgnored(signal)).map((signal) =>
    signalAdder()(GLib.PRIORITY_HIGH, signal, () => {
      received = signal;
      stopListening();
      cancellable.cancel();
      return GLib.SOURCE_REMOVE;
    }),
  );
  try {
    return await work(cancellable);
  } finally {
    stopListening();
    if (received) dieOf(received);
  }
}
