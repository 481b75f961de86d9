import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/status-bar.ui';
import {_, fill} from '../../i18n.js';
import {describeOld, describePlace} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {describeReview} from '../../messages/reviews.js';
import {templateOf} from '../widgets/widgets.js';
import type {TableView} from './view/table-view.js';

/** The bar below the table: what there is to say about the current cell, and buttons for its row. */
export class StatusBar extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyStatusBar',
        Template: templateOf(template),
        InternalChildren: ['status', 'count', 'edit', 'more'],
      },
      this,
    );
  }

  declare private readonly _status: Gtk.Label;
  declare private readonly _count: Gtk.Label;
  declare private readonly _edit: Gtk.Button;
  declare private readonly _more: Gtk.Button;

  constructor(edit: () => void, showMenu: (anchor: Gtk.Widget) => void) {
    super();
    this._edit.connect('clicked', edit);
    this._more.connect('clicked', () => showMenu(this._more));
  }

  set count(text: string) {
    this._count.label = text;
  }

  /** Says where the current cell stands, what it was, and why it needs a look. */
  showCell(view: TableView | undefined): void {
    const row = view?.list.selected;
    this._edit.sensitive = this._more.sensitive = row !== undefined;
    if (!view || row === undefined) return this._status.set_label('');
    const {draft} = view;
    const cells = draft
      .cells(row)
      .filter((cell, place) =>
        view.isNarrow ? cell.before + cell.after !== '' : place === view.place,
      );
    const reasons = cells.flatMap((cell) => describeReview(cell));
    const facts = [describePlace(draft, row), ...describeOld(cells), ...reasons.slice(0, 1)];
    this._status.label = facts.join(' · ');
  }

  showRefusal(text: string): void {
    // Translators: {text} is what the user typed, such as a digit.
    const refusal = _('“{text}” is unusual in a name. Ctrl+K keeps everything as typed.');
    this._status.label = fill(refusal, {text: excerpt(text)});
  }
}
