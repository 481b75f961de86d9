import type {Area} from '../sheets/address.js';

/** A taller area counts as changed if any change lies above its end and any below its start. */
const MAX_LINES_SEARCHED = 64;

interface ChangedLines {
  top: number;
  bottom: number;
  readonly column: number;
  readonly lines: Set<number>;
}

/** The changed cells of one sheet. */
export class Changed {
  private readonly columns = new Map<number, ChangedLines>();

  add(line: number, column: number): void {
    let changed = this.columns.get(column);
    if (!changed)
      this.columns.set(column, (changed = {top: line, bottom: line, column, lines: new Set()}));
    changed.top = Math.min(changed.top, line);
    changed.bottom = Math.max(changed.bottom, line);
    changed.lines.add(line);
  }

  meets(area: Area): boolean {
    for (const {column, top, bottom, lines} of this.columns.values()) {
      if (column < area.left || column > area.right) continue;
      const from = Math.max(top, area.top);
      const to = Math.min(bottom, area.bottom);
      if (to - from > MAX_LINES_SEARCHED) return true;
      for (let line = from; line <= to; line++) if (lines.has(line)) return true;
    }
    return false;
  }
}
