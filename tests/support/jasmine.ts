// jasmine-core as a runner, for a GJS that is too old for jasmine-gjs.
import './jasmine-globals.js';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import jasmineRequire from 'jasmine-core/lib/jasmine-core/jasmine.js';

const jasmine = jasmineRequire.core(jasmineRequire);
const env = jasmine.getEnv();
Object.assign(globalThis, jasmineRequire.interface(jasmine, env));

/** Runs the specs declared so far. */
export function execute() {
  const loop = new GLib.MainLoop(null, false);
  // Specs start from the loop: one begun after an `await` would stall every promise.
  setTimeout(() => env.execute().finally(() => loop.quit()));
  loop.run();
  System.gc();
}
