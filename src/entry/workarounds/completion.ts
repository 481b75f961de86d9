// A Gtk.EntryCompletion takes each insertion into the buffer for typing, and looks for matches that
// start with the shown text. Our rewrites mislead it both ways: a key over its suggestion may need no
// insertion, and a deletion may need one.
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type {Edit} from '../../editing/edit.js';
import {type Editor, type Result, insert} from '../../editing/editor.js';
import {showMatch, suggest} from '../../editing/name-edits/program-edits.js';
import type {EditableWidgets} from '../editable-widgets.js';
import type {EditorHost} from '../editor-host.js';
import {isEmitting} from '../signals.js';
import {WeakConnections} from '../weak-connections.js';
import {waitBeforeSelecting} from './reselection.js';

/** Makes an entry's completion work as on a plain entry. */
export class Completion {
  private completion: Gtk.EntryCompletion | null = null;
  /** Set from a change that is no typing until the completion has had its turn. */
  private isMuted = false;
  private lastSuggestion = '';
  /** While we ask for a match that starts with the typed text rather than the shown one. */
  private typedStart: string | null = null;

  constructor(
    private readonly widgets: EditableWidgets,
    connections: WeakConnections,
    private readonly host: EditorHost,
  ) {
    const {owner} = widgets;
    if (!(owner instanceof Gtk.Entry)) return;
    const own = new WeakConnections(owner);
    const follow = (): void => {
      own.release();
      this.completion = owner.get_completion();
      if (!this.completion) return;
      own.connect(this.completion, 'insert-prefix', () => {
        if (!this.isMuted) waitBeforeSelecting(widgets.text);
        return this.isMuted;
      });
    };
    follow();
    connections.connect(owner, 'notify::completion', follow);
    connections.onRelease(() => {
      own.release();
      this.completion = null;
    });
  }

  /** Call it after each change of the text. */
  changed(isTyping: boolean): void {
    if (!this.completion) return;
    if (isEmitting(this.completion, 'cursor-on-match')) waitBeforeSelecting(this.widgets.text);
    if (!this.completion.inline_completion) return;
    this.isMuted = !isTyping;
    // After a rewrite, this runs right behind the completion's own callback, which has this priority.
    GLib.idle_add(GLib.PRIORITY_HIGH, () => {
      if (isTyping && !this.isMuted) this.askForSuggestion();
      this.isMuted = false;
      return GLib.SOURCE_REMOVE;
    });
  }

  /** A program's insertion. A name that the completion puts in is stored, and is not recased. */
  insert(editor: Editor, edit: Edit): Result {
    const {completion} = this;
    const {rules} = this.host;
    const {shown} = editor.field;
    if (!completion || !rules.speller) return insert(editor, edit, 'program', rules);
    if (isEmitting(completion, 'insert-prefix') && edit.start === shown.length) {
      this.lastSuggestion = (this.typedStart ?? shown) + edit.text;
      return {editor: suggest(editor, this.lastSuggestion, rules)};
    }
    if (edit.end - edit.start === shown.length) {
      if (isEmitting(completion, 'match-selected'))
        return {editor: showMatch(editor, edit.text, rules)};
      if (isEmitting(completion, 'cursor-on-match'))
        return {editor: suggest(editor, edit.text, rules)};
    }
    return insert(editor, edit, 'program', rules);
  }

  private askForSuggestion(): void {
    const {completion, host} = this;
    const hasSuggestion = (): boolean => this.widgets.text.get_selection_bounds()[0];
    // GTK does not notify of a completion that is taken away.
    if (!completion?.get_entry() || !completion.get_model() || hasSuggestion()) return;
    completion.complete();
    completion.insert_prefix();
    const editor = host.read();
    const {typed, shown} = editor.field;
    if (hasSuggestion() || !host.rules.speller || typed.length !== shown.length) return;

    // `b` shows as `B`, and should still find `bell hooks`.
    const match = typed === shown ? null : completion.compute_prefix(typed);
    if (match === typed && match === this.lastSuggestion)
      host.commit({editor: suggest(editor, match, host.rules)});
    if (!match || match === typed) return;
    this.typedStart = typed;
    completion.emit('insert-prefix', shown + match.slice(typed.length));
    this.typedStart = null;
  }
}
