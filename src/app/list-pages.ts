import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_} from '../i18n.js';
import type {Section} from '../lists/layout/section.js';
import {LanguageChooser} from './field/language-chooser.js';
import type {Document} from './files/document.js';
import {displayName} from './files/file-names.js';
import {type QuestionCommands, QuestionsPage} from './questions/questions-page.js';
import type {Shell} from './shell.js';
import type {RowCommands} from './table/row-actions.js';
import {TablePage} from './table/table-page.js';
import {onKeys} from './widgets/actions.js';
import type {Width} from './widgets/breakpoint-layout.js';
import {hasFocusWithin, setAccessibleName} from './widgets/widgets.js';

export type Page = 'questions' | 'table';

export interface PageCommands extends QuestionCommands, RowCommands {
  chooseColumns(sections: readonly Section[]): void;
}

/** The window's two pages, and the controls in its header that go with them. */
export class ListPages {
  readonly questions: QuestionsPage;
  readonly table: TablePage;
  readonly languages: LanguageChooser;
  private readonly content = new Gtk.Box({orientation: Gtk.Orientation.VERTICAL});
  private readonly clamp = new Adw.Clamp({child: this.content});
  private readonly stack = new Adw.ViewStack({
    vexpand: true,
    hhomogeneous: false,
    vhomogeneous: false,
  });
  private readonly switcher = new Adw.ViewSwitcher({
    stack: this.stack,
    policy: Adw.ViewSwitcherPolicy.WIDE,
  });
  private readonly bar = new Adw.ViewSwitcherBar({stack: this.stack});
  private readonly adding = new Gtk.ToggleButton({tooltip_text: _('Add Name')});
  private readonly fileName = new Gtk.Label({
    ellipsize: Pango.EllipsizeMode.MIDDLE,
    max_width_chars: 24,
  });
  private readonly fileButton = new Gtk.Button({
    child: this.fileName,
    action_name: 'win.reading',
    has_frame: false,
    tooltip_text: _('Columns and Format'),
  });
  private readonly save = new Gtk.Button({
    tooltip_text: _('Save'),
    use_underline: true,
    action_name: 'win.save',
  });
  private width: Width = 'wide';

  constructor(
    private readonly shell: Shell,
    private readonly document: Document,
    commands: PageCommands,
  ) {
    this.languages = new LanguageChooser(shell.userRules);
    this.languages.add_css_class('footer');
    this.questions = new QuestionsPage(commands, this.languages);
    this.table = new TablePage(commands);
    this.stack.add_titled_with_icon(
      this.questions,
      'questions',
      _('Questions'),
      'dialog-question-symbolic',
    );
    this.stack.add_titled_with_icon(this.table, 'table', _('Table'), 'view-list-symbolic');
    this.content.append(this.stack);
    shell.addBottomBar(this.bar);
    for (const button of [this.adding, this.fileButton]) {
      setAccessibleName(button, button.tooltip_text!);
      shell.header.pack_start(button);
    }
    setAccessibleName(this.save, _('Save'));
    shell.header.pack_end(this.save);
    this.adding.connect('toggled', () => {
      this.placeField();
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
    const {draft, source, file, isUnsaved} = this.document;
    const hadFocus = hasFocusWithin(this.content);
    if (isOther) [this.adding.active, this.page] = [false, source ? 'questions' : 'table'];
    if (!source) this.page = 'table';
    const hasRows = draft !== null && (source !== null || draft.findings.tally.count('all') > 0);
    shell.setContent(hasRows ? this.clamp : null);
    this.clamp.maximum_size = this.clamp.tightening_threshold = source ? 1 << 15 : 616;
    this.content.css_classes = source ? [] : ['card', 'typed'];
    this.content.overflow = Gtk.Overflow.HIDDEN;
    this.placeField();
    this.fileName.label = `${isUnsaved ? '• ' : ''}${file ? displayName(file) : _('New List')}`;
    this.save.visible = hasRows;
    this.adding.visible = source !== null && draft!.table.canResize;
    this.languages.visible = !draft?.sections.some(({originColumn}) => originColumn);
    if (draft) this.questions.display(draft, isUnsaved);
    this.stack.get_page(this.questions).badge_number = draft?.findings.questions.open().length ?? 0;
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
    this.shell.header.set_title_widget(source && !isNarrow ? this.switcher : null);
    this.bar.reveal = source !== null && isNarrow;
    this.fileButton.visible = source !== null && width === 'wide';
    if (width === 'wide') this.adding.label = _('Add Name');
    else this.adding.icon_name = 'list-add-symbolic';
    // The narrow header has room for few buttons, and Open is in the menu too.
    this.shell.openButton.visible = !(source && isNarrow);
    if (isNarrow) this.save.icon_name = 'document-save-symbolic';
    else this.save.label = _('_Save');
    this.questions.setNarrow(isNarrow);
    this.table.display(draft, source ? (isNarrow ? 'narrow' : 'wide') : 'typed');
  }

  showField(): void {
    if (this.adding.visible) this.adding.active = true;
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

  private placeField(): void {
    const {draft, source} = this.document;
    if (source) this.shell.placeField(this.adding.active ? 'adding' : 'hidden');
    else this.shell.placeField(draft && draft.findings.tally.count('all') > 0 ? 'above' : 'alone');
  }
}
