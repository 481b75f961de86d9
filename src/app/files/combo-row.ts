import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {childrenOf, escaped, setAccessibleName} from '../widgets/widgets.js';

export type Choice<Value> = readonly [Value, string];

/** How wide a choice stays, in letters, however much room the row's subtitle asks for. */
const CHOICE_CHARS = 14;

/** libadwaita shows the choice in a list of one row, names neither, and cuts it short first. */
function showChoice(widget: Gtk.Widget, title: string, choice: string): void {
  if (widget instanceof Gtk.ListView) {
    setAccessibleName(widget, title);
    for (const item of childrenOf(widget)) {
      setAccessibleName(item, choice);
      keepWhole(item, choice);
    }
  } else if (!(widget instanceof Gtk.Popover))
    for (const child of childrenOf(widget)) showChoice(child, title, choice);
}

function keepWhole(widget: Gtk.Widget, choice: string): void {
  if (!(widget instanceof Gtk.Label))
    return childrenOf(widget).forEach((child) => keepWhole(child, choice));
  widget.ellipsize = Pango.EllipsizeMode.NONE;
  widget.wrap = choice.length > CHOICE_CHARS;
  widget.wrap_mode = Pango.WrapMode.WORD_CHAR;
  widget.width_chars = widget.wrap ? CHOICE_CHARS : -1;
}

/** A row that picks one of some values. Its texts are plain. */
export function comboRow<Value>(
  title: string,
  subtitle: string,
  choices: readonly Choice<Value>[],
  chosen: Value,
  onChoice: (value: Value) => void,
): Adw.ComboRow {
  const row = new Adw.ComboRow({
    title: escaped(title),
    subtitle: escaped(subtitle),
    model: Gtk.StringList.new(choices.map(([, label]) => label)),
  });
  row.selected = Math.max(
    0,
    choices.findIndex(([value]) => value === chosen),
  );
  setAccessibleName(row, title);
  const name = (shown: Adw.ComboRow): void =>
    showChoice(shown, title, choices[shown.selected]?.[1] ?? '');
  // Current GTK makes a list's rows only once the list is in a window.
  row.connect('map', name);
  row.connect('notify::selected', (changed: Adw.ComboRow) => {
    const choice = choices[changed.selected];
    if (!choice) return;
    name(changed);
    onChoice(choice[0]);
  });
  return row;
}
