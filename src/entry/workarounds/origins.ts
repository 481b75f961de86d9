import Gtk from 'gi://Gtk?version=4.0';
import type {Source} from '../../editing/editor.js';
import type {Deletion} from '../deletions.js';
import type {InputMethod} from './input-method.js';
import {type Parts, controllerOf} from '../parts.js';
import {isEmitting, isFrozen} from '../signals.js';
import type {Ties} from '../ties.js';

/** Tells who is behind an emission, which the signals' own arguments do not say. */
export class Origins {
  private readonly dropTarget: Gtk.DropTarget | undefined;
  /** The key binding under way, until it has made its edit. */
  private command: Deletion | 'insert' | null = null;
  private isCalled = false;
  private listening = 0;
  /** Only spares each key the asking. */
  private wrapperInserted = false;

  constructor(
    private readonly parts: Parts,
    private readonly keys: InputMethod,
    ties: Ties,
    onCommandEnd: () => void,
  ) {
    const {text, wrapper} = parts;
    this.dropTarget = controllerOf(text, Gtk.DropTarget);
    if (wrapper) ties.connect(wrapper, 'insert-text', () => (this.wrapperInserted = true));

    const watch = (signal: string, command: Origins['command']): void => {
      ties.connect(text, signal, () => void (this.command = command));
      const end = (): void => {
        this.command = null;
        onCommandEnd();
      };
      ties.connect(text, signal, end, 'after');
    };
    watch('insert-at-cursor', 'insert');
    watch('backspace', 'backspace');
    watch('cut-clipboard', 'cut');
    watch('delete-from-cursor', 'delete');

    // From a property's setter, where notifications are frozen, these would pass for GTK's own.
    for (const method of ['insert_text', 'delete_text']) {
      ties.intercept(text, method, (call) => {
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

  /** Runs work that lets listeners speak. Whatever they edit is a program's doing. */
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
    if (wrapperInserted && isEmitting(this.parts.wrapper, 'insert-text')) return 'program';
    if (this.keys.takeKey() || command === 'insert') return 'caret';
    if (isEmitting(this.dropTarget, 'drop')) return 'drop';
    return this.isOneOfSeveral() ? 'caret' : 'program';
  }

  /** Call it once for each emission. */
  ofDeletion(start: number, end: number): Deletion {
    const {command} = this;
    this.command = null;
    if (this.takeCall() || isEmitting(this.parts.wrapper, 'delete-text')) return 'program';
    if (command && command !== 'insert') return command;
    if (start === 0 && end === -1) return this.isOneOfSeveral() ? 'set-text' : 'program';
    if (this.isInListener) return 'program';
    if (this.keys.isDeleting) return 'surrounding';
    return this.keys.awaitsKey || this.isOneOfSeveral() ? 'replacing' : 'unknown';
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
  private isOneOfSeveral(): boolean {
    return isFrozen(this.parts.text, 'scroll-offset');
  }
}
