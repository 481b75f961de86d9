import type {Steps} from './steps.js';

const STEP_ITEMS = 200;

/** Does some work for each item, in steps. GJS does not optimise a loop that stands in a generator. */
export function* eachOf<T>(
  items: readonly T[],
  work: (item: T, place: number) => unknown,
): Steps<void> {
  for (let start = 0; start < items.length; start += STEP_ITEMS) {
    items.slice(start, start + STEP_ITEMS).forEach((item, i) => work(item, start + i));
    yield start / items.length;
  }
}
