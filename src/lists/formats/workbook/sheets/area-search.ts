import type {Area} from './address.js';

/** The areas that cross one column, as a binary tree whose leaves are in the order of their tops. */
class ColumnTree<T extends Area> {
  private readonly firstLeaf: number;
  /** For each node, the greatest `bottom` below it. Node `n` has the children `2n` and `2n + 1`. */
  private readonly bottoms: Int32Array;

  constructor(private readonly areas: readonly T[]) {
    this.firstLeaf = 1 << (32 - Math.clz32(areas.length));
    this.bottoms = new Int32Array(2 * this.firstLeaf);
    areas.forEach(({bottom}, i) => (this.bottoms[this.firstLeaf + i] = bottom));
    for (let node = this.firstLeaf - 1; node > 0; node--) this.update(node);
  }

  find(line: number, removes: boolean): T | undefined {
    const {bottoms, firstLeaf} = this;
    if (bottoms[1]! < line) return undefined;
    let node = 1;
    while (node < firstLeaf) node = bottoms[2 * node]! >= line ? 2 * node : 2 * node + 1;
    // Of all that reach down to the line, this one starts highest.
    const area = this.areas[node - firstLeaf]!;
    if (area.top > line) return undefined;
    if (removes) for (bottoms[node] = 0; (node >>= 1) > 0;) this.update(node);
    return area;
  }

  private update(node: number): void {
    this.bottoms[node] = Math.max(this.bottoms[2 * node]!, this.bottoms[2 * node + 1]!);
  }
}

/** Areas of one sheet, which may overlap. It finds one that holds a cell in logarithmic time. */
export class AreaSearch<T extends Area = Area> {
  private trees: Map<number, ColumnTree<T>> | undefined;

  constructor(readonly areas: T[] = []) {}

  add(area: T): void {
    this.areas.push(area);
    this.trees = undefined;
  }

  find(line: number, column: number): T | undefined {
    return this.treeOf(column)?.find(line, false);
  }

  /** As `find`, but the area is not found in that column again. */
  take(line: number, column: number): T | undefined {
    return this.treeOf(column)?.find(line, true);
  }

  private treeOf(column: number): ColumnTree<T> | undefined {
    if (this.areas.length === 0) return undefined;
    let tree = (this.trees ??= new Map<number, ColumnTree<T>>()).get(column);
    if (!tree) {
      const crossing = this.areas.filter(({left, right}) => left <= column && column <= right);
      this.trees.set(column, (tree = new ColumnTree(crossing.sort((a, b) => a.top - b.top))));
    }
    return tree;
  }
}
