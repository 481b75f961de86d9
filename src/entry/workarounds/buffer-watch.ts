import type Gtk from 'gi://Gtk?version=4.0';
import {toOffset} from '../../editing/offsets.js';
import type {EditableWidgets} from '../editable-widgets.js';
import {block, whileFrozen} from '../signals.js';
import {WeakConnections} from '../weak-connections.js';
import {sharedMap} from './bundled-copies.js';

export interface BufferListener {
  inserted(position: number, text: string): void;
  deleted(position: number, length: number): void;
  swapped(): void;
}

/** Entries may share a buffer, and none may take another's half-made rewrite for an edit. */
const watchersOf = sharedMap<Gtk.EntryBuffer, Set<number>>('buffer-watchers');

/** Reports the edits that reach an entry's buffer unformatted, with their true positions. */
export class BufferWatch {
  buffer: Gtk.EntryBuffer;
  private readonly bufferConnections: WeakConnections;

  constructor(
    {text, owner}: EditableWidgets,
    connections: WeakConnections,
    private readonly listener: BufferListener,
  ) {
    this.buffer = text.get_buffer();
    this.bufferConnections = new WeakConnections(owner);
    connections.onRelease(() => this.bufferConnections.release());
    this.watch();

    const follow = (): void => {
      const buffer = text.get_buffer();
      if (buffer === this.buffer) return;
      this.bufferConnections.release();
      this.buffer = buffer;
      this.watch();
      listener.swapped();
    };
    connections.connect(text, 'notify::buffer', follow);
    // GTK announces the new buffer's text before the buffer, so format it before either.
    if ('set_buffer' in owner) {
      connections.intercept(owner, 'set_buffer', (call) =>
        whileFrozen(text, () => {
          call();
          follow();
        }),
      );
    }
  }

  /** Stops all watching of the buffer, and returns what resumes it. */
  pause(): () => void {
    return block(this.buffer, [...(watchersOf.get(this.buffer) ?? [])]);
  }

  private watch(): void {
    const {buffer, bufferConnections, listener} = this;
    const inserted = (_buffer: unknown, position: number, text: string, length: number): void =>
      listener.inserted(position, text.slice(0, toOffset(text, length)));
    const deleted = (_buffer: unknown, position: number, length: number): void =>
      listener.deleted(position, length);
    const watchers = watchersOf.get(buffer) ?? new Set();
    watchersOf.set(buffer, watchers);
    const enlist = (id: number): void => {
      watchers.add(id);
      bufferConnections.onRelease(() => watchers.delete(id));
    };
    enlist(bufferConnections.connect(buffer, 'inserted-text', inserted, 'after'));
    enlist(bufferConnections.connect(buffer, 'deleted-text', deleted, 'after'));
  }
}
