import './jasmine-globals.js';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import jasmineRequire from 'jasmine-core/lib/jasmine-core/jasmine.js';
import {finishCollecting} from '../../src/storage/collector.js';

const jasmine = jasmineRequire.core(jasmineRequire);
const env = jasmine.getEnv();
env.configure({failSpecWithNoExpectations: true, random: false});
Object.assign(globalThis, jasmineRequire.interface(jasmine, env));
jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;
afterEach(finishCollecting);

const ownFrames = (stack) =>
  (stack ?? '')
    .split('\n')
    .filter((line) => line.includes('@file:'))
    .slice(0, 3);

/** Runs the specs declared so far and writes the counts to `resultFile`. */
export function execute(resultFile) {
  const counts = {passed: 0, failed: 0};
  const fail = ({fullName = 'Top level', failedExpectations}) => {
    counts.failed++;
    print(`FAILED ${fullName}`);
    for (const {message, stack} of failedExpectations)
      print([message, ...ownFrames(stack)].map((line) => `  ${line}`).join('\n'));
    if (failedExpectations.length === 0) print('  It was skipped, or has no expectation.');
  };
  const failOutsideSpecs = (result) => result.failedExpectations.length > 0 && fail(result);
  const loop = new GLib.MainLoop(null, false);
  env.addReporter({
    specDone: (result) => (result.status === 'passed' ? counts.passed++ : fail(result)),
    suiteDone: failOutsideSpecs,
    jasmineDone: failOutsideSpecs,
  });
  // Specs start from the loop: one begun after an `await` would stall every promise.
  setTimeout(() => env.execute().finally(() => loop.quit()));
  loop.run();
  GLib.file_set_contents(resultFile, JSON.stringify(counts));
  System.gc();
}
