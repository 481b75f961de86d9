import type Gtk from 'gi://Gtk?version=4.0';
import {type Edit, NO_EDIT, splice, unshift} from '../editing/edit.js';
import {
  type Editor,
  type Result,
  adopt,
  refresh,
  travel,
  withSelection,
} from '../editing/editor.js';
import type {RefusalReason, Rules} from '../editing/field.js';
import {type Formatter, runFormatter} from '../editing/formatter.js';
import {NO_HISTORY} from '../editing/history.js';
import {BufferWatch} from './buffer-watch.js';
import {EditRouter, type EditorHost} from './edit-router.js';
import {Handlers} from './handlers.js';
import type {Parts} from './parts.js';
import {canHold, readSelection, readText} from './text-access.js';
import {Ties} from './ties.js';
import {takeOverUndo} from './undo-keys.js';

export interface AttachmentSettings {
  formatter: Formatter;
  enabled: boolean;
  readonly onRefused?: (text: string, reason: RefusalReason) => void;
}

/** Holds one entry's state, and keeps the widget showing it. */
export class Attachment implements EditorHost {
  readonly rules: Rules = {
    format: (typed) => this.format(typed),
    fits: (shown) => canHold(this.text, shown),
  };
  private readonly text: Gtk.Text;
  private readonly ties: Ties;
  private readonly router: EditRouter;
  private readonly handlers: Handlers;
  private editor: Editor;
  private keepsHistory = false;

  constructor(
    parts: Parts,
    private readonly settings: AttachmentSettings,
    earlier?: Editor,
  ) {
    const {text} = parts;
    const ties = new Ties(parts.owner);
    const router = new EditRouter(parts, ties, this);
    const buffers = new BufferWatch(parts, ties, {
      inserted: (position, inserted) => router.bufferInserted(position, inserted),
      deleted: (position, length) => router.bufferDeleted(position, length),
      swapped: () => {
        this.editor = this.adopt();
        this.reformat();
      },
    });
    [this.text, this.ties, this.router] = [text, ties, router];
    this.handlers = new Handlers(text, buffers, ties, router);
    this.editor = earlier ?? this.adopt();
    takeOverUndo(text, ties, (way) => this.travel(way));
    const followUndoSetting = (): void => {
      this.keepsHistory = text.get_enable_undo() && text.get_visibility();
      this.remember(this.editor);
    };
    followUndoSetting();
    ties.connect(text, 'notify::enable-undo', followUndoSetting);
    ties.connect(text, 'notify::visibility', followUndoSetting);
  }

  get typed(): string {
    return this.ties.active ? this.read().field.typed : readText(this.text);
  }

  /** Returns the last state, for another attachment to carry on from. */
  detach(): Editor {
    const {editor} = this;
    this.editor = adopt('', {anchor: 0, caret: 0});
    this.router.close();
    this.ties.release();
    return editor;
  }

  reformat(): void {
    if (!this.ties.active) return;
    this.router.close();
    this.commit({editor: refresh(this.read(), this.rules)});
  }

  travel(way: 'undo' | 'redo'): boolean {
    if (!this.ties.active || !this.text.get_editable()) return false;
    this.router.close();
    const editor = travel(this.read(), way, this.rules);
    if (editor) this.commit({editor});
    return editor !== null;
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

  commit({editor, refusal}: Result, isInsertion = false): void {
    this.remember(editor);
    this.handlers.show(editor.field, isInsertion && !refusal);
    if (!refusal) return;
    this.text.error_bell();
    try {
      this.settings.onRefused?.(refusal.text, refusal.reason);
    } catch (error) {
      logError(error as Error, 'Nameify: onRefused failed');
    }
  }

  remember(editor: Editor): void {
    this.editor = this.keepsHistory ? editor : {...editor, history: NO_HISTORY};
  }

  private adopt(): Editor {
    const value = readText(this.text);
    return adopt(value, readSelection(this.text, value));
  }

  private format(typed: string): string | null {
    if (!this.settings.enabled) return typed;
    try {
      return runFormatter(this.settings.formatter, typed);
    } catch (error) {
      logError(error as Error, 'Nameify: the formatter failed, so the edit stays unformatted');
      return null;
    }
  }
}
