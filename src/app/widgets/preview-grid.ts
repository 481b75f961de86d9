import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {excerpt} from '../../messages/printable.js';
import {escaped, inLine} from './widgets.js';

export interface PreviewColumn {
  /** Its header, then its cells, as plain text. */
  readonly texts: readonly string[];
  readonly isDimmed: boolean;
}

const MAX_CHARS = 24;

/** A few rows of a table, to look at. */
export function previewGrid(columns: readonly PreviewColumn[]): Gtk.Widget {
  const grid = new Gtk.Grid({column_spacing: 18, row_spacing: 6, css_classes: ['preview']});
  columns.forEach(({texts, isDimmed}, column) =>
    texts.forEach((text, line) => {
      const label = new Gtk.Label({
        label: inLine(escaped(excerpt(text))),
        use_markup: true,
        xalign: 0,
        ellipsize: text.length > MAX_CHARS ? Pango.EllipsizeMode.END : Pango.EllipsizeMode.NONE,
        width_chars: text.length > MAX_CHARS ? MAX_CHARS : -1,
        max_width_chars: MAX_CHARS,
        css_classes: [...(line === 0 ? ['heading'] : []), ...(isDimmed ? ['dim-label'] : [])],
      });
      grid.attach(label, column, line, 1, 1);
    }),
  );
  return grid;
}
