import {_, fill} from '../i18n.js';
import {STDERR, isTerminal, writeError} from './streams.js';

const DELAY_MS = 500;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A percentage on the terminal's last line, once the work has proved to be long. */
export class Progress {
  #due = isTerminal(STDERR) ? Date.now() + DELAY_MS : Infinity;
  #isShown = false;

  show(fraction: number): void {
    if (Date.now() < this.#due) return;
    this.#due = Date.now() + INTERVAL_MS;
    this.#isShown = true;
    // Translators: {percent} is a number from 0 to 100.
    writeError(CLEAR_LINE + fill(_('Working… {percent}%'), {percent: Math.floor(fraction * 100)}));
  }

  clear(): void {
    if (this.#isShown) writeError(CLEAR_LINE);
    this.#isShown = false;
  }
}
