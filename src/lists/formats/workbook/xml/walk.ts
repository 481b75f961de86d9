import type {Steps} from '../../../steps.js';
import type {Cursor} from './cursor.js';

const STEP_BYTES = 1 << 16;

/**
 * Calls `visit` on each start tag within the cursor's element, but for those that `visit` itself
 * moves past. If it has long work to do, it gives the steps.
 */
export function* walk(cursor: Cursor, visit: () => Steps<void> | void): Steps<void> {
  const {level} = cursor;
  for (let limit = cursor.end + STEP_BYTES; cursor.nextWithin(level);) {
    const steps = visit();
    if (steps) yield* steps;
    if (cursor.end < limit) continue;
    limit = cursor.end + STEP_BYTES;
    yield cursor.fraction;
  }
}
