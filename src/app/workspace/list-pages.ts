import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../../i18n.js';
import {APP_ID} from '../../installation.js';
import type {Draft} from '../../lists/draft/draft.js';
import type {Section} from '../../lists/layout/section.js';
import {LanguageChooser} from '../field/language-chooser.js';
import type {Document} from '../files/document.js';
import {ListHeader} from './list-header.js';
import {type QuestionCommands, QuestionsPage} from '../questions/questions-page.js';
import type {Shell} from './shell.js';
import type {RowCommands} from '../table/row-actions.js';
import {TablePage} from '../table/table-page.js';
import {onKeys} from '../widgets/actions.js';
import type {Width} from '../widgets/breakpoint-layout.js';
import {hasFocusWithin} from '../widgets/widgets.js';

export type Page = 'questions' | 'table';

export interface PageCommands extends QuestionCommands, RowCommands {
  chooseColumns(sections: readonly Section[]): void;
}

/** A list without a column of names needs the user as much as one with open questions. */
const hasSomethingToAsk = ({findings, sections}: Draft): boolean =>
  findings.questions.open().length > 0 ||
  sections.every(({nameColumns}) => nameColumns.length === 0);

function questionsTitle(draft: Draft | null): string {
  const count = draft?.findings.questions.open().length ?? 0;
  if (count === 0) return _('Questions');
  // Translators: {count} is the number of open questions.
  return fill(_('Questions ({count})'), {count: count.toLocaleString()});
}

/** The window's two pages. */
export class ListPages {
  readonly questions: QuestionsPage;
  readonly table: TablePage;
  private readonly languages: LanguageChooser;
  private readonly content = new Gtk.Box({orientation: Gtk.Orientation.VERTICAL});
  private readonly clamp = new Adw.Clamp({child: this.content});
  private readonly stack = new Adw.ViewStack({
    vexpand: true,
    hhomogeneous: false,
    vhomogeneous: false,
  });
  private readonly header: ListHeader;
  private readonly adding: Gtk.ToggleButton;
  private width: Width = 'wide';

  constructor(
    private readonly shell: Shell,
    private readonly document: Document,
    commands: PageCommands,
  ) {
    this.languages = new LanguageChooser(shell.fieldRules);
    this.languages.add_css_class('footer');
    // Side by side, its label and its button would widen the sidebar.
    this.languages.set_layout_manager(
      new Gtk.BoxLayout({orientation: Gtk.Orientation.VERTICAL, spacing: 6}),
    );
    this.questions = new QuestionsPage(commands, this.languages);
    this.table = new TablePage(commands);
    this.stack.add_titled_with_icon(
      this.questions,
      'questions',
      _('Questions'),
      `${APP_ID}-questions-symbolic`,
    );
    this.stack.add_titled_with_icon(this.table, 'table', _('Table'), 'view-list-symbolic');
    this.content.append(this.stack);
    this.header = new ListHeader(shell.frame, this.stack);
    this.adding = this.header.adding;
    this.adding.connect('toggled', () => {
      this.placeField();
      this.setWidth(this.width);
      if (this.adding.active) shell.field.entry.grab_focus();
      else this.focusMain();
    });
    onKeys(shell.field, {Escape: () => this.adding.active && this.adding.set_active(false)});
  }

  get page(): Page {
    return this.stack.visible_child_name as Page;
  }

  set page(page: Page) {
    this.stack.visible_child_name = page;
  }

  /** `isOther` says that another table has taken the place of the last. */
  refresh(isOther: boolean): void {
    const {shell} = this;
    const {draft, source, isUnsaved} = this.document;
    const hadFocus = hasFocusWithin(this.content);
    if (isOther) {
      this.adding.active = false;
      this.page = draft && hasSomethingToAsk(draft) ? 'questions' : 'table';
    }
    if (!source) this.page = 'table';
    const {hasRows} = this;
    shell.frame.setContent(hasRows ? this.clamp : null);
    this.clamp.maximum_size = this.clamp.tightening_threshold = source ? 1 << 15 : 616;
    this.content.css_classes = source ? [] : ['card', 'typed'];
    this.content.overflow = Gtk.Overflow.HIDDEN;
    this.placeField();
    this.languages.visible = !draft?.sections.some(({originColumn}) => originColumn);
    if (draft) this.questions.display(draft, isUnsaved);
    this.stack.get_page(this.questions).title = questionsTitle(draft);
    this.setWidth(this.width);
    if (isOther || (hadFocus && !hasRows)) {
      if (source) this.focusMain();
      else shell.field.entry.grab_focus_without_selecting();
    }
  }

  setWidth(width: Width): void {
    const {draft, source} = this.document;
    const isNarrow = width === 'narrow';
    this.width = width;
    this.header.display({
      width,
      hasPages: source !== null,
      canSave: this.hasRows,
      canAdd: this.canAdd,
    });
    this.questions.setNarrow(isNarrow);
    this.table.display(draft, source ? (isNarrow ? 'narrow' : 'wide') : 'typed');
  }

  showField(): void {
    if (this.canAdd) this.adding.active = true;
    this.shell.field.entry.grab_focus();
  }

  focusMain(): void {
    this[this.page].focusMain();
  }

  /** Brings a row into view, or the question that it is waiting on. */
  reveal(row: number, question?: string): void {
    if (question !== undefined && this.page === 'questions')
      return this.questions.showTopic(question);
    const hadFocus = hasFocusWithin(this.content);
    if (!this.document.draft!.isRemoved(row)) this.page = 'table';
    this.table.showRow(row, hadFocus && this.page === 'table');
  }

  dismantle(): void {
    this.questions.dismantle();
    this.table.dismantle();
  }

  private get canAdd(): boolean {
    return this.document.source?.table.canResize ?? false;
  }

  private get hasRows(): boolean {
    const {draft, source} = this.document;
    return draft !== null && (source !== null || draft.findings.tally.count('all') > 0);
  }

  private placeField(): void {
    if (this.document.source) this.shell.frame.placeField(this.adding.active ? 'adding' : 'hidden');
    else this.shell.frame.placeField(this.hasRows ? 'above' : 'alone');
  }
}
