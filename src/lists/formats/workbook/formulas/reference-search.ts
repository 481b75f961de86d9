import type {Place} from '../sheets/address.js';
import {AreaSearch} from '../sheets/area-search.js';
import type {Reference} from './references.js';

/** An `AreaSearch` for a whole workbook. A reference to many sheets is kept once, not for each. */
export class ReferenceSearch<T extends Reference> {
  private readonly ofOneSheet = new Map<number, AreaSearch<T>>();
  private readonly ofSeveral = new Map<string, AreaSearch<T>>();
  private readonly bySheet = new Map<number, AreaSearch<T>[]>();

  constructor(references: readonly T[]) {
    const addTo = <K>(searches: Map<K, AreaSearch<T>>, key: K, reference: T): void => {
      if (!searches.has(key)) searches.set(key, new AreaSearch());
      searches.get(key)!.add(reference);
    };
    for (const reference of references) {
      const {firstSheet, lastSheet} = reference;
      if (firstSheet === lastSheet) addTo(this.ofOneSheet, firstSheet, reference);
      else addTo(this.ofSeveral, `${firstSheet}:${lastSheet}`, reference);
    }
  }

  holds({sheet, line, column}: Place): boolean {
    return this.searchesOf(sheet).some((search) => search.find(line, column));
  }

  /** A reference that holds a cell, and has not been taken for that column before. */
  take({sheet, line, column}: Place): T | undefined {
    for (const search of this.searchesOf(sheet)) {
      const found = search.take(line, column);
      if (found) return found;
    }
    return undefined;
  }

  private searchesOf(sheet: number): AreaSearch<T>[] {
    let searches = this.bySheet.get(sheet);
    if (!searches) {
      searches = [...this.ofSeveral.values()].filter(
        ({areas: [any]}) => any!.firstSheet <= sheet && sheet <= any!.lastSheet,
      );
      if (this.ofOneSheet.has(sheet)) searches.push(this.ofOneSheet.get(sheet)!);
      this.bySheet.set(sheet, searches);
    }
    return searches;
  }
}
