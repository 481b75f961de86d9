import Gtk from 'gi://Gtk?version=4.0';
import type {Purpose} from '../editing/formatter.js';
import type {WeakConnections} from './weak-connections.js';

/**
 * Gives the function that tells on-screen keyboards what a formatter takes. A purpose that the
 * program has set is left alone, and ours goes with the formatter.
 */
export function purposeSetter(
  text: Gtk.Text,
  connections: WeakConnections,
): (purpose: Purpose | undefined) => void {
  let ours = Gtk.InputPurpose.FREE_FORM;
  const set = (purpose: Purpose | undefined): void => {
    if (text.get_input_purpose() !== ours) return;
    ours = Gtk.InputPurpose[purpose ?? 'FREE_FORM'];
    text.set_input_purpose(ours);
  };
  connections.onRelease(() => set(undefined));
  return set;
}
