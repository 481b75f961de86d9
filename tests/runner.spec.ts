import GLib from 'gi://GLib?version=2.0';
import {ROOT, run, tempDir} from './support/process.js';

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
    ['fails on a GLib critical', spec(`console.error('x'); ${good}`), [1, '1 passed, 1 failed']],
    [
      'fails on an unhandled rejection',
      spec(`Promise.reject(new Error('x')); ${good}`),
      [1, '1 passed, 1 failed'],
    ],
  ]) {
    it(title, async () => expect(await runSpec(source)).toEqual(expected));
  }
});
