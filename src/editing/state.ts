import type {Field, Outcome} from './field.js';
import {type Action, type History, record} from './history.js';
import type {Retyping} from './name-edits/retype.js';
import type {Tentative} from './name-edits/tentative.js';

/** Everything that an entry remembers. Read-only, so that going back is keeping the old one. */
export interface Editor {
  readonly field: Field;
  readonly history: History;
  readonly retyping?: Retyping;
  readonly tentative?: Tentative;
}

export interface Result {
  readonly editor: Editor;
  readonly refusal?: Outcome['refusal'];
}

/** Goes on to the field `after`, as a step to undo. */
export function advance(editor: Editor, after: Field, action: Action, retyping?: Retyping): Editor {
  const history = record(editor.history, {before: editor.field, after, action});
  return {field: after, history, retyping};
}
