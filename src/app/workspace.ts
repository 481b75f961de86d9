import type Gio from 'gi://Gio?version=2.0';
import {_} from '../i18n.js';
import type {NewName} from '../lists/review/changes.js';
import {spoken, viewOf} from '../lists/review/person-view.js';
import {Advice} from './field/advice.js';
import {Document} from './files/document.js';
import {FileCommands} from './files/file-commands.js';
import {displayName} from './files/file-names.js';
import {FileWatch} from './files/file-watch.js';
import {ReadingDialog} from './files/reading-dialog.js';
import {History, type Step} from './history.js';
import {ListCommands} from './list-commands.js';
import {ListPages, type Page} from './list-pages.js';
import {showAbout} from './preferences/about.js';
import {askWhom} from './preferences/ask-whom.js';
import {showGuide} from './preferences/guide.js';
import {Preferences} from './preferences/preferences.js';
import {showShortcuts} from './preferences/shortcuts-window.js';
import type {Command, Shell} from './shell.js';
import type {Target} from './table/row-actions.js';
import type {TableFilter} from './table/table-tools.js';
import {linesOf, namesToCopy} from './transfers.js';
import {Banner} from './widgets/banner.js';
import type {Width} from './widgets/breakpoint-layout.js';
import {copyText, hasSeveralLines, pastedText} from './widgets/clipboard.js';
import {Jobs} from './widgets/jobs.js';

/** All that a window does beyond its name field. It is loaded once the window is on screen. */
export class Workspace {
  readonly document: Document;
  private readonly jobs: Jobs;
  private readonly history = new History((taken) => this.followHistory(taken));
  private readonly commands: ListCommands;
  private readonly files: FileCommands;
  private readonly banner = new Banner();
  private readonly watch = new FileWatch(() => this.shell.attempt(this.checkFile()));
  /** Made for the first list. */
  private pages: ListPages | undefined;
  private width: Width = 'wide';
  private isClosed = false;
  /** Whether a step was taken since the field last changed, and so is the first to undo. */
  private isStepNewer = false;

  constructor(private readonly shell: Shell) {
    const {userRules, dialogs, field} = shell;
    this.jobs = new Jobs((progress) => shell.showProgress(progress));
    this.document = new Document(this.jobs, userRules, (isOther) => this.refresh(isOther));
    this.commands = new ListCommands(this.document, userRules, this.history, (row, question) =>
      this.pages?.reveal(row, question),
    );
    this.files = new FileCommands(this.document, {
      dialogs,
      toast: (text) => shell.toaster.show(text),
      takeGuesses: () => this.commands.takeGuesses(),
    });
    shell.addBanner(this.banner);
    field.setAdvice(
      new Advice({
        use: (name) => field.showExactly(name),
        remember: (name) => shell.attempt(this.remember(name)),
      }),
    );
    field.entry.connect('changed', () => (this.isStepNewer = false));
  }

  async run(command: Command): Promise<unknown> {
    const {shell, files, document} = this;
    if (command === 'undo' || command === 'redo') return this.history.travel(command);
    await this.settle();
    const filter = (name: TableFilter) => (): void =>
      this.show('table', (pages) => (pages.table.tools.filter = name));
    const handlers: Record<typeof command, () => unknown> = {
      new: async () => (await files.mayDiscard()) && document.clear(),
      open: () => files.chooseAndOpen(),
      reload: () => files.reload(),
      save: () => document.draft && files.save(),
      'save-as': () => document.draft && files.saveAs(),
      reading: () => this.changeReading(),
      paste: async () => this.paste(await pastedText(shell.field)),
      'copy-all': () => this.copyAll(),
      'focus-field': () => (this.pages ? this.pages.showField() : shell.field.entry.grab_focus()),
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
    await this.files.open(file);
  }

  add(names: readonly NewName[]): Promise<void> {
    return this.commands.add(() => this.pages?.table.tools.section ?? 0, names);
  }

  /** Lines join the list on show. A table has columns of its own, and so takes its place. */
  async paste(text: string): Promise<void> {
    const {document, files, shell} = this;
    if (!hasSeveralLines(text)) {
      this.pages?.showField();
      if (shell.field.get_mapped()) shell.field.entry.get_delegate()!.emit('paste-clipboard');
      return;
    }
    const source = await files.readPasted(text);
    if (!source) return;
    const {draft} = document;
    const lines = draft?.sections.some(({nameColumns}) => nameColumns.length > 0)
      ? linesOf(source.table)
      : undefined;
    if (!lines) return (await files.mayDiscard()) ? document.use(source) : undefined;
    if (!draft!.table.canResize) return shell.toaster.show(_('Rows cannot be added to a workbook'));
    await this.add(lines);
    // Pasted names may raise questions, which a list of typed names has no room for.
    if (!document.source) document.promote();
  }

  /** The field's own steps come first, unless another was taken since. */
  async travelFromField(way: 'undo' | 'redo'): Promise<void> {
    await this.history.settle();
    const isHistoryFirst = this.isStepNewer && this.history.can(way);
    if (!isHistoryFirst && this.shell.field.formatting[way]()) return;
    await this.history.travel(way);
    this.isStepNewer = way === 'undo' ? false : this.isStepNewer;
  }

  /** `part` is the cell in hand. */
  async remember(name: string, part = name): Promise<void> {
    const spelling = await askWhom(this.shell.dialogs, this.shell.userRules.rules, name, part);
    if (spelling !== undefined) await this.commands.remember(spelling);
  }

  applyRules(): Promise<void> {
    this.pages?.languages.refresh();
    return this.document.review();
  }

  setWidth(width: Width): void {
    this.width = width;
    this.pages?.setWidth(width);
  }

  async mayClose(): Promise<boolean> {
    await Promise.all([this.jobs.settle(), this.settle()]);
    return this.files.mayDiscard();
  }

  dismantle(): void {
    this.isClosed = true;
    this.watch.follow(null);
    this.pages?.dismantle();
  }

  /** Lets what the user has begun take effect. */
  private settle(): Promise<void> {
    this.pages?.table.finishEditing();
    return this.history.settle();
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

  private async copyAll(): Promise<void> {
    const {text, news} = await namesToCopy(this.document.draft!, this.jobs);
    copyText(this.shell.field, text);
    this.shell.toaster.show(news);
  }

  private async changeReading(): Promise<void> {
    const {source, draft} = this.document;
    const dialog = new ReadingDialog({source: source!, sections: draft!.sections}, this.document);
    this.shell.dialogs.present(dialog);
    const chosen = await dialog.outcome;
    if (!chosen || this.document.draft !== draft) return;
    if (chosen.source === source) await this.document.review(chosen.sections);
    else if (await this.files.mayStartAgain(_('_Apply')))
      await this.document.use(chosen.source, chosen.sections);
  }

  private async checkFile(): Promise<void> {
    const fate = await this.document.fate();
    if (fate === 'changed')
      this.banner.announce(_('Another program has changed this file.'), _('_Reload'), 'win.reload');
    else if (fate === 'gone')
      this.banner.announce(
        _('This file has been moved or deleted.'),
        _('Save _As…'),
        'win.save-as',
      );
    else this.banner.visible = false;
  }

  private makePages(): ListPages {
    const {commands, shell} = this;
    const pages: ListPages = new ListPages(shell, this.document, {
      answer: (read) => shell.attempt(commands.answer(read)),
      edit: (row, isWanted) => {
        pages.page = 'table';
        pages.table.showRow(row, true, this.document.draft!.cells(row).findIndex(isWanted));
        pages.table.edit();
      },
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
    const [hasDraft, hasPages] = [draft !== null, source !== null];
    this.shell.enable({
      new: hasDraft,
      save: hasDraft,
      'save-as': hasDraft,
      'focus-list': hasDraft,
      reload: file !== null,
      'copy-all': (draft?.findings.tally.count('all') ?? 0) > 0,
      reading: hasPages,
      questions: hasPages,
      table: hasPages,
      search: hasPages,
      'filter-all': hasPages,
      'filter-changed': hasPages,
      'filter-unusual': hasPages,
      'filter-edited': hasPages,
    });
    if (isOther) {
      this.history.clear();
      this.banner.visible = false;
    }
    this.watch.follow(file);
    (this.pages ??= this.makePages()).refresh(isOther);
  }

  /** A toast speaks of the last step only, so it goes when that is undone or another is taken. */
  private followHistory(taken?: Step): void {
    const {shell, history} = this;
    // Undo stays enabled: its key may come while the step is still being taken.
    shell.enable({redo: history.can('redo')});
    shell.toaster.dismiss();
    if (taken) this.isStepNewer = true;
    if (taken?.news) shell.toaster.show(taken.news, () => shell.attempt(history.travel('undo')));
  }
}
