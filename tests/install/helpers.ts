import {readClipboard, setClipboard} from '../support/gtk.js';
import {ROOT, run, sleep, start, tempDir, until} from '../support/process.js';
import {press, typeKeys, xdotool} from '../support/xdotool.js';

export const LONG = 10 * 60_000;

/** Runs a shell script, with `args` as $1 and so on, and resolves to its output if it succeeds. */
export async function sh(cwd, script, ...args) {
  const {status, stdout, stderr} = await run(['sh', '-ec', script, 'sh', ...args], {cwd});
  if (status !== 0) throw new Error(`${script}\n${stdout}\n${stderr}`);
  return stdout;
}

/** The working tree as a repository of its own, as a new user would get it. */
export async function freshCheckout() {
  const dir = `${tempDir()}/check out`;
  await sh(
    ROOT,
    `mkdir "$1"
     git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cf - -T - | tar -xf - -C "$1"
     cd "$1" && git init -q && git add -A && git -c user.name=Test -c user.email=test@example.org commit -qm Test`,
    dir,
  );
  return dir;
}

/** Starts a program, types into its window, and resolves to what the field then holds. */
export async function typeInto(argv, title, keys) {
  const program = start(argv, {cwd: '/'});
  try {
    await until(
      async () => (await xdotool('getactivewindow', 'getwindowname').catch(() => '')) === title,
      title,
    );
    await sleep(300);
    setClipboard('');
    await typeKeys(keys);
    await press('ctrl+a', 'ctrl+c');
    return await until(() => readClipboard(), 'the copied text');
  } finally {
    program.force_exit();
    await new Promise((resolve) => program.wait_async(null, resolve));
  }
}
