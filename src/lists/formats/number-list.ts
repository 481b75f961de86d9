const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;
const FIRST_SIZE = 16;

/**
 * A list of 32-bit numbers that grows by pages, so that it never stops to copy much. Only the first
 * page starts small and doubles, since a workbook may have thousands of short lists.
 */
export class NumberList {
  private last = new Int32Array(FIRST_SIZE);
  private readonly pages = [this.last];
  length = 0;

  push(value: number): void {
    const at = this.length & (PAGE_SIZE - 1);
    if (at === 0 && this.length > 0) this.pages.push((this.last = new Int32Array(PAGE_SIZE)));
    else if (at === this.last.length) {
      const doubled = new Int32Array(2 * at);
      doubled.set(this.last);
      this.pages[0] = this.last = doubled;
    }
    this.last[at] = value;
    this.length++;
  }

  at(index: number): number {
    return this.pages[index >> PAGE_BITS]![index & (PAGE_SIZE - 1)]!;
  }

  set(index: number, value: number): void {
    this.pages[index >> PAGE_BITS]![index & (PAGE_SIZE - 1)] = value;
  }
}
