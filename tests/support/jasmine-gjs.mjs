import {spawnSync} from 'node:child_process';

const INSTALL = 'Install jasmine-gjs 3 or later from https://github.com/ptomato/jasmine-gjs.';
/** jasmine-gjs waits for its main loop with this, which came with GJS 1.76. */
const HAS_RUN_ASYNC = 'imports.system.exit(imports.gi.GLib.MainLoop.prototype.runAsync ? 0 : 1)';

function ask(program, ...args) {
  const {error, status, stdout} = spawnSync(program, args, {encoding: 'utf8', timeout: 60_000});
  return {isMissing: error?.code === 'ENOENT', status, answer: stdout?.split('\n')[0]};
}

function gjsLack() {
  const {isMissing, answer} = ask('gjs', '--version');
  if (isMissing) return 'There is no gjs on the PATH. jasmine-gjs needs GJS 1.76 or later.';
  if (ask('gjs', '-c', HAS_RUN_ASYNC).status !== 0)
    return `jasmine-gjs needs GJS 1.76 or later, and this is ${answer}.`;
}

function jasmineLack() {
  const {isMissing, answer} = ask('jasmine', '--version');
  if (isMissing) return `There is no jasmine on the PATH. ${INSTALL}`;
  // Node's runner has the same name, and answers "jasmine v5.13.0".
  if (!(/^Jasmine (\d+)\./.exec(answer)?.[1] >= 3))
    return `The jasmine on the PATH gives its version as "${answer}". ${INSTALL}`;
}

/** A sentence for each thing that keeps jasmine-gjs from running here. */
export const jasmineGjsLacks = () => [jasmineLack(), gjsLack()].filter(Boolean);
