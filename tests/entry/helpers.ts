import {setClipboard, stateOf} from '../support/gtk.js';
import {until} from '../support/process.js';
import {press} from '../support/xdotool.js';

/** Expects the entry to come to a state, once the keys that were sent have arrived. */
export async function shows(entry, state) {
  const read = () => stateOf(entry).replace(/\s/g, ' ');
  await until(() => read() === state).catch(() => {});
  expect(read()).toBe(state);
}

export const times = (count, key) => Array(count).fill(key);

export async function pasteByKeys(text) {
  setClipboard(text);
  await press('ctrl+v');
}
