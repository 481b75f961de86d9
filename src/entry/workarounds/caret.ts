// After an insertion GTK moves the caret to the signal's in-out `position`, which GJS cannot write.
// A stopped emission would leave the caret before the new text, and names would be typed backwards.
// Both cures here act within the same emission: an idle callback would run after keys already queued.
import Gtk from 'gi://Gtk?version=4.0';
import type {Field} from '../../editing/field.js';
import type {InputMethod} from './input-method.js';
import {select} from './reselection.js';
import {readPositions, writeSelection} from '../text-access.js';

/** Later versions hold a key's signals back as they do a paste's, and the caret must come first. */
const LISTENERS_COME_LAST = Gtk.get_minor_version() > 8;
const SPARE_PROPERTY = 'propagate-text-width';

/** Takes back GTK's coming move to `position` as it happens, and no later move. */
export function keepCaretThroughMove(text: Gtk.Text, position: number): void {
  const stale = Math.min(position, text.get_buffer().get_length());
  const [anchor, caret] = readPositions(text);
  // GTK's move will be no move, and a later one will be the user's or a program's.
  if (anchor === stale && caret === stale) return;
  // After a paste, all notifications come together, the newest first. One of our own then puts the
  // caret right before listeners hear of the text. At other times it passes before we listen.
  text.notify(SPARE_PROPERTY);
  const takeBack = (moved: Gtk.Text): void => {
    for (const id of ids) moved.disconnect(id);
    if (moved.get_position() === stale) select(moved, anchor, caret);
  };
  const ids = [caret === stale ? 'selection-bound' : 'cursor-position', SPARE_PROPERTY].map(
    (property) => text.connect(`notify::${property}`, takeBack),
  );
}

/**
 * For typing there is a better moment: the end of the input method's `commit`, when GTK is done.
 * The caret then moves once, not three times; each move lays out the text and wakes screen readers.
 * Returns whether a key is being typed; only then does it call `rewrite`.
 */
export function showKey(
  text: Gtk.Text,
  keys: InputMethod,
  field: Field,
  rewrite: () => void,
): boolean {
  const position = text.get_position();
  let isPlaced = false;
  let id = 0;
  const place = (isEarly: boolean): void => {
    if (isPlaced) return;
    isPlaced = true;
    if (id) text.disconnect(id);
    writeSelection(text, field);
    if (isEarly) keepCaretThroughMove(text, position);
  };
  if (!keys.leave(place)) return false;
  rewrite();
  if (LISTENERS_COME_LAST && !isPlaced) {
    text.notify(SPARE_PROPERTY);
    id = text.connect(`notify::${SPARE_PROPERTY}`, () => place(false));
  }
  return true;
}
