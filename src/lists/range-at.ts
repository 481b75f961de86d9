/** The place of the first range that ends after `row`, or their count if none does. They ascend. */
export function rangeAt(ranges: readonly {readonly end: number}[], row: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row < ranges[middle]!.end) high = middle;
    else low = middle + 1;
  }
  return low;
}
