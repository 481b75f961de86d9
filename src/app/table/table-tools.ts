import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import type {Filter} from '../../lists/draft/tally.js';
import {describeSection} from '../../messages/people.js';
import {setAccessibleName} from '../widgets/widgets.js';

export type TableFilter = Exclude<Filter, 'open'>;

const FILTERS: readonly TableFilter[] = ['all', 'changed', 'unusual', 'edited'];

/** What the user has asked the table to show: a search, a filter and, among several, a section. */
export class TableTools {
  /** The places in the table of the sections that hold names. */
  private choices: readonly number[] = [];
  private isQuiet = false;

  constructor(
    private readonly search: Gtk.SearchEntry,
    private readonly filters: Gtk.DropDown,
    private readonly sections: Gtk.DropDown,
    onChange: (isSection: boolean) => void,
  ) {
    filters.model = Gtk.StringList.new([
      _('All'),
      _('Changed'),
      _('Unusual Changes'),
      _('Edited by Me'),
    ]);
    for (const dropDown of [filters, sections]) {
      for (const part of [dropDown, dropDown.get_first_child()!])
        setAccessibleName(part, dropDown.tooltip_text!);
      dropDown.connect('notify::selected', () => !this.isQuiet && onChange(dropDown === sections));
    }
    // Not `search-changed`, which waits for a pause in the typing.
    search.connect('changed', () => !this.isQuiet && onChange(false));
    search.connect('stop-search', () => (search.text = ''));
  }

  /** Not `key-capture-widget`, which would hand Delete and Ctrl+Z to the search too. */
  searchOnTyping(area: Gtk.Widget): void {
    const keys = new Gtk.EventControllerKey();
    keys.connect('key-pressed', (_keys, key: number, _code: number, state: Gdk.ModifierType) => {
      const letter = String.fromCodePoint(Gdk.keyval_to_unicode(key));
      const isCommand = state & (Gdk.ModifierType.CONTROL_MASK | Gdk.ModifierType.ALT_MASK);
      if (isCommand || !/[\p{L}\p{N}]/u.test(letter) || !this.search.get_mapped()) return false;
      this.search.grab_focus();
      this.search.text = letter;
      this.search.set_position(-1);
      return true;
    });
    area.add_controller(keys);
  }

  get query(): string {
    return this.search.text ?? '';
  }

  get filter(): TableFilter {
    return FILTERS[this.filters.selected] ?? 'all';
  }

  set filter(filter: TableFilter) {
    this.filters.selected = FILTERS.indexOf(filter);
  }

  get section(): number {
    return this.choices[this.sections.selected] ?? 0;
  }

  /** Does not report the change. */
  showSection(section: number): void {
    this.quietly(() => (this.sections.selected = Math.max(0, this.choices.indexOf(section))));
  }

  /** Shows every row. Does not report the change. */
  reset(): void {
    this.quietly(() => ([this.search.text, this.filter] = ['', 'all']));
  }

  offerSections(draft: Draft): void {
    const {section} = this;
    this.choices = draft.sections.flatMap(({nameColumns}, i) =>
      nameColumns.length > 0 ? [i] : [],
    );
    const names = this.choices.map((i) => describeSection(draft.table, draft.sections[i]!));
    this.quietly(() => (this.sections.model = Gtk.StringList.new(names)));
    this.sections.visible = names.length > 1;
    this.showSection(section);
  }

  /** The icon and title for a table with no row to show. */
  describeNothing(): [string, string] {
    if (this.query.trim() !== '') return ['system-search-symbolic', _('No Results')];
    const titles = {
      all: _('No Names'),
      changed: _('No Changes'),
      unusual: _('No Unusual Changes'),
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
