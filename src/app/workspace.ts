import type Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import {_} from '../i18n.js';
import type {Filter} from '../lists/review/tally.js';
import {showAbout} from './preferences/about.js';
import type {BusyBar} from './widgets/busy-bar.js';
import {Document, displayName} from './files/document.js';
import {FileCommands} from './files/file-commands.js';
import {Jobs} from './widgets/jobs.js';
import {type CommandHost, ListCommands} from './list-commands.js';
import {ListPane} from './table/list-pane.js';
import {Preferences} from './preferences/preferences.js';
import {showShortcuts} from './preferences/shortcuts-window.js';
import type {UserRules} from '../storage/user-rules.js';
import {hasFocusWithin} from './widgets/widgets.js';
import type {Window} from './window.js';

/** All that a window does beyond its name field. It is loaded once the window is on screen. */
export class Workspace implements CommandHost {
  readonly userRules: UserRules;
  readonly jobs: Jobs;
  readonly document: Document;
  readonly files: FileCommands;
  readonly commands = new ListCommands(this);
  private pane: ListPane | undefined;
  private readonly emptyPage: Adw.Bin['child'];

  constructor(
    readonly window: Window,
    private readonly slot: Adw.Bin,
    busy: BusyBar,
  ) {
    this.userRules = window.userRules;
    this.emptyPage = slot.child;
    this.jobs = new Jobs((progress) => busy.follow(progress));
    this.document = new Document(this.jobs, this.userRules, () => this.refresh());
    this.files = new FileCommands(window, this.document, (text) => window.toast(text));
    window.filter.connect('notify::state', () => this.refresh());
  }

  showRow(row: number, isNew: boolean): void {
    if (isNew) this.window.filter.change_state(GLib.Variant.new_string('all'));
    this.pane?.list.goTo(row * this.document.draft!.columns.length, hasFocusWithin(this.pane));
  }

  focusList(): void {
    this.pane?.list.goTo(0, true);
  }

  show(dialog: 'preferences' | 'shortcuts' | 'about'): void {
    if (dialog === 'preferences') new Preferences(this.window, this.userRules).present();
    else (dialog === 'shortcuts' ? showShortcuts : showAbout)(this.window);
  }

  dismantle(): void {
    this.pane?.list.dismantle();
  }

  private refresh(): void {
    const {window, slot} = this;
    const {draft, file, isUnsaved} = this.document;
    const name = file ? displayName(file) : draft && _('New List');
    window.title = name ? `${isUnsaved ? '• ' : ''}${name}` : 'Nameify';
    window.enableActions();

    const hadFocus = hasFocusWithin(slot);
    const hadRow = this.pane?.list.focused !== undefined;
    const filter = window.filter.get_state()!.get_string()[0] as Filter;
    if (draft) (this.pane ??= new ListPane(this.commands)).display(draft, filter);
    else this.pane?.list.clear();
    slot.child = draft ? this.pane! : this.emptyPage;
    const ranOut = hadRow && !draft?.tally.counts[filter];
    if (ranOut || (hadFocus && !hasFocusWithin(slot)))
      window.field.entry.grab_focus_without_selecting();
  }
}
