const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;

/** A list of 32-bit numbers that grows by pages, so that it never stops to copy itself. */
export class NumberList {
  private readonly pages: Int32Array[] = [];
  private last = new Int32Array();
  length = 0;

  push(value: number): void {
    const at = this.length & (PAGE_SIZE - 1);
    if (at === 0) this.pages.push((this.last = new Int32Array(PAGE_SIZE)));
    this.last[at] = value;
    this.length++;
  }

  at(index: number): number {
    return this.pages[index >> PAGE_BITS]![index & (PAGE_SIZE - 1)]!;
  }
}
