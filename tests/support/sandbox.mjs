import {spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {root} from '../../build-aux/gjs-bundle.mjs';

const GIVE_UP_MS = 45 * 60_000;
const DESKTOP_VARIABLES = /^(WAYLAND_DISPLAY|XAUTHORITY|LANGUAGE|LC_.*|GTK_.*|IBUS_.*|AT_SPI_.*)$/;

/** A screen with a window manager, which real key events need for their focus. */
async function startScreen(env) {
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([
    once(xvfb.stdout, 'data'),
    once(xvfb, 'exit').then(() => Promise.reject(new Error('Xvfb did not start'))),
  ]);
  env.DISPLAY = `:${String(number).trim()}`;
  const openbox = spawn('openbox', ['--startup', 'echo ready'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(openbox.stdout, 'data');
  return () => [openbox, xvfb].forEach((process) => process.kill());
}

/**
 * Calls `work({dir, env})` with a fresh build, a private screen and a private home, so that specs
 * and benchmarks never touch the developer's desktop, settings or spellings.
 */
export async function inSandbox(work) {
  const dir = mkdtempSync(`${tmpdir()}/nameify-`);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([k]) => !DESKTOP_VARIABLES.test(k))),
    NAMEIFY_ROOT: root,
    NAMEIFY_DIST: `${dir}/dist`,
    TMPDIR: `${dir}/tmp`,
    XDG_CACHE_HOME: `${dir}/cache`,
    XDG_CONFIG_HOME: `${dir}/config`,
    XDG_DATA_HOME: `${dir}/data`,
    XDG_STATE_HOME: `${dir}/state`,
    XDG_RUNTIME_DIR: `${dir}/run`,
    LANG: 'C.UTF-8',
    GDK_BACKEND: 'x11',
    GIO_USE_VFS: 'local',
    GIO_USE_VOLUME_MONITOR: 'unix',
    GSETTINGS_BACKEND: 'keyfile',
    GSK_RENDERER: 'cairo',
    GTK_A11Y: 'none',
    GTK_IM_MODULE: 'gtk-im-context-simple',
    ADW_DISABLE_PORTAL: '1',
  };
  mkdirSync(env.TMPDIR);
  mkdirSync(env.XDG_RUNTIME_DIR, {mode: 0o700});
  let stopScreen;
  try {
    const args = [`${root}esbuild.mjs`, '--outdir', env.NAMEIFY_DIST];
    if (spawnSync(process.execPath, args, {stdio: 'inherit'}).status !== 0)
      throw new Error('The build failed');
    stopScreen = await startScreen(env);
    return await work({dir, env});
  } finally {
    stopScreen?.();
    rmSync(dir, {recursive: true, force: true, maxRetries: 5});
  }
}

/** Runs a command with a private session bus; resolves to its status and standard error. */
export async function runOnBus(command, env) {
  const config = `--config-file=${root}tests/support/session-bus.conf`;
  const gjs = spawn('dbus-run-session', [config, '--', ...command], {
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
    timeout: GIVE_UP_MS,
  });
  let log = '';
  gjs.stderr.setEncoding('utf8').on('data', (text) => {
    log += text;
    process.stderr.write(text);
  });
  const [status] = await once(gjs, 'exit');
  // A stray child may hold the pipe open for ever.
  await Promise.race([
    gjs.stderr.closed || once(gjs.stderr, 'close'),
    new Promise((resolve) => setTimeout(resolve, 2000).unref()),
  ]);
  gjs.stderr.destroy();
  return {status, log};
}

export const runGjs = (args, env) => runOnBus(['gjs', '-m', ...args], env);
