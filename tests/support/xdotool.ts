import {run} from './process.js';

export async function xdotool(...args) {
  const {status, stdout, stderr} = await run(['xdotool', ...args.map(String)]);
  if (status !== 0) throw new Error(`xdotool ${args.join(' ')}: ${stderr}`);
  return stdout.trim();
}

/** Takes the pointer off the windows: a menu gives the focus to the item below it. */
export const parkPointer = () => xdotool('mousemove', 0, 0);

export const typeKeys = (text) => xdotool('type', '--delay', 0, '--', text);

// By name, some versions of xdotool send a function key with Alt held down.
const KEY_CODES = {F2: 68, F6: 72, F10: 76};
export const press = (...keys) =>
  xdotool('key', '--delay', 0, ...keys.map((key) => KEY_CODES[key] ?? key));
