import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {type FormatterHandle, attachFormatter} from '../../entry/attach-formatter.js';
import type {Column} from '../../lists/layout/section.js';
import {hasLineBreak} from '../../lists/review/spacing.js';
import {describeColumn} from '../../messages/reviews.js';
import {personName} from '../../names/formatters.js';
import type {NameOptions} from '../../names/rules.js';
import {onKeys} from '../widgets/actions.js';
import {NAME_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {hasFocusWithin, setAccessibleName} from '../widgets/widgets.js';

export interface EditedCell {
  /** Its place among the name columns. */
  readonly place: number;
  readonly column: Column;
  readonly text: string;
}

/** `next` and `previous` go on to another cell; `left` is the focus going elsewhere. */
export type Ending = 'apply' | 'next' | 'previous' | 'left' | 'cancel';

export interface EditorListener {
  end(how: Ending): void;
  refused(text: string): void;
}

function formatterFor({part}: Column, options: NameOptions): (typed: string) => string {
  if (part === 'full') return personName(options);
  if (part === 'given' || part === 'family') return personName({...options, part});
  // A particle, title or suffix is kept as typed: by itself, `van` would be formatted as the name `Van`.
  return (typed) => typed;
}

function format(
  entry: Gtk.Entry,
  {column, text}: EditedCell,
  options: NameOptions,
  listener: EditorListener,
): FormatterHandle {
  const handle = attachFormatter(entry, formatterFor(column, options), {
    onRefused: (refused) => listener.refused(refused),
  });
  handle.load(text);
  onKeys(entry, {[triggerOf(NAME_KEYS.keep)]: () => void (handle.enabled = !handle.enabled)});
  return handle;
}

/** Entries that format as one types, shown in place of one or more of a row's name cells. */
export class CellEditor extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyCellEditor'}, this);
  }

  private readonly fields: readonly {
    cell: EditedCell;
    entry: Gtk.Entry;
    handle?: FormatterHandle;
  }[];

  constructor(cells: readonly EditedCell[], options: NameOptions, listener: EditorListener) {
    super({
      orientation: Gtk.Orientation.VERTICAL,
      hexpand: true,
      spacing: 4,
      valign: Gtk.Align.CENTER,
    });
    this.fields = cells.map((cell) => {
      const title = describeColumn(cell.column);
      const entry = new Gtk.Entry({
        placeholder_text: title,
        width_chars: 1,
        input_purpose: Gtk.InputPurpose.NAME,
      });
      // A formatter would join the lines of a cell that has several, such as two people's names.
      const handle = hasLineBreak(cell.text) ? undefined : format(entry, cell, options, listener);
      if (!handle) entry.text = cell.text;
      setAccessibleName(entry, title);
      entry.connect('activate', () => listener.end('apply'));
      this.append(entry);
      return {cell, entry, handle};
    });
    // Tab is handled here, because a column view would move the focus to the next row.
    const tab = (by: 1 | -1) => (): void => {
      const next = this.fields[this.fields.findIndex(({entry}) => hasFocusWithin(entry)) + by];
      if (next) next.entry.grab_focus();
      else listener.end(cells.length > 1 ? 'apply' : by > 0 ? 'next' : 'previous');
    };
    onKeys(this, {
      Escape: () => listener.end('cancel'),
      Tab: tab(1),
      '<Shift>Tab|<Shift>ISO_Left_Tab': tab(-1),
    });
    const focus = new Gtk.EventControllerFocus();
    // This waits until GTK has moved the focus. If the whole window loses the keyboard, the edit goes on.
    focus.connect(
      'leave',
      () => void setTimeout(() => !hasFocusWithin(this) && listener.end('left'), 0),
    );
    this.add_controller(focus);
  }

  focusOn(place: number): void {
    (this.fields.find(({cell}) => cell.place === place) ?? this.fields[0])?.entry.grab_focus();
  }

  /** The cells' texts by place. An unchanged cell is included only if `isConfirmed`, to settle its doubts. */
  texts(isConfirmed: boolean): Map<number, string> {
    return new Map(
      this.fields.flatMap(({cell, entry, handle}) => {
        if (entry.text !== cell.text)
          return [[cell.place, (handle?.value ?? entry.text!).trim()] as const];
        return isConfirmed ? [[cell.place, cell.text] as const] : [];
      }),
    );
  }
}
