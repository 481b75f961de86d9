import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {finishCollecting} from '../../src/collector.js';

export const ROOT = GLib.getenv('NAMEIFY_ROOT') ?? GLib.get_current_dir();
export const DIST = GLib.getenv('NAMEIFY_DIST') ?? `${ROOT}/dist`;
export const NAMEIFY = `${DIST}/bin/nameify`;

export const readFile = (path) => new TextDecoder().decode(GLib.file_get_contents(path)[1]);
export const tempDir = () => GLib.dir_make_tmp('spec-XXXXXX');
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Starts a program. In `env`, null unsets a variable. */
export function start(argv, {env = {}, cwd, flags = Gio.SubprocessFlags.NONE} = {}) {
  const launcher = new Gio.SubprocessLauncher({flags});
  if (cwd) launcher.set_cwd(cwd);
  for (const [name, value] of Object.entries(env)) {
    if (value === null) launcher.unsetenv(name);
    else launcher.setenv(name, value, true);
  }
  return launcher.spawnv(argv);
}

/** Runs a program to its end while the main loop turns. `input` is a string or bytes. */
export function run(argv, {input = '', ...options} = {}) {
  const {STDIN_PIPE, STDOUT_PIPE, STDERR_PIPE} = Gio.SubprocessFlags;
  const child = start(argv, {...options, flags: STDIN_PIPE | STDOUT_PIPE | STDERR_PIPE});
  const sent = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  return new Promise((resolve, reject) => {
    child.communicate_async(new GLib.Bytes(sent), null, (_child, result) => {
      try {
        const [, out, err] = child.communicate_finish(result);
        const [bytes, errorBytes] = [out, err].map((b) => b?.get_data() ?? new Uint8Array());
        resolve({
          status: child.get_if_exited() ? child.get_exit_status() : -child.get_term_sig(),
          bytes,
          stdout: new TextDecoder().decode(bytes),
          stderr: new TextDecoder().decode(errorBytes),
        });
      } catch (error) {
        reject(error);
      }
    });
  });
}

/** Resolves to the first truthy result of `check`; rejects, naming `what`, when none comes. */
export async function until(check, what = String(check)) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    // Looking at widgets allocates much, and a paused collection would drop the timer.
    finishCollecting();
    await sleep(10);
  }
}
