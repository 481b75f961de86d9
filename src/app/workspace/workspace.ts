import type Gio from 'gi://Gio?version=2.0';
import {_} from '../../i18n.js';
import type {NewName} from '../../lists/draft/changes.js';
import {FieldCommands} from './field-commands.js';
import {findDuplicates} from '../duplicates/find-duplicates.js';
import {Document} from '../files/document.js';
import {displayName} from '../files/file-names.js';
import {History, type Step} from './history.js';
import {ListCommands} from './list-commands.js';
import {ListLanguage} from './list-language.js';
import {ListPages, type Page} from './list-pages.js';
import {showAbout} from '../preferences/about.js';
import {showGuide} from '../preferences/guide.js';
import {Preferences} from '../preferences/preferences.js';
import {showShortcuts} from '../preferences/shortcuts-window.js';
import {type Command, type Shell, commandsFor} from './shell.js';
import {addNameColumns} from '../split/add-name-columns.js';
import type {TableFilter} from '../table/table-tools.js';
import {Transfers} from './transfers.js';
import type {Width} from '../widgets/breakpoint-layout.js';
import {pastedText} from '../widgets/clipboard.js';
import {Jobs} from '../widgets/jobs.js';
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
  readonly fieldCommands: FieldCommands;
  /** Made for the first list. */
  private pages: ListPages | undefined;
  private width: Width = 'wide';
  private isClosed = false;

  constructor(private readonly shell: Shell) {
    const {userRules} = shell;
    this.jobs = new Jobs((progress) => shell.frame.busy.follow(progress));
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
      dialogs: shell.dialogs,
      section: () => this.section,
      read: (text) => this.files.opening.readPasted(text),
      mayDiscard: () => this.files.saving.mayDiscard(),
      add: (names) => this.add(names),
      setTexts: (row, texts) => commands.setTexts(row, texts),
      showField: () => this.showField(),
    });
    this.language = new ListLanguage(shell, document);
    this.fieldCommands = new FieldCommands(shell, history, commands);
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
      'unsaved-work': () => this.files.offerUnsavedWork(),
      reload: () => opening.reload(),
      save: () => document.draft && saving.save(),
      'save-as': () => document.draft && saving.saveAs(),
      reading: () => opening.changeReading(shell.userRules.language),
      paste: async () => transfers.paste(await pastedText(shell.field)),
      'copy-all': () => transfers.copyAll(),
      'name-columns': () =>
        addNameColumns({
          dialogs: shell.dialogs,
          work: (work) => document.inspect(work),
          setNewColumns: async (columns) => {
            await this.commands.setNewColumns(columns);
            document.promote();
          },
        }),
      duplicates: () =>
        findDuplicates({
          answers: shell.userRules.answers,
          toaster: shell.toaster,
          inspect: (work, title) => document.inspect(work, title),
          edit: (work) => document.edit(work),
          showQuestion: (key) => {
            document.promote();
            this.show('questions', (pages) => pages.questions.showTopic(key));
          },
        }),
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
    this.fieldCommands.dismantle();
    this.files.dismantle();
    this.pages?.dismantle();
  }

  private get section(): number {
    return this.pages?.table.tools.section ?? 0;
  }

  /** Ends any edit of a cell, and waits for the steps that are under way. */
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
      remember: (target) =>
        shell.attempt(this.fieldCommands.rememberCell(this.document.draft!, target)),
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

  /** A toast is about the last step only, so it goes when that is undone or another is taken. */
  private announce({news}: Step): void {
    const {shell, history} = this;
    shell.toaster.dismiss();
    this.files.follow(false);
    this.fieldCommands.isStepNewer = true;
    if (news) shell.toaster.show(news, () => shell.attempt(history.undoOrRedo('undo')));
  }

  private announceUndone(step?: Step): void {
    this.shell.toaster.dismiss();
    this.files.follow(false);
    if (step?.undoneNews) this.shell.toaster.show(step.undoneNews);
  }
}
