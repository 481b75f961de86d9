import Gtk from 'gi://Gtk?version=4.0';
import type {Source} from '../../editing/editor.js';
import type {Deletion} from '../deletions.js';
import type {InputMethod} from './input-method.js';
import {type EditableWidgets, controllerOf} from '../editable-widgets.js';
import {isEmitting, isFrozen} from '../signals.js';
import type {WeakConnections} from '../weak-connections.js';

/** Tells whether an edit comes from a key, a paste, a drop or a program, which the signals' own arguments do not say. */
export class EditSources {
  private readonly dropTarget: Gtk.DropTarget | undefined;
  /** The key binding under way, until it has made its edit. */
  private command: Deletion | 'insert' | null = null;
  private isCalled = false;
  private listening = 0;
  /** Set when the wrapper emits `insert-text`, so that a key need not ask GObject about that. */
  private wrapperInserted = false;

  constructor(
    private readonly widgets: EditableWidgets,
    private readonly keys: InputMethod,
    connections: WeakConnections,
    onCommandEnd: () => void,
  ) {
    const {text, wrapper} = widgets;
    this.dropTarget = controllerOf(text, Gtk.DropTarget);
    if (wrapper) connections.connect(wrapper, 'insert-text', () => (this.wrapperInserted = true));

    const watch = (signal: string, command: EditSources['command']): void => {
      connections.connect(text, signal, () => void (this.command = command));
      const end = (): void => {
        this.command = null;
        onCommandEnd();
      };
      connections.connect(text, signal, end, 'after');
    };
    watch('insert-at-cursor', 'insert');
    watch('backspace', 'backspace');
    watch('cut-clipboard', 'cut');
    watch('delete-from-cursor', 'delete');

    // From a property's setter, where notifications are frozen, these would pass for GTK's own.
    for (const method of ['insert_text', 'delete_text']) {
      connections.intercept(text, method, (call) => {
        this.isCalled = true;
        try {
          return call();
        } finally {
          this.isCalled = false;
        }
      });
    }
  }

  get isInListener(): boolean {
    return this.listening > 0;
  }

  /** Runs work during which listeners are called. Their edits count as a program's. */
  withListeners(work: () => void): void {
    this.listening++;
    try {
      work();
    } finally {
      this.listening--;
    }
  }

  /** Call it once for each emission. */
  ofInsertion(): Source {
    const {wrapperInserted, command} = this;
    this.wrapperInserted = false;
    this.command = null;
    if (this.takeCall() || this.isInListener) return 'program';
    if (wrapperInserted && isEmitting(this.widgets.wrapper, 'insert-text')) return 'program';
    if (this.keys.takeKey() || command === 'insert') return 'caret';
    if (isEmitting(this.dropTarget, 'drop')) return 'drop';
    return this.areNotificationsFrozen() ? 'caret' : 'program';
  }

  /** Call it once for each emission. */
  ofDeletion(start: number, end: number): Deletion {
    const {command} = this;
    this.command = null;
    if (this.takeCall() || isEmitting(this.widgets.wrapper, 'delete-text')) return 'program';
    if (command && command !== 'insert') return command;
    if (start === 0 && end === -1) return this.areNotificationsFrozen() ? 'set-text' : 'program';
    if (this.isInListener) return 'program';
    if (this.keys.isDeleting) return 'surrounding';
    return this.keys.awaitsKey || this.areNotificationsFrozen() ? 'replacing' : 'unknown';
  }

  private takeCall(): boolean {
    const {isCalled} = this;
    this.isCalled = false;
    return isCalled;
  }

  /**
   * GTK freezes notifications around an edit that it may make in two steps: a paste, a picked emoji
   * or `set_text`. Nothing else sets a paste apart from a call of `insert_text`.
   */
  private areNotificationsFrozen(): boolean {
    return isFrozen(this.widgets.text, 'scroll-offset');
  }
}
