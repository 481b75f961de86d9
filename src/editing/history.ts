import type {Field} from './field.js';

/** What made a step, which decides whether the next one joins it. */
export type Action =
  'letter' | 'space' | 'backspace' | 'delete' | 'cut' | 'drop' | 'drag-away' | 'other';

export interface Step {
  readonly before: Field;
  readonly after: Field;
  readonly action: Action;
}

export interface History {
  readonly done: readonly Step[];
  readonly undone: readonly Step[];
}

export const NO_HISTORY: History = {done: [], undone: []};

const MAX_STEPS = 1000;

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

export function record({done, undone}: History, step: Step): History {
  const last = done.at(-1);
  // Fields are read-only, so the very same one means that not even the caret moved in between.
  const joins =
    last?.after === step.before &&
    undone.length === 0 &&
    CONTINUES[step.action].includes(last.action);
  if (joins) return {done: done.slice(0, -1).concat({...step, before: last.before}), undone};
  if (step.before.shown === step.after.shown) return {done, undone};
  return {done: done.slice(1 - MAX_STEPS).concat(step), undone: []};
}

export function undo({done, undone}: History): [Field, History] | null {
  const step = done.at(-1);
  return step ? [step.before, {done: done.slice(0, -1), undone: [...undone, step]}] : null;
}

export function redo({done, undone}: History): [Field, History] | null {
  const step = undone.at(-1);
  return step ? [step.after, {done: [...done, step], undone: undone.slice(0, -1)}] : null;
}
