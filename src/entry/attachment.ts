import type Gtk from 'gi://Gtk?version=4.0';
import {type Edit, NO_EDIT, splice, unshift} from '../editing/edit.js';
import {type Editor, type Result, adopt, refresh, withSelection} from '../editing/editor.js';
import {type RefusalReason, caretAt} from '../editing/field.js';
import {type Formatter, type Purpose, type EditRules, rulesOf} from '../editing/formatter.js';
import {NO_HISTORY} from '../editing/history.js';
import {BufferWatch} from './workarounds/buffer-watch.js';
import {purposeSetter} from './input-purpose.js';
import {Completion} from './workarounds/completion.js';
import {collectAfterLongEdit} from './workarounds/long-edits.js';
import {EditRouter} from './edit-router.js';
import type {EditorHost} from './editor-host.js';
import {Handlers} from './handlers.js';
import {InputMethod} from './workarounds/input-method.js';
import {ListenerLoopGuard} from './workarounds/listener-loop-guard.js';
import {EditSources} from './workarounds/edit-sources.js';
import type {EditableWidgets} from './editable-widgets.js';
import {canHold, readSelection, readText} from './text-access.js';
import {WeakConnections} from './weak-connections.js';

export type OnRefused = (text: string, reason: RefusalReason) => void;

const AS_TYPED: Formatter = (typed) => typed;

const logFailure = (error: unknown): void =>
  logError(error as Error, 'Nameify: the formatter failed, so the edit stays unformatted');

/** Holds one entry's state, and keeps the widget showing it. */
export class Attachment implements EditorHost {
  rules: EditRules;
  /** The last state that was shown. `read` gives it with the present selection. */
  editor: Editor;
  /** Called while `editor` and `rules` are still the old ones. */
  beforeChange?: () => void;
  readonly connections: WeakConnections;
  private readonly text: Gtk.Text;
  private readonly sources: EditSources;
  private readonly router: EditRouter;
  private readonly handlers: Handlers;
  private readonly completion: Completion;
  private readonly setPurpose: (purpose: Purpose | undefined) => void;
  private keepsHistory = false;

  constructor(
    widgets: EditableWidgets,
    private readonly onRefused?: OnRefused,
    earlier?: Editor,
  ) {
    const text = (this.text = widgets.text);
    const connections = (this.connections = new WeakConnections(widgets.owner));
    const keys = new InputMethod(text, connections);
    this.sources = new EditSources(widgets, keys, connections, () => router.close());
    this.completion = new Completion(widgets, connections, this);
    this.setPurpose = purposeSetter(text, connections);
    const loopGuard = new ListenerLoopGuard(widgets, connections, this);
    const router = (this.router = new EditRouter(text, this.sources, keys, loopGuard, this));
    const buffers = new BufferWatch(widgets, connections, {
      inserted: (position, inserted) => router.bufferInserted(position, inserted),
      deleted: (position, length) => router.bufferDeleted(position, length),
      swapped: () => this.change((_old, rules) => refresh(this.adopt(), rules)),
    });
    this.handlers = new Handlers(text, buffers, keys, connections, router);
    this.rules = this.rulesOf(AS_TYPED);
    this.editor = earlier ?? this.adopt();
    const followUndoSetting = (): void => {
      this.keepsHistory = text.get_enable_undo() && text.get_visibility();
      this.remember(this.editor);
    };
    followUndoSetting();
    connections.connect(text, 'notify::enable-undo', followUndoSetting);
    connections.connect(text, 'notify::visibility', followUndoSetting);
  }

  /** Returns the last state, for another attachment to carry on from. */
  detach(): Editor {
    const {editor} = this;
    this.editor = adopt('', caretAt(0));
    this.rules = this.rulesOf(AS_TYPED);
    this.router.close();
    this.connections.release();
    return editor;
  }

  /** Formats anew; with null, shows the text as typed. */
  use(formatter: Formatter | null): void {
    if (!this.connections.active) return;
    this.beforeChange?.();
    this.rules = this.rulesOf(formatter ?? AS_TYPED);
    this.setPurpose(this.rules.purpose);
    this.change(refresh);
  }

  /** Goes to the state that `next` gives, if it gives one; returns whether it did. */
  change(next: (editor: Editor, rules: EditRules) => Editor | null): boolean {
    const editor = this.connections.active ? next(this.read(), this.rules) : null;
    if (!editor) return false;
    this.router.close();
    this.commit({editor});
    return true;
  }

  read(): Editor {
    const value = readText(this.text);
    // Another entry on the same buffer, or another handler, may have had the last word.
    if (value !== this.editor.field.shown) return this.adopt();
    return withSelection(this.editor, readSelection(this.text, value));
  }

  readBefore(editOf: (shown: string) => Edit): [Editor, Edit] {
    const value = readText(this.text);
    const edit = editOf(this.editor.field.shown);
    if (splice(this.editor.field.shown, edit) !== value) return [this.read(), NO_EDIT];
    const {anchor, caret} = readSelection(this.text, value);
    const selection = {anchor: unshift(anchor, edit), caret: unshift(caret, edit)};
    return [withSelection(this.editor, selection), edit];
  }

  commit({editor, refusal}: Result, how?: 'entered'): void {
    collectAfterLongEdit({editor, refusal});
    this.remember(editor);
    this.sources.withListeners(() => {
      if (how === 'entered') this.handlers.showEntered(editor.field);
      else this.handlers.show(editor.field);
      this.completion.changed(how === 'entered');
      if (!refusal) return;
      this.text.error_bell();
      try {
        this.onRefused?.(refusal.text, refusal.reason);
      } catch (error) {
        logError(error as Error, 'Nameify: onRefused failed');
      }
    });
  }

  letGtkShow(editor: Editor): void {
    collectAfterLongEdit({editor});
    this.remember(editor);
    this.completion.changed(true);
  }

  insertByProgram(editor: Editor, edit: Edit): Result {
    return this.completion.insert(editor, edit);
  }

  private remember(editor: Editor): void {
    this.beforeChange?.();
    this.editor = this.keepsHistory ? editor : {...editor, history: NO_HISTORY};
  }

  takeBack(position: number, length: number): void {
    this.handlers.takeBack(position, length);
  }

  private adopt(): Editor {
    const value = readText(this.text);
    return adopt(value, readSelection(this.text, value));
  }

  private rulesOf(formatter: Formatter): EditRules {
    return rulesOf(formatter, (shown) => canHold(this.text, shown), logFailure);
  }
}
