// What the specs need of any Jasmine runner. It comes first in every bundle.
import GLib from 'gi://GLib?version=2.0';
import {finishCollecting} from '../../src/collector.js';

jasmine.DEFAULT_TIMEOUT_INTERVAL = 60_000;
jasmine.getEnv().configure({failSpecWithNoExpectations: true, random: false});
afterEach(finishCollecting);

const ownFrames = (stack) =>
  (stack ?? '')
    .split('\n')
    .filter((line) => line.includes('@file:'))
    .slice(0, 3);

/** Stricter than jasmine-gjs's own reporter, which lets a skipped spec pass. */
function reporter(resultFile) {
  const counts = {passed: 0, failed: 0};
  const fail = ({fullName = 'Top level', failedExpectations}) => {
    counts.failed++;
    print(`FAILED ${fullName}`);
    for (const {message, stack} of failedExpectations)
      print([message, ...ownFrames(stack)].map((line) => `  ${line}`).join('\n'));
    if (failedExpectations.length === 0) print('  It was skipped, or has no expectation.');
  };
  const failOutsideSpecs = (result) => result.failedExpectations.length > 0 && fail(result);
  return {
    specDone: (result) => (result.status === 'passed' ? counts.passed++ : fail(result)),
    suiteDone: failOutsideSpecs,
    jasmineDone(result) {
      failOutsideSpecs(result);
      GLib.file_set_contents(resultFile, JSON.stringify(counts));
    },
  };
}

const resultFile = GLib.getenv('NAMEIFY_RESULT');
if (resultFile) jasmine.getEnv().addReporter(reporter(resultFile));
