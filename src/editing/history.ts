import type {Field} from './field.js';

/** What made a step, which decides whether the next one joins it. */
export type Action =
  'letter' | 'space' | 'backspace' | 'delete' | 'cut' | 'drop' | 'drag-away' | 'other';

export interface Step {
  readonly before: Field;
  readonly after: Field;
  readonly action: Action;
}

/** A stack that shares its lower part with earlier states, so that a key copies nothing. */
interface Steps {
  readonly step: Step;
  readonly rest: Steps | null;
  readonly count: number;
}

export interface History {
  readonly done: Steps | null;
  readonly undone: Steps | null;
}

export const NO_HISTORY: History = {done: null, undone: null};

const STEPS_KEPT = 1000;

/** For each action, the ones that it carries on. As in GTK, a space starts the next word's step. */
const CONTINUES: Readonly<Record<Action, readonly Action[]>> = {
  letter: ['letter', 'space'],
  space: ['space'],
  backspace: ['backspace'],
  delete: ['delete'],
  cut: [],
  drop: [],
  'drag-away': ['drop'],
  other: [],
};

const push = (steps: Steps | null, step: Step): Steps => ({
  step,
  rest: steps,
  count: (steps?.count ?? 0) + 1,
});

function newest(steps: Steps | null, count: number): Steps | null {
  const kept: Step[] = [];
  for (let next = steps; next && kept.length < count; next = next.rest) kept.push(next.step);
  return kept.reduceRight<Steps | null>(push, null);
}

export function record(history: History, step: Step): History {
  const {done, undone} = history;
  // Fields are read-only, so the very same one means that not even the caret moved in between.
  const joins =
    done?.step.after === step.before &&
    undone === null &&
    CONTINUES[step.action].includes(done.step.action);
  if (joins) {
    const joined = {before: done.step.before, after: step.after, action: step.action};
    return {done: push(done.rest, joined), undone};
  }
  if (step.before.shown === step.after.shown) return history;
  const isOverfull = done !== null && done.count >= 2 * STEPS_KEPT;
  return {done: push(isOverfull ? newest(done, STEPS_KEPT) : done, step), undone: null};
}

export function undo({done, undone}: History): [Field, History] | null {
  return done && [done.step.before, {done: done.rest, undone: push(undone, done.step)}];
}

export function redo({done, undone}: History): [Field, History] | null {
  return undone && [undone.step.after, {done: push(done, undone.step), undone: undone.rest}];
}
