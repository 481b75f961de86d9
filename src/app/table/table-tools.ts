import GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import template from '../../../data/ui/table-tools.ui';
import {_} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import type {Filter} from '../../lists/draft/tally.js';
import type {Section} from '../../lists/layout/section.js';
import {describeSection} from '../../messages/people.js';
import {onKeys} from '../widgets/actions.js';
import {setAccessibleName, templateOf} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';

export type TableFilter = Filter;

const FILTERS: readonly TableFilter[] = ['all', 'changed', 'unusual', 'edited'];

function labelFactory(ellipsize: Pango.EllipsizeMode): Gtk.ListItemFactory {
  const factory = new Gtk.SignalListItemFactory();
  factory.connect('bind', (_factory, object) => {
    const item = object as Gtk.ListItem;
    const label = (item.get_item() as Gtk.StringObject).string;
    item.set_child(new Gtk.Label({label, ellipsize, xalign: 0}));
  });
  return factory;
}

/** What the user has asked the table to show: a search, a filter and, among several, a section. */
export class TableTools extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyTableTools',
        Template: templateOf(template),
        InternalChildren: ['search', 'choices', 'sections', 'filters', 'options'],
      },
      this,
    );
  }

  declare private readonly _search: Gtk.SearchEntry;
  declare private readonly _choices: Gtk.Box;
  declare private readonly _sections: Gtk.DropDown;
  declare private readonly _filters: Gtk.DropDown;
  declare private readonly _options: Gtk.MenuButton;
  /** The places in the table of the sections that hold names. */
  private choices: readonly number[] = [];
  private offered: readonly Section[] = [];
  private isQuiet = false;
  private isNarrow = false;

  /** `leave` takes the focus from the search to its results. */
  constructor(onChange: (isSection: boolean) => void, leave: () => void) {
    super();
    const {_search: search, _filters: filters, _sections: sections} = this;
    this._choices.set_layout_manager(new WrapLayout());
    filters.model = Gtk.StringList.new([
      _('All'),
      _('Changed'),
      _('Unusual Capitals'),
      _('Edited by Me'),
    ]);
    // The button may have to be narrower than its text.
    sections.list_factory = labelFactory(Pango.EllipsizeMode.NONE);
    sections.factory = labelFactory(Pango.EllipsizeMode.END);
    for (const dropDown of [filters, sections]) {
      for (const part of [dropDown, dropDown.get_first_child()!])
        setAccessibleName(part, dropDown.tooltip_text!);
      dropDown.connect('notify::selected', () => !this.isQuiet && onChange(dropDown === sections));
    }
    // `search-changed` would wait for a pause in the typing.
    search.connect('changed', () => !this.isQuiet && onChange(false));
    search.connect('stop-search', () => (search.text = ''));
    search.connect('activate', leave);
    onKeys(search, {Down: leave}, Gtk.PropagationPhase.CAPTURE);
    filters.connect('notify::selected', () => this.setNarrow(this.isNarrow));
  }

  set optionsMenu(menu: Gio.MenuModel) {
    this._options.menu_model = menu;
  }

  /** A narrow window has room beside the search for one short word, so longer choices go below it. */
  setNarrow(isNarrow: boolean): void {
    this.isNarrow = isNarrow;
    const isBelow = isNarrow && (this._sections.visible || this.filter !== 'all');
    this.orientation = isBelow ? Gtk.Orientation.VERTICAL : Gtk.Orientation.HORIZONTAL;
  }

  focusSearch(): void {
    this._search.grab_focus();
    this._search.select_region(0, -1);
  }

  /** Typing a letter in `area` starts a search. `key-capture-widget` would take Delete and Ctrl+Z too. */
  searchOnTyping(area: Gtk.Widget): void {
    const keys = new Gtk.EventControllerKey();
    keys.connect('key-pressed', (_keys, key: number, _code: number, state: Gdk.ModifierType) => {
      const letter = String.fromCodePoint(Gdk.keyval_to_unicode(key));
      const isCommand = state & (Gdk.ModifierType.CONTROL_MASK | Gdk.ModifierType.ALT_MASK);
      if (isCommand || !/[\p{L}\p{N}]/u.test(letter) || !this._search.get_mapped()) return false;
      this._search.grab_focus();
      this._search.text = letter;
      this._search.set_position(-1);
      return true;
    });
    area.add_controller(keys);
  }

  get query(): string {
    return this._search.text ?? '';
  }

  get filter(): TableFilter {
    return FILTERS[this._filters.selected] ?? 'all';
  }

  set filter(filter: TableFilter) {
    this._filters.selected = FILTERS.indexOf(filter);
  }

  get section(): number {
    return this.choices[this._sections.selected] ?? 0;
  }

  /** This does not call `onChange`. */
  showSection(section: number): void {
    this.quietly(() => (this._sections.selected = Math.max(0, this.choices.indexOf(section))));
  }

  /** Shows every row. This does not call `onChange`. */
  reset(): void {
    this.quietly(() => ([this._search.text, this.filter] = ['', 'all']));
  }

  offerSections(draft: Draft): void {
    if (draft.sections === this.offered) return;
    this.offered = draft.sections;
    const {section} = this;
    this.choices = draft.sections.flatMap(({nameColumns}, i) =>
      nameColumns.length > 0 ? [i] : [],
    );
    const names = this.choices.map((i) => describeSection(draft.table, draft.sections[i]!));
    this.quietly(() => (this._sections.model = Gtk.StringList.new(names)));
    this._sections.visible = names.length > 1;
    this.showSection(section);
  }

  /** The icon and title for a table with no row to show. */
  describeNothing(): [string, string] {
    if (this.query.trim() !== '') return ['system-search-symbolic', _('No Results')];
    const titles = {
      all: _('No Names'),
      changed: _('No Changes'),
      unusual: _('No Unusual Capitals'),
      edited: _('Nothing Edited Yet'),
    };
    return [
      this.filter === 'all' ? 'view-list-symbolic' : 'object-select-symbolic',
      titles[this.filter],
    ];
  }

  private quietly(work: () => unknown): void {
    this.isQuiet = true;
    work();
    this.isQuiet = false;
  }
}
