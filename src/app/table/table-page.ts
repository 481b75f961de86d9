import type Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/table-page.ui';
import {_, fill} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {countRows, describeOld, describePlace} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {describeReview} from '../../messages/reviews.js';
import {onKeys} from '../widgets/actions.js';
import {hasFocusWithin, templateOf} from '../widgets/widgets.js';
import {Editing} from './editing.js';
import {RowActions, type RowCommands, type Target} from './row-actions.js';
import {RowFinder} from './row-finder.js';
import {TableTools} from './table-tools.js';
import {TableView} from './table-view.js';

/** `typed` is the short list below the live field, which needs no tools. */
export type TableLayout = 'wide' | 'narrow' | 'typed';

/** Every person, with a search and filters. Its rows are made only while it is on show. */
export class TablePage extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyTablePage',
        Template: templateOf(template),
        InternalChildren: [
          'tools',
          'search',
          'sections',
          'filters',
          'pages',
          'table_slot',
          'nothing',
          'status',
          'count',
          'edit',
          'more',
        ],
      },
      this,
    );
  }

  declare private readonly _tools: Gtk.Box;
  declare private readonly _search: Gtk.SearchEntry;
  declare private readonly _sections: Gtk.DropDown;
  declare private readonly _filters: Gtk.DropDown;
  declare private readonly _pages: Gtk.Stack;
  declare private readonly _table_slot: Adw.Bin;
  declare private readonly _nothing: Adw.StatusPage;
  declare private readonly _status: Gtk.Label;
  declare private readonly _count: Gtk.Label;
  declare private readonly _edit: Gtk.Button;
  declare private readonly _more: Gtk.Button;
  readonly tools: TableTools;
  private readonly editing: Editing;
  private readonly actions: RowActions;
  private finder: RowFinder | undefined;
  private view: TableView | undefined;
  private layout: TableLayout = 'wide';
  private isStale = false;

  constructor(commands: RowCommands) {
    super();
    this.tools = new TableTools(this._search, this._filters, this._sections, (isSection) =>
      this.find(isSection ? 'section' : 'search'),
    );
    // Translators: {text} is what the user typed, such as a digit.
    const refusal = _('“{text}” is unusual in a name. Ctrl+K keeps everything as typed.');
    this.editing = new Editing({
      setTexts: (row, texts) => commands.setTexts(row, texts),
      refused: (text) => (this._status.label = fill(refusal, {text: excerpt(text)})),
    });
    this.actions = new RowActions(this, this._table_slot, commands, {
      target: () => this.target(),
      edit: () => this.edit(),
      anchor: () => this.view?.currentCell,
    });
    this._edit.connect('clicked', () => this.edit());
    this._more.connect('clicked', () => this.actions.showMenu(this._more));
    this._search.connect('activate', () => this.focusMain());
    onKeys(this._search, {Down: () => this.focusMain()}, Gtk.PropagationPhase.CAPTURE);
    this.tools.searchOnTyping(this._table_slot);
    this.connect('map', () => this.isStale && this.find('edit'));
  }

  display(draft: Draft | null, layout: TableLayout): void {
    if (draft !== this.finder?.draft) {
      this.dismantle();
      this.tools.reset();
      this.finder = draft ? new RowFinder(draft) : undefined;
      this.finder?.prepare();
    }
    this.layout = layout;
    this._tools.visible = layout !== 'typed';
    if (!draft) return;
    this.tools.offerSections(draft);
    this.actions.allowRemoving(draft.table.canResize);
    this.find('edit');
  }

  /** Goes to a row, whatever the search and the filter. */
  showRow(row: number, focus: boolean, place?: number): void {
    const {draft} = this.finder!;
    this.tools.showSection(draft.sectionAt(row));
    this.find('section');
    const {model} = this.view?.list ?? {};
    if (model?.rowAt(model.positionNear(row)) !== row && !draft.isRemoved(row)) {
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
    if (row === undefined) this._search.grab_focus();
    else this.view!.list.goTo(row, true);
  }

  focusSearch(): void {
    this._search.grab_focus();
    this._search.select_region(0, -1);
  }

  dismantle(): void {
    this.editing.end('cancel');
    this.finder?.stop();
    this.view?.list.dismantle();
    this._table_slot.set_child(null);
    this.view = undefined;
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
    // A row that an edit takes out of the filter stays, so that the next key still means that row.
    const kept = cause === 'edit' ? this.view?.list.selected : undefined;
    if (cause !== 'edit') this.finishEditing();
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
        cause === 'edit' || !isFirst,
      );
      isFirst = false;
    });
  }

  private showRows(draft: Draft, rows: Uint32Array, isDone: boolean, staysPut: boolean): void {
    const [section, isNarrow] = [draft.sections[this.tools.section]!, this.layout !== 'wide'];
    const hadFocus = hasFocusWithin(this._table_slot);
    if (this.view?.section !== section || this.view.isNarrow !== isNarrow) {
      const row = this.view?.list.selected;
      this.finishEditing();
      this.view?.list.dismantle();
      this.view = new TableView(draft, section, isNarrow, {
        moved: () => this.showStatus(),
        activate: () => this.edit(),
        menu: (anchor) => this.actions.showMenu(anchor),
      });
      this._table_slot.child = this.view.widget;
      this.view.update(rows, false);
      if (staysPut && row !== undefined) this.view.list.goTo(row, false);
    } else this.view.update(rows, staysPut);
    [this._nothing.icon_name, this._nothing.title] = this.tools.describeNothing();
    this._pages.visible_child = rows.length === 0 && isDone ? this._nothing : this._table_slot;
    this._count.label = this.layout === 'narrow' ? '' : countRows(rows.length);
    if (hadFocus && (rows.length === 0 || !hasFocusWithin(this._table_slot))) this.focusMain();
  }

  /** Where the current cell stands, what it was, and why it needs a look. */
  private showStatus(): void {
    const {view} = this;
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
    this._status.label = [
      describePlace(draft, row),
      ...describeOld(cells),
      ...reasons.slice(0, 1),
    ].join(' · ');
  }
}
