// Edits the one entry on the screen through AT-SPI, and prints, as JSON, the changes announced.
// With the argument `invalid`, it prints whether the entry is invalid before and after a digit.
import Atspi from 'gi://Atspi?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';

function findEntry(accessible) {
  if (accessible.get_interfaces().includes('EditableText')) return accessible;
  for (let i = 0; i < accessible.get_child_count(); i++) {
    const child = accessible.get_child_at_index(i);
    const found = child && findEntry(child);
    if (found) return found;
  }
  return null;
}

Atspi.init();
const loop = new GLib.MainLoop(null, false);
const heard = [];
const listener = Atspi.EventListener.new(({type, detail1, any_data}) => {
  const text = any_data.get_string();
  heard.push(`${type.split(':')[2]} ${detail1} ${text}`);
  // The last edit's, which needs no formatting.
  if (text === 'o') loop.quit();
});

/** Returns whether it is done. */
function mend(entry) {
  const isInvalid = () => {
    entry.clear_cache();
    // Older versions of GTK report it as INVALID.
    const {INVALID, INVALID_ENTRY} = Atspi.StateType;
    return [INVALID, INVALID_ENTRY].some((state) => entry.get_state_set().contains(state));
  };
  if (!isInvalid()) return false;
  entry.insert_text(1, '2', 1);
  heard.push(true, isInvalid());
  loop.quit();
  return true;
}

const asksInvalid = System.programArgs[0] === 'invalid';
if (!asksInvalid) listener.register('object:text-changed');

GLib.timeout_add(GLib.PRIORITY_DEFAULT, 100, () => {
  const entry = findEntry(Atspi.get_desktop(0));
  if (!entry) return GLib.SOURCE_CONTINUE;
  if (asksInvalid) return !mend(entry);
  entry.insert_text(3, '-', 1);
  entry.delete_text(12, 13);
  entry.insert_text(12, 'o', 1);
  return GLib.SOURCE_REMOVE;
});
GLib.timeout_add_seconds(GLib.PRIORITY_DEFAULT, 20, () => loop.quit());
loop.run();
globalThis.print(JSON.stringify(heard));
