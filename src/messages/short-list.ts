import {_, fill} from '../i18n.js';

/** `some` are the first few of `total` things: "A, B and 3 more". */
export function shortList(some: readonly string[], total: number): string {
  if (some.length === total) return some.join(', ');
  // Translators: {some} is a list of sheets, columns or cells, and {count} the number of those left out of it.
  return fill(_('{some} and {count} more'), {some: some.join(', '), count: total - some.length});
}
