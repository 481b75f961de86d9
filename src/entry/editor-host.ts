import type {Edit} from '../editing/edit.js';
import type {Editor, Result} from '../editing/editor.js';
import type {EditRules} from '../editing/formatter.js';

/** What the classes that handle edits need from the one that keeps an entry's state. */
export interface EditorHost {
  readonly rules: EditRules;
  read(): Editor;
  /** An edit that the buffer has made already, and the state before it. */
  readBefore(editOf: (shown: string) => Edit): [Editor, Edit];
  /** Takes on a state that GTK is about to show by itself. */
  letGtkShow(editor: Editor): void;
  /** The state after a program's insertion. */
  insertByProgram(editor: Editor, edit: Edit): Result;
  /** Takes on a state and shows it. `entered` says that GTK will move the caret next. */
  commit(result: Result, how?: 'entered'): void;
  /** Undoes, without a signal, the insertion that the buffer has just made. */
  takeBack(position: number, length: number): void;
}
