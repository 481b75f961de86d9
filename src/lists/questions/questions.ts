import type {CellDoubt, CellReview} from '../review/cell-review.js';

/** One distinct word or run of words with its choice of spellings, and the rows that raise it. */
export interface Question {
  readonly key: string;
  /** Our guess, then the others. */
  readonly spellings: readonly string[];
  /** Those that still wait for an answer. */
  readonly rows: Set<number>;
}

const MAX_RUN_WORDS = 4;
const MAX_WITNESSES = 200_000;

export function keyOf({spellings}: Pick<CellDoubt, 'spellings'>): string {
  if (spellings.length <= 2) return spellings.join('\n');
  return [spellings[0], ...spellings.slice(1).sort()].join('\n');
}

/** The doubts of a table, grouped. */
export class Questions {
  private readonly byKey = new Map<string, Question>();
  /** Cells that were right as they stood, with how often each occurs. */
  private readonly witnesses = new Map<string, number>();
  private uses: Map<string, number> | undefined;

  /** Answered ones too. */
  get size(): number {
    return this.byKey.size;
  }

  /** Those that wait for an answer: most people first. */
  open(): Question[] {
    return [...this.byKey.values()]
      .filter(({rows}) => rows.size > 0)
      .sort((a, b) => b.rows.size - a.rows.size);
  }

  find(key: string): Question | undefined {
    return this.byKey.get(key);
  }

  add(row: number, cells: readonly CellReview[]): void {
    for (const {doubts} of cells)
      for (const doubt of doubts) {
        const key = keyOf(doubt);
        if (!this.byKey.has(key))
          this.byKey.set(key, {key, spellings: doubt.spellings, rows: new Set()});
        this.byKey.get(key)!.rows.add(row);
      }
  }

  remove(row: number, cells: readonly CellReview[]): void {
    for (const {doubts} of cells)
      for (const doubt of doubts) this.byKey.get(keyOf(doubt))?.rows.delete(row);
  }

  /** Keeps the count of what was answered in an earlier review. */
  carryOver(earlier: Questions): void {
    for (const question of earlier.byKey.values())
      if (question.rows.size === 0 && !this.byKey.has(question.key))
        this.byKey.set(question.key, question);
  }

  /** Notes how a row of the file writes its names, for `spellingsOf`. */
  witness(cells: readonly CellReview[]): void {
    for (const {before, after, doubts, isSettled, notAName} of cells) {
      if (isSettled || notAName || before !== after || doubts.length > 0) continue;
      if (this.witnesses.size < MAX_WITNESSES)
        this.witnesses.set(after, (this.witnesses.get(after) ?? 0) + 1);
    }
  }

  /** Our guess, then the others: first those that other people in the file have. That decides nothing. */
  spellingsOf({spellings}: Pick<Question, 'spellings'>): string[] {
    if (spellings.length <= 2) return [...spellings];
    const uses = (this.uses ??= this.countUses());
    const [guess, ...others] = spellings;
    return [guess!, ...others.sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0))];
  }

  private countUses(): Map<string, number> {
    const uses = new Map<string, number>();
    for (const {spellings} of this.byKey.values())
      if (spellings.length > 2) for (const spelling of spellings) uses.set(spelling, 0);
    for (const [text, count] of this.witnesses) {
      const words = text.split(' ');
      for (let first = 0; first < words.length; first++)
        for (
          let end = first + 1, run = words[first]!;
          end <= Math.min(words.length, first + MAX_RUN_WORDS);
          run += ` ${words[end++]}`
        )
          if (uses.has(run)) uses.set(run, uses.get(run)! + count);
    }
    return uses;
  }
}
