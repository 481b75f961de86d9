const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;

/** A list of 32-bit numbers that grows by pages, so that it never stops to copy itself. */
export class NumberList {
  private readonly pages: Int32Array[] = [];
  length = 0;

  push(value: number): void {
    if (this.length % PAGE_SIZE === 0) this.pages.push(new Int32Array(PAGE_SIZE));
    this.pages[this.length >> PAGE_BITS]![this.length & (PAGE_SIZE - 1)] = value;
    this.length++;
  }

  at(index: number): number {
    return this.pages[index >> PAGE_BITS]![index & (PAGE_SIZE - 1)]!;
  }
}
