import type Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/table-page.ui';
import {_} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {countRows} from '../../messages/people.js';
import {hasFocusWithin, templateOf} from '../widgets/widgets.js';
import {Editing} from './editing.js';
import {type ColumnCommands, HeaderMenu} from './view/header-menu.js';
import {RowActions, type RowCommands, type Target} from './row-actions.js';
import {RowFinder} from './row-finder.js';
import {RowSorter} from './row-sorter.js';
import {StatusBar} from './status-bar.js';
import {isSameShape, shapeOf} from './view/table-shape.js';
import {TableTools} from './table-tools.js';
import {TableView} from './view/table-view.js';
import {ViewOptions} from './view/view-options.js';

/** `typed` is the short list below the name field, which needs no tools. */
export type TableLayout = 'wide' | 'narrow' | 'typed';

/** Every person, with a search and filters. Its rows are made only while it is on show. */
export class TablePage extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyTablePage',
        Template: templateOf(template),
        InternalChildren: ['pages', 'table_slot', 'nothing'],
      },
      this,
    );
  }

  declare private readonly _pages: Gtk.Stack;
  declare private readonly _table_slot: Adw.Bin;
  declare private readonly _nothing: Adw.StatusPage;
  readonly tools: TableTools;
  private readonly status: StatusBar;
  private readonly editing: Editing;
  private readonly actions: RowActions;
  private readonly options: ViewOptions;
  private readonly headerMenu: HeaderMenu;
  private finder: RowFinder | undefined;
  private sorter: RowSorter | undefined;
  /** The order that the rows are shown in. It does not change while a cell is being edited. */
  private sorted: Pick<RowSorter, 'order' | 'by'> = {order: undefined, by: undefined};
  private view: TableView | undefined;
  private layout: TableLayout = 'wide';
  private isStale = false;

  constructor(commands: RowCommands & ColumnCommands) {
    super();
    this.tools = new TableTools(
      (isSection) => this.find(isSection ? 'section' : 'search'),
      () => this.focusMain(),
    );
    this.status = new StatusBar(
      () => this.edit(),
      (anchor) => this.actions.showMenu(anchor),
    );
    this.prepend(this.tools);
    this.append(this.status);
    this.options = new ViewOptions(this, () => {
      this.finishEditing();
      this.find('edit');
    });
    this.tools.optionsMenu = this.options.menu;
    this.headerMenu = new HeaderMenu(this, this.options.menu, commands);
    this.editing = new Editing({
      setTexts: (row, texts) => commands.setTexts(row, texts),
      refused: (text) => this.status.showRefusal(text),
    });
    this.actions = new RowActions(this, this._table_slot, commands, {
      target: () => this.target(),
      edit: () => this.edit(),
      anchor: () => this.view?.currentCell,
    });
    this.tools.searchOnTyping(this._table_slot);
    this.connect('map', () => this.isStale && this.find('edit'));
  }

  display(draft: Draft | null, layout: TableLayout): void {
    if (draft !== this.finder?.draft) {
      this.dismantle();
      this.tools.reset();
      this.options.reset();
      this.finder = draft ? new RowFinder(draft) : undefined;
      this.sorter = draft ? new RowSorter(draft, () => this.find('edit')) : undefined;
      this.finder?.prepare();
    }
    this.layout = layout;
    this.tools.visible = layout !== 'typed';
    if (!draft) return;
    this.tools.offerSections(draft);
    this.tools.setNarrow(layout === 'narrow');
    this.actions.allowRemoving(draft.table.canResize);
    this.find('edit');
  }

  /** Goes to a row, whatever the search and the filter. */
  showRow(row: number, focus: boolean, place?: number): void {
    const {draft} = this.finder!;
    this.tools.showSection(draft.sectionAt(row));
    this.find('section');
    if (!this.view?.list.has(row) && !draft.isRemoved(row)) {
      this.tools.reset();
      this.find('section');
    }
    this.view?.list.goTo(row, focus);
    if (place !== undefined) this.view?.moveTo(place);
  }

  edit(): void {
    if (this.view) this.editing.start(this.view);
  }

  /** Applies an edit that is under way. */
  finishEditing(): void {
    this.editing.end('left');
  }

  focusMain(): void {
    const row = this.view?.list.selected;
    if (row === undefined) this.tools.focusSearch();
    else this.view!.list.goTo(row, true);
  }

  focusSearch(): void {
    this.tools.focusSearch();
  }

  dismantle(): void {
    this.editing.end('cancel');
    this.finder?.stop();
    this.sorter?.stop();
    this.view?.list.dismantle();
    this._table_slot.set_child(null);
    this.view = this.finder = undefined;
  }

  private target(): Target | undefined {
    const {view} = this;
    const row = this.editing.isActive ? undefined : view?.list.selected;
    return row === undefined ? undefined : {row, place: view!.place, isWhole: view!.isNarrow};
  }

  private find(cause: 'search' | 'section' | 'edit'): void {
    this.isStale = !this.get_mapped();
    if (this.isStale || !this.finder) return;
    const {tools, finder} = this;
    const {draft} = finder;
    // A row that an edit takes out of the filter stays, so that the next key still applies to it.
    const kept = cause === 'edit' ? this.view?.list.selected : undefined;
    if (cause !== 'edit') this.finishEditing();
    const isResorted = this.sort();
    let isFirst = true;
    finder.find(tools.filter, tools.query, (found, isDone) => {
      const all =
        kept === undefined || draft.isRemoved(kept) || found.includes(kept)
          ? found
          : Uint32Array.from([...found, kept]).sort();
      const isHere = (row: number): boolean => draft.sectionAt(row) === tools.section;
      if (cause === 'search' && all.length > 0 && !all.some(isHere))
        tools.showSection(draft.sectionAt(all[0]!));
      this.showRows(
        draft,
        draft.sections.length > 1 ? all.filter(isHere) : all,
        isDone,
        (cause === 'edit' && !isResorted) || !isFirst,
      );
      isFirst = false;
    });
  }

  /** Says whether the rows are now sorted by something else. */
  private sort(): boolean {
    if (this.editing.isActive) return false;
    const {sorter, sorted} = this;
    sorter!.update(this.options.sortBy);
    this.sorted = {order: sorter!.order, by: sorter!.by};
    return this.sorted.by !== sorted.by;
  }

  private showRows(draft: Draft, rows: Uint32Array, isDone: boolean, staysPut: boolean): void {
    const {section} = this.tools;
    const shape = shapeOf(draft, section, this.layout !== 'wide', this.options.showsOld);
    const {order, by} = this.sorted;
    const hadFocus = hasFocusWithin(this._table_slot);
    if (!this.view || !isSameShape(this.view.shape, shape)) {
      const row = this.view?.list.selected;
      this.finishEditing();
      this.view?.list.dismantle();
      this.view = new TableView(draft, shape, {
        moved: () => this.status.showCell(this.view),
        activate: () => this.edit(),
        menu: (anchor) => this.actions.showMenu(anchor),
        headerMenu: (anchor, column) => this.headerMenu.show(anchor, draft, section, column),
      });
      this._table_slot.child = this.view.widget;
      this.view.update(rows, order, false);
      if (staysPut && row !== undefined) this.view.list.goTo(row, false);
    } else this.view.update(rows, order, staysPut);
    [this._nothing.icon_name, this._nothing.title] = this.tools.describeNothing();
    this._pages.visible_child = rows.length === 0 && isDone ? this._nothing : this._table_slot;
    const count = this.layout === 'narrow' ? '' : countRows(rows.length);
    this.status.count = by === this.options.sortBy ? count : _('Sorting…');
    if (hadFocus && (rows.length === 0 || !hasFocusWithin(this._table_slot))) this.focusMain();
  }
}
