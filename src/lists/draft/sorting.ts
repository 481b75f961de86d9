import {languageOf} from '../../names/locale.js';
import {sortKeys} from '../split/sort-form.js';
import {type Steps, within} from '../steps.js';
import {type Draft, STEP_ROWS} from './draft.js';
import type {Findings} from './findings.js';
import type {RowState} from './row-state.js';

export type SortBy = 'family' | 'given';

type Compare = (a: number, b: number) => number;

/** So many rows are sorted or merged between two pauses. */
const RUN = 1024;

/** `Berg, Zoe` comes before `Berg Hansen`, as a tab does before a space; and `O'Neil` after `Oakes`. */
const comparable = (key: string): string => key.replace(', ', '\t').replace(/['’]/g, '');

function* merge(from: Uint32Array, middle: number, to: Uint32Array, compare: Compare): Steps<void> {
  let [left, right] = [0, middle];
  const fill = (start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      const isLeft =
        right >= from.length || (left < middle && compare(from[left]!, from[right]!) < 0);
      to[at] = isLeft ? from[left++]! : from[right++]!;
    }
  };
  for (let at = 0; at < from.length; at += RUN) {
    fill(at, Math.min(at + RUN, from.length));
    yield 1;
  }
}

/** A merge sort, because `Array.sort` cannot pause, and would hold up the window for a long list. */
function* sort(rows: Uint32Array, compare: Compare): Steps<void> {
  if (rows.length <= RUN) {
    rows.sort(compare);
    return yield 1;
  }
  const middle = rows.length >> 1;
  yield* sort(rows.subarray(0, middle), compare);
  yield* sort(rows.subarray(middle), compare);
  yield* merge(rows.slice(), middle, rows, compare);
}

/** Puts a draft's rows in the order of their names, in the alphabet of the list's language. */
export class Sorting {
  private findings: Findings | undefined;
  /** By row. A row that names nobody has ''. */
  private keys: string[] = [];
  /** The states that the keys were made with. */
  private states: (RowState | undefined)[] = [];
  private order: Uint32Array | undefined;

  constructor(
    private readonly draft: Draft,
    readonly by: SortBy,
  ) {}

  /**
   * Every row number of the draft, once; equal names in the file's order, and rows without a name last.
   * It is the same array for as long as no name has changed. Start again if the draft changes meanwhile.
   */
  *rows(): Steps<Uint32Array> {
    const {draft} = this;
    if (draft.findings !== this.findings)
      [this.findings, this.keys, this.states] = [draft.findings, [], []];
    const named = draft.findings.tally.rows('all');
    for (let at = 0; at < named.length; at += STEP_ROWS) {
      // Each time, since the draft may have been reviewed anew during the pause.
      yield* within(0, 0, draft.prepareSplitters());
      named.subarray(at, at + STEP_ROWS).forEach((row) => this.updateKey(row));
      yield at / named.length;
    }
    if (this.order) return this.order;
    const order = Uint32Array.from({length: draft.rowCount}, (_none, row) => row);
    yield* sort(order, this.comparer());
    return (this.order = order);
  }

  private updateKey(row: number): void {
    const {draft, keys, states} = this;
    const state = draft.states.get(row);
    if (keys[row] !== undefined && state === states[row]) return;
    const key = comparable(sortKeys(draft.nameOf(row), draft.rulesOf(row))[this.by]);
    if (key !== keys[row]) this.order = undefined;
    keys[row] = key;
    states[row] = state;
  }

  private comparer(): Compare {
    const {keys} = this;
    const collator = new Intl.Collator(languageOf(this.draft.locale));
    return (a, b) => {
      const one = keys[a];
      const other = keys[b];
      return (one && other ? collator.compare(one, other) : Number(!one) - Number(!other)) || a - b;
    };
  }
}
