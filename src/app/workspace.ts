import type Gio from 'gi://Gio?version=2.0';
import {_} from '../i18n.js';
import {parseAddressList} from '../lists/address-list.js';
import type {NewName} from '../lists/draft/changes.js';
import {spoken, viewOf} from '../lists/draft/person-view.js';
import type {KnownAnswers} from '../lists/review/answers.js';
import {Advice} from './field/advice.js';
import {withKnownAnswers} from './field/answered-name.js';
import {Document} from './files/document.js';
import {displayName} from './files/file-names.js';
import {History, type Step} from './history.js';
import {ListCommands} from './list-commands.js';
import {ListLanguage} from './list-language.js';
import {ListPages, type Page} from './list-pages.js';
import {showAbout} from './preferences/about.js';
import {askWhom} from './preferences/ask-whom.js';
import {showGuide} from './preferences/guide.js';
import {Preferences} from './preferences/preferences.js';
import {showShortcuts} from './preferences/shortcuts-window.js';
import {type Command, type Shell, commandsFor} from './shell.js';
import type {Target} from './table/row-actions.js';
import type {TableFilter} from './table/table-tools.js';
import {Transfers} from './transfers.js';
import type {Width} from './widgets/breakpoint-layout.js';
import {pastedText} from './widgets/clipboard.js';
import {Jobs} from './widgets/jobs.js';
import {WindowFiles} from './window-files.js';

/** All that a window does beyond its name field. It is loaded once the window is on screen. */
export class Workspace {
  readonly document: Document;
  private readonly jobs: Jobs;
  private readonly history = new History({
    taken: (step) => this.announce(step),
    moved: (undone) => this.announceUndone(undone),
  });
  private readonly commands: ListCommands;
  readonly files: WindowFiles;
  readonly transfers: Transfers;
  private readonly language: ListLanguage;
  private readonly unsubscribe: () => void;
  /** Made for the first list. */
  private pages: ListPages | undefined;
  private width: Width = 'wide';
  private isClosed = false;
  /** Whether a step was taken since the field last changed, and so is the first to undo. */
  private isStepNewer = false;

  constructor(private readonly shell: Shell) {
    const {userRules, field} = shell;
    this.jobs = new Jobs((progress) => shell.showProgress(progress));
    this.document = new Document(this.jobs, userRules, {
      changed: (isOther) => this.refresh(isOther),
      hasSteps: () => this.history.can('undo'),
    });
    this.commands = new ListCommands(this.document, userRules, this.history, (row, question) =>
      this.pages?.reveal(row, question),
    );
    const {document, jobs, history, commands} = this;
    this.files = new WindowFiles(shell, {
      ...{document, jobs, history, commands},
      focusMain: () => this.focusMain(),
      prepare: () => !this.pages && this.refresh(false),
    });
    this.transfers = new Transfers(shell, document, {
      jobs,
      section: () => this.section,
      read: (text) => this.files.opening.readPasted(text),
      mayDiscard: () => this.files.saving.mayDiscard(),
      add: (names) => this.add(names),
      setTexts: (row, texts) => commands.setTexts(row, texts),
      showField: () => this.showField(),
    });
    this.language = new ListLanguage(shell, document);
    this.extendField();
    this.unsubscribe = userRules.answers.subscribe(() => field.reformat());
    field.entry.connect('changed', () => (this.isStepNewer = false));
  }

  async run(command: Command): Promise<unknown> {
    const {shell, transfers, document} = this;
    const {opening, saving} = this.files;
    if (command === 'undo' || command === 'redo') return this.history.undoOrRedo(command);
    await this.settle();
    const filter = (name: TableFilter) => (): void =>
      this.show('table', (pages) => (pages.table.tools.filter = name));
    const handlers: Record<typeof command, () => unknown> = {
      new: async () => (await saving.mayDiscard()) && document.clear(),
      open: () => opening.chooseAndOpen(),
      reload: () => opening.reload(),
      save: () => document.draft && saving.save(),
      'save-as': () => document.draft && saving.saveAs(),
      reading: () => opening.changeReading(shell.userRules.language),
      paste: async () => transfers.paste(await pastedText(shell.field)),
      'copy-all': () => transfers.copyAll(),
      'focus-field': () => this.showField(),
      'focus-list': () => this.pages?.focusMain(),
      questions: () => this.show('questions'),
      table: () => this.show('table'),
      search: () => (this.show('table'), this.pages!.table.focusSearch()),
      'filter-all': filter('all'),
      'filter-changed': filter('changed'),
      'filter-unusual': filter('unusual'),
      'filter-edited': filter('edited'),
      preferences: () => shell.dialogs.present(new Preferences(shell.userRules)),
      shortcuts: () => showShortcuts(shell.dialogs),
      guide: () => showGuide(shell.dialogs),
      about: () => showAbout(shell.dialogs),
    };
    return handlers[command]();
  }

  async open(file: Gio.File): Promise<void> {
    await this.settle();
    await this.files.opening.open(file);
  }

  add(names: readonly NewName[]): Promise<void> {
    return this.commands.add(() => this.section, names);
  }

  /** The field's own steps come first, unless another was taken since. */
  async undoOrRedoInField(way: 'undo' | 'redo'): Promise<void> {
    await this.history.settle();
    const isHistoryFirst = this.isStepNewer && this.history.can(way);
    if (!isHistoryFirst && this.shell.field.formatting[way]()) return;
    await this.history.undoOrRedo(way);
    // A further Undo goes on with the typing.
    this.isStepNewer = way === 'redo';
  }

  /** `part` is the cell in hand. */
  async remember(name: string, part = name): Promise<void> {
    const spelling = await askWhom(this.shell.dialogs, this.shell.fieldRules.rules, name, part);
    if (spelling !== undefined) await this.commands.remember(spelling);
  }

  async applyRules(): Promise<void> {
    await Promise.all([this.document.review(), this.files.applyPreferences()]);
  }

  setWidth(width: Width): void {
    this.width = width;
    this.pages?.setWidth(width);
  }

  /** False if nothing is being read. */
  cancelReading(): boolean {
    return this.jobs.cancelReading();
  }

  async mayClose(): Promise<boolean> {
    await Promise.all([this.jobs.finish(), this.settle()]);
    return this.files.mayClose();
  }

  dismantle(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.unsubscribe();
    this.files.dismantle();
    this.pages?.dismantle();
  }

  private get section(): number {
    return this.pages?.table.tools.section ?? 0;
  }

  private extendField(): void {
    const {field, fieldRules, userRules} = this.shell;
    const answers = (): KnownAnswers => userRules.answers.known();
    const listener = {
      use: (name: string) => field.showExactly(name),
      remember: (name: string) => this.shell.attempt(this.remember(name)),
    };
    field.extend({
      advice: new Advice(listener, answers),
      withAnswers: (formatter) => withKnownAnswers(formatter, fieldRules.rules, answers),
      isAddressList: (text) => parseAddressList(text) !== undefined,
    });
  }

  /** Lets what the user has begun take effect. */
  private settle(): Promise<void> {
    this.pages?.table.finishEditing();
    return this.history.settle();
  }

  private focusMain(): void {
    if (this.document.source) this.pages?.focusMain();
    else this.shell.field.entry.grab_focus_without_selecting();
  }

  private showField(): void {
    if (this.pages) this.pages.showField();
    else this.shell.field.entry.grab_focus();
  }

  private show(page: Page, prepare?: (pages: ListPages) => void): void {
    const pages = this.pages!;
    pages.page = page;
    prepare?.(pages);
    pages.focusMain();
  }

  private async rememberCell({row, place, isWhole}: Target): Promise<void> {
    await this.history.settle();
    const {cells, name} = viewOf(this.document.draft!, row, (_cell, at) => at === place);
    const part = isWhole || !name.includes(cells[place]!) ? spoken(name) : cells[place]!.after;
    if (name.length > 0) await this.remember(spoken(name), part);
  }

  private makePages(): ListPages {
    const {commands, shell} = this;
    const pages: ListPages = new ListPages(shell, this.document, {
      answer: (read) => shell.attempt(commands.answer(read)),
      edit: (row, place) => {
        pages.page = 'table';
        pages.table.showRow(row, true, place);
        pages.table.edit();
      },
      chooseColumns: (sections) => shell.attempt(commands.chooseColumns(sections)),
      setTexts: (row, texts) => shell.attempt(commands.setTexts(row, texts)),
      switch: (target) => shell.attempt(commands.switch(target)),
      revert: (target) => shell.attempt(commands.revert(target)),
      remove: (target) => shell.attempt(commands.remove(target)),
      remember: (target) => shell.attempt(this.rememberCell(target)),
    });
    pages.setWidth(this.width);
    return pages;
  }

  private refresh(isOther: boolean): void {
    if (this.isClosed) return;
    const {draft, source, file, isUnsaved} = this.document;
    const name = file ? displayName(file) : draft && _('New List');
    this.shell.setTitle(name ? `${isUnsaved ? '• ' : ''}${name}` : 'Nameify');
    const hasRows = (draft?.findings.tally.count('all') ?? 0) > 0;
    this.shell.enable(
      commandsFor({
        draft: draft !== null,
        room: draft?.table.canResize ?? true,
        rows: hasRows,
        pages: source !== null,
      }),
    );
    if (isOther) this.history.clear();
    this.files.follow(isOther);
    this.language.follow(isOther);
    (this.pages ??= this.makePages()).refresh(isOther);
  }

  /** A toast speaks of the last step only, so it goes when that is undone or another is taken. */
  private announce({news}: Step): void {
    const {shell, history} = this;
    shell.toaster.dismiss();
    this.files.follow(false);
    this.isStepNewer = true;
    if (news) shell.toaster.show(news, () => shell.attempt(history.undoOrRedo('undo')));
  }

  private announceUndone(step?: Step): void {
    this.shell.toaster.dismiss();
    this.files.follow(false);
    if (step?.undoneNews) this.shell.toaster.show(step.undoneNews);
  }
}
