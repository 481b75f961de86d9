import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {escaped, setAccessibleName} from '../widgets/widgets.js';

export type Choice<Value> = readonly [Value, string];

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
  row.connect(
    'notify::selected',
    ({selected}: Adw.ComboRow) => choices[selected] && onChoice(choices[selected][0]),
  );
  return row;
}
