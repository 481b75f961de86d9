import GLib from 'gi://GLib?version=2.0';
import {chmod, put} from './storage/helpers.js';
import {ROOT, readFile, run, tempDir} from './support/process.js';

async function runSpec(source) {
  const dir = tempDir();
  GLib.file_set_contents(`${dir}/a.spec.ts`, source);
  const {status, stdout} = await run(['node', `${ROOT}/tests/run.mjs`, dir]);
  return [status, stdout.trim().split('\n').pop()];
}

describe('The spec runner', () => {
  const spec = (body) => `it('x', () => { ${body} });`;
  const good = 'expect(1).toBe(1);';
  for (const [title, source, expected] of [
    ['passes a good spec', spec(good), [0, '1 passed, 0 failed']],
    ['fails on a wrong value', spec('expect(1).toBe(2);'), [1, '0 passed, 1 failed']],
    ['fails on zero specs', '', [1, '0 passed, 1 failed']],
    ['fails on a spec with no expectation', spec(''), [1, '0 passed, 1 failed']],
    ['fails on a skipped spec', `xit('y', () => {}); ${spec(good)}`, [1, '1 passed, 1 failed']],
    [
      'fails if GJS stops early',
      spec(`imports.gi.GLib.spawn_command_line_sync("sh -c 'kill $PPID'");`),
      [1, '0 passed, 1 failed'],
    ],
    ['fails on a GLib critical', spec(`console.error('x'); ${good}`), [1, '1 passed, 1 failed']],
    [
      'fails on an unhandled rejection',
      spec(`Promise.reject(new Error('x')); ${good}`),
      [1, '1 passed, 1 failed'],
    ],
  ]) {
    it(title, async () => expect(await runSpec(source)).toEqual(expected));
  }

  it('puts the timeout and the clean-up in a bundle for another runner', async () => {
    const dir = tempDir();
    await run(['node', `${ROOT}/tests/run.mjs`, '--bundle', `${dir}/specs.js`, dir]);
    expect(readFile(`${dir}/specs.js`)).toMatch(
      /DEFAULT_TIMEOUT_INTERVAL = [^]*afterEach\(finishCollecting\)/,
    );
  });
});

describe('Running the specs with jasmine-gjs', () => {
  const NEW_GJS = 'echo gjs 1.90.0';
  const JASMINE = 'echo Jasmine 3.99.1';
  for (const [lack, programs, message] of [
    ['jasmine', {gjs: NEW_GJS}, 'There is no jasmine on the PATH. Install jasmine-gjs'],
    ['GJS', {jasmine: JASMINE}, 'There is no gjs on the PATH.'],
    [
      'a GJS that is new enough',
      {jasmine: JASMINE, gjs: 'echo gjs 1.74.2; [ "$1" = --version ]'},
      'GJS 1.76 or later, and this is gjs 1.74.2.',
    ],
    [
      'the right jasmine',
      {jasmine: 'echo jasmine v5.13.0', gjs: NEW_GJS},
      '"jasmine v5.13.0". Install jasmine-gjs',
    ],
  ]) {
    it(`says so when it lacks ${lack}`, async () => {
      const PATH = tempDir();
      for (const [name, script] of Object.entries(programs))
        chmod(put(`${PATH}/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
      const argv = [GLib.find_program_in_path('node'), `${ROOT}/tests/run.mjs`, '--jasmine-gjs'];
      const {status, stderr} = await run(argv, {env: {PATH}});
      const lines = stderr.trim().split('\n');
      expect([status, lines.length]).toEqual([1, 2]);
      expect(lines[0]).toContain(message);
    });
  }
});
