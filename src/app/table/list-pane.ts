import type Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/list-pane.ui';
import {_} from '../../i18n.js';
import {APP_ID} from '../../installation.js';
import type {Draft} from '../../lists/review/draft.js';
import type {Filter} from '../../lists/review/tally.js';
import {NameList} from './name-list.js';
import {RowActions, type RowCommands} from './row-actions.js';
import {iconButton, setAccessibleName, templateOf} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';

const filterNames = (): Record<Filter, string> => ({
  all: _('All'),
  changed: _('Changed'),
  'needs-look': _('Needs a Look'),
});

/** The icon, title and description of a list with nothing to show. */
function describeNothing({columns, tally}: Draft, filter: Filter): [string, string, string] {
  if (columns.length === 0)
    return ['view-list-symbolic', _('No Name Column'), _('Choose the columns that hold names')];
  if (tally.counts.all === 0)
    return ['view-list-symbolic', _('No Names'), _('Type a name and press Enter to add it')];
  return filter === 'changed'
    ? ['object-select-symbolic', _('No Changes'), _('Every name stays as it is')]
    : [
        'object-select-symbolic',
        _('Nothing Needs a Look'),
        _('Warnings and uncertain spellings would appear here'),
      ];
}

/** The filters, and the list or the reason why it is empty. */
export class ListPane extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyListPane',
        Template: templateOf(template),
        InternalChildren: ['toolbar', 'filters', 'pages', 'scroller', 'view', 'nothing'],
      },
      this,
    );
  }

  declare private readonly _toolbar: Gtk.Box;
  declare private readonly _filters: Gtk.Box;
  declare private readonly _pages: Gtk.Stack;
  declare private readonly _scroller: Gtk.ScrolledWindow;
  declare private readonly _view: Gtk.ListView;
  declare private readonly _nothing: Adw.StatusPage;
  readonly list: NameList;
  private readonly counters = new Map<Filter, Gtk.Label>();
  private readonly columnsButton: Gtk.Button;
  private readonly chooseButton = new Gtk.Button({
    label: _('Choose Co_lumns…'),
    use_underline: true,
    action_name: 'win.columns',
    halign: Gtk.Align.CENTER,
    css_classes: ['pill', 'suggested-action'],
  });
  private shown: readonly unknown[] = [];

  constructor(commands: RowCommands) {
    super();
    const actions = new RowActions(this._view, commands, () => this.list);
    this.list = new NameList(this._view, actions);
    for (const [filter, name] of Object.entries(filterNames()))
      this.addFilter(filter as Filter, name);
    this.columnsButton = iconButton(`${APP_ID}-columns-symbolic`, _('Name Columns'), () =>
      this.activate_action('win.columns', null),
    );
    this._toolbar.append(this.columnsButton);
    this._nothing.child = this.chooseButton;
  }

  display(draft: Draft, filter: Filter): void {
    const shown = [draft, draft.columns, filter];
    if (shown.some((part, i) => part !== this.shown[i])) this.list.clear();
    this.shown = shown;
    const cells = draft.tally.cells(filter);
    this._pages.visible_child = cells.length > 0 ? this._scroller : this._nothing;
    this.list.update(draft, cells);

    const names = filterNames();
    for (const [kind, counter] of this.counters) {
      counter.label = draft.tally.counts[kind].toLocaleString();
      setAccessibleName(counter.get_parent()!.get_parent()!, `${names[kind]}: ${counter.label}`);
    }
    this.columnsButton.visible = draft.section.columns.length > 1;
    this.chooseButton.visible = draft.columns.length === 0;
    if (cells.length > 0) return;
    const page = this._nothing;
    [page.icon_name, page.title, page.description] = describeNothing(draft, filter);
  }

  private addFilter(filter: Filter, name: string): void {
    const counter = new Gtk.Label({css_classes: ['dim-label', 'numeric', 'caption']});
    const child = new Gtk.Box({valign: Gtk.Align.CENTER});
    // In a narrow window, a large count goes below the name.
    child.set_layout_manager(new WrapLayout());
    child.append(new Gtk.Label({label: name}));
    child.append(counter);
    this.counters.set(filter, counter);
    this._filters.append(
      new Gtk.ToggleButton({
        child,
        action_name: 'win.filter',
        action_target: GLib.Variant.new_string(filter),
      }),
    );
  }
}
