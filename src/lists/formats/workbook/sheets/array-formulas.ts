import {type Area, holds} from './address.js';
import type {Formula} from './workbook.js';

/** A sheet's formulas that fill an area. Only the first cell says so; the others look like values. */
export class ArrayFormulas {
  private readonly all: (Area & Formula)[] = [];
  /** Those that may reach the line being read. */
  private open: Area[] = [];

  add(area: Area, text: string): void {
    this.all.push({...area, text});
    this.open.push(area);
  }

  /** Whether one fills a cell. Ask in the order of lines, while reading the sheet. */
  fills(line: number, column: number): boolean {
    if (this.open.length === 0) return false;
    this.open = this.open.filter(({bottom}) => bottom >= line);
    return this.open.some((area) => holds(area, line, column));
  }

  at(line: number, column: number): Formula {
    return this.all.find((area) => holds(area, line, column)) ?? {text: ''};
  }
}
