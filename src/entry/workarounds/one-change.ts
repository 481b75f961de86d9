import type Gtk from 'gi://Gtk?version=4.0';

/**
 * Makes several edits of an entry one change: listeners hear only the finished text, once, and
 * after `end` has made the entry ready for any edit of theirs.
 *
 * GTK holds `changed` back for as long as it is making an edit, so all else is done within the
 * first. Freezing the buffer would hold it back too, but would then send it from within `notify`,
 * which GObject starts anew whenever a listener edits: such a listener would run for ever.
 */
export function asOneChange(
  buffer: Gtk.EntryBuffer,
  firstSignal: 'inserted-text' | 'deleted-text',
  [first, ...others]: readonly (() => void)[],
  end: () => void,
): void {
  let isDone = false;
  const failures: unknown[] = [];
  const attempt = (work?: () => void): void => {
    try {
      work?.();
    } catch (error) {
      // Thrown from a signal handler, it would only be logged.
      failures.push(error);
    }
  };
  const doTheRest = (): void => {
    if (isDone) return;
    isDone = true;
    buffer.disconnect(id);
    [...others, end].forEach(attempt);
    buffer.thaw_notify();
  };
  const id = buffer.connect_after(firstSignal, doTheRest);
  buffer.freeze_notify();
  attempt(first);
  // Another handler may have stopped the first edit.
  doTheRest();
  if (failures.length > 0) throw failures[0];
}
