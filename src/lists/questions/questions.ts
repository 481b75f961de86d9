import type {CellReview} from '../review/cell-review.js';
import {mergeConventions} from './convention.js';
import {type Asked, KINDS, type Question, isOpen} from './question.js';
import {isSpelling, spellingQuestions} from './spelling.js';

interface Entry extends Asked {
  readonly rows: Set<number>;
  readonly answers: Map<number, string>;
}

const sizeOf = ({rows, answers}: Asked): number => rows.size + answers.size;

const byKindAndSize = (a: Asked, b: Asked): number =>
  KINDS.indexOf(a.question.kind) - KINDS.indexOf(b.question.kind) || sizeOf(b) - sizeOf(a);

/** The questions about a table, each with the rows that raise it. */
export class Questions {
  private readonly byKey = new Map<string, Entry>();
  private sorted: readonly Asked[] | undefined;

  /** `aboutColumns` are the questions that no row raises. */
  constructor(private readonly aboutColumns: readonly Asked[] = []) {}

  /** Answered ones too. */
  get size(): number {
    return this.all().length;
  }

  /** Open and answered, by kind and then most people first. An answer does not change the order. */
  all(): readonly Asked[] {
    if (!this.sorted) {
      const raised = [...this.byKey.values()].filter((one) => isOpen(one) || one.answers.size > 0);
      const merged = mergeConventions(raised.sort(byKindAndSize));
      this.sorted = [...this.aboutColumns, ...merged.sort(byKindAndSize)];
    }
    return this.sorted;
  }

  /** Those that wait for an answer. */
  open(): Asked[] {
    return this.all().filter(isOpen);
  }

  /** How many rows have a name whose spelling is still a guess. */
  rowsWithGuess(): number {
    const spellings = [...this.byKey.values()].filter(isSpelling);
    return new Set(spellings.flatMap(({rows}) => [...rows])).size;
  }

  /** Notes the questions that the cells of a row raise. */
  add(row: number, cells: readonly CellReview[]): void {
    for (const question of spellingQuestions(cells)) this.raise(row, question, undefined);
  }

  /** Notes that a row raises a question, and its answer if it has one. */
  raise(row: number, question: Question, answer: string | undefined): void {
    let entry = this.byKey.get(question.key);
    if (!entry)
      this.byKey.set(question.key, (entry = {question, rows: new Set(), answers: new Map()}));
    if (answer === undefined) entry.rows.add(row);
    else entry.answers.set(row, answer);
    this.sorted = undefined;
  }

  /** The opposite of `raise`. */
  withdraw(row: number, {key}: Question): void {
    const entry = this.byKey.get(key);
    entry?.rows.delete(row);
    entry?.answers.delete(row);
    this.sorted = undefined;
  }
}
