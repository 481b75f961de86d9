import {type Steps, within} from '../../../steps.js';
import {NumberList} from '../../number-list.js';
import {Cursor} from '../xml/cursor.js';
import {withAttribute} from '../xml/markup.js';
import type {Part} from '../xml/part.js';
import {Splicer} from '../xml/splicer.js';
import {walk} from '../xml/walk.js';
import {readString, rewriteString} from './rich-text.js';

const STEP_STRINGS = 400;

/** The texts that cells refer to by number. */
export class SharedStrings {
  readonly starts = new NumberList();
  /** How many cells use each, in all sheets. */
  uses = new Uint32Array();
  /** Where the last one ends. */
  end = 0;

  /** A workbook need not have any. */
  constructor(readonly part?: Part) {}

  *scan(): Steps<this> {
    const cursor = new Cursor(this.part!);
    yield* walk(cursor, () => {
      const {start} = cursor;
      const isString = cursor.is('si');
      cursor.close();
      if (!isString) return;
      this.starts.push(start);
      this.end = cursor.end;
    });
    this.uses = new Uint32Array(this.starts.length);
    return this;
  }

  /** Counts one more user of a string. False if there is no such string. */
  use(index: number): boolean {
    if (this.uses[index] === undefined) return false;
    this.uses[index]++;
    return true;
  }

  text(index: number): string {
    return readString(new Cursor(this.part!, this.starts.at(index)));
  }
}

/**
 * New texts for cells that use shared strings. A string is rewritten where it is only if all its
 * users change; any other new text gets a copy of it, which keeps its formatting.
 */
export class StringEdits {
  private readonly changingUses: Uint32Array;
  private readonly rewritten: (string | undefined)[];
  private readonly copies: (readonly [number, string])[] = [];
  private readonly copyNumbers = new Map<string, number>();
  private isChanged = false;

  constructor(private readonly strings: SharedStrings) {
    this.changingUses = new Uint32Array(strings.uses.length);
    this.rewritten = new Array<undefined>(strings.uses.length);
  }

  /** Call this for every cell that changes, before any call of `numberFor`. */
  countChange(index: number): void {
    this.changingUses[index]!++;
  }

  /** The string that a cell must use to show `text` instead of the string `index`. */
  numberFor(index: number, text: string): number {
    const {uses} = this.strings;
    const isFree = this.changingUses[index] === uses[index];
    this.isChanged ||= isFree || text !== '';
    if (isFree && (this.rewritten[index] ??= text) === text) return index;
    // An emptied cell uses no string.
    if (text === '') return index;
    const key = `${index} ${text}`;
    if (!this.copyNumbers.has(key))
      this.copyNumbers.set(key, uses.length + this.copies.push([index, text]) - 1);
    return this.copyNumbers.get(key)!;
  }

  /** The new part, unless it is as it was. */
  *write(): Steps<Uint8Array[] | undefined> {
    const {part, starts, end} = this.strings;
    if (!this.isChanged) return undefined;
    const out = new Splicer(part!);
    const root = new Cursor(part!);
    const total = starts.length + this.copies.length;
    if (root.attribute('uniqueCount') !== undefined && total > starts.length)
      out.replace(root.start, root.end, withAttribute(root.tag(), 'uniqueCount', total));
    for (let index = 0; index < starts.length; index++) {
      const text = this.rewritten[index];
      if (text !== undefined) rewriteString(out, starts.at(index), text);
      if (index % STEP_STRINGS > 0) continue;
      if (text === undefined) out.copyTo(starts.at(index));
      yield index / total;
    }
    out.copyTo(end);
    for (const [i, [index, text]] of this.copies.entries()) {
      out.at = starts.at(index);
      rewriteString(out, out.at, text);
      if (i % STEP_STRINGS === 0) yield (starts.length + i) / total;
    }
    out.at = end;
    return yield* within(1, 1, out.finish());
  }
}
