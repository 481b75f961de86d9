import type {PrivateFormat} from '../private-file.js';

/** A few texts. The first is the key, which several records may share. */
export type TextRecord = readonly string[];

export interface RecordChange {
  readonly removed: readonly TextRecord[];
  readonly added: readonly TextRecord[];
}

const JSON_TEXT = String.raw`"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"`;

const lineOf = (record: TextRecord): string => JSON.stringify(record);
const recordOf = (line: string): TextRecord => JSON.parse(line) as TextRecord;

/**
 * A set of records that never changes. They are held as the sorted lines of their file, so that
 * reading, searching and writing 100,000 of them needs no parsing and no index.
 */
export class Records {
  constructor(private readonly lines: readonly string[] = []) {}

  /** The format of a file with a record of `width` texts on each line, as a JSON array. */
  static format(kind: string, width: number): PrivateFormat<Records> {
    const pattern = new RegExp(`^\\[${JSON_TEXT}(?:,${JSON_TEXT}){${width - 1}}\\]$`);
    return {
      kind,
      version: 1,
      parse(text) {
        const lines = text.split('\n');
        const isWhole = lines.pop() === '' && lines.every((line) => pattern.test(line));
        return isWhole ? new Records(lines.sort()) : undefined;
      },
      write: ({lines}) => (lines.length > 0 ? `${lines.join('\n')}\n` : ''),
    };
  }

  get size(): number {
    return this.lines.length;
  }

  withKey(key: string): TextRecord[] {
    const start = `[${JSON.stringify(key)}`;
    const found = [];
    for (let i = this.placeOf(start); this.lines[i]?.startsWith(start); i++)
      found.push(recordOf(this.lines[i]!));
    return found;
  }

  /** The first `limit` records, in the order of their keys, whose lines hold all the `words`. */
  search(words: readonly string[], limit: number): TextRecord[] {
    const wanted = words.map((word) => JSON.stringify(word).slice(1, -1));
    return this.lines
      .filter((line) => wanted.every((word) => line.includes(word)))
      .slice(0, limit)
      .map(recordOf);
  }

  /** These records less the `removed` ones, and then with the `added` ones. */
  changed({removed, added}: RecordChange): Records {
    const addedLines = new Set(added.map(lineOf));
    const lines = [];
    let next = 0;
    for (const line of [...new Set([...removed.map(lineOf), ...addedLines])].sort()) {
      for (const place = this.placeOf(line); next < place;) lines.push(this.lines[next++]!);
      if (this.lines[next] === line) next++;
      if (addedLines.has(line)) lines.push(line);
    }
    return new Records(lines.concat(this.lines.slice(next)));
  }

  /** The index of the first line that does not sort before `text`. */
  private placeOf(text: string): number {
    let [low, high] = [0, this.lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lines[middle]! < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
