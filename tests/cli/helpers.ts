import {NAMEIFY, run, tempDir} from '../support/process.js';

/** A folder to work in, with no display and spellings of its own. */
export function workplace() {
  const dir = tempDir();
  const base = {
    XDG_DATA_HOME: `${dir}/data`,
    DISPLAY: null,
    LANGUAGE: null,
    LC_ALL: 'C.UTF-8',
    NAMEIFY,
  };
  const within = (argv, {env, ...options} = {}) =>
    run(argv, {cwd: dir, env: {...base, ...env}, ...options});
  return {
    dir,
    env: base,
    nameify: (args, options) => within([NAMEIFY, ...args], options),
    /** The script finds the program in $NAMEIFY. */
    shell: (script, options) => within(['sh', '-c', script], options),
  };
}
