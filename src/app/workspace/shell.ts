import type Adw from 'gi://Adw?version=1';
import type Gtk from 'gi://Gtk?version=4.0';
import type {UserRules} from '../../storage/user-rules.js';
import type {FieldRules} from '../field/field-rules.js';
import type {NameField} from '../field/name-field.js';
import type {FoundWork} from '../files/recovery/found-work.js';
import type {StartPage} from '../files/start-page.js';
import type {BusyBar} from '../widgets/busy-bar.js';
import type {Dialogs} from '../widgets/dialogs.js';
import type {Toaster} from '../widgets/toaster.js';

/** The window's actions that the workspace carries out, by what they need. A workbook has no `room` for more rows. */
const NEEDS = {
  nothing: [
    'open',
    'paste',
    'unsaved-work',
    'undo',
    'redo',
    'preferences',
    'shortcuts',
    'guide',
    'about',
  ],
  draft: ['new', 'save', 'save-as', 'focus-list'],
  room: ['focus-field'],
  rows: ['copy-all', 'name-columns', 'duplicates'],
  pages: [
    'reload',
    'reading',
    'questions',
    'table',
    'search',
    'filter-all',
    'filter-changed',
    'filter-unusual',
    'filter-edited',
  ],
} as const;

type Need = keyof typeof NEEDS;
export type Command = (typeof NEEDS)[Need][number];
export const COMMANDS: readonly Command[] = Object.values(NEEDS).flat();

/** The commands to enable. Undo always is, since its key may come while a step is still being taken. */
export function commandsFor(present: Partial<Record<Need, boolean>>): Command[] {
  return Object.entries(NEEDS).flatMap(([need, commands]) =>
    need === 'nothing' || present[need as Need] ? commands : [],
  );
}

/** Where the name field is: `alone` on the start page, `above` typed names, or `adding` to a file's list. */
export type FieldPlace = 'alone' | 'above' | 'adding' | 'hidden';

/** The places in a window for the workspace's widgets. */
export interface Frame {
  readonly header: Adw.HeaderBar;
  readonly openButton: Gtk.Widget;
  readonly startPage: StartPage;
  readonly busy: BusyBar;
  /** Null shows the start page. */
  setContent(content: Gtk.Widget | null): void;
  placeField(place: FieldPlace): void;
  addBanner(banner: Gtk.Widget): void;
  /** Below the toasts, which would cover it. */
  addBottomBar(bar: Gtk.Widget): void;
}

/** What the window offers to the workspace, which fills it. */
export interface Shell {
  readonly userRules: UserRules;
  readonly fieldRules: FieldRules;
  readonly field: NameField;
  readonly frame: Frame;
  readonly dialogs: Dialogs;
  readonly toaster: Toaster;
  /** Whether it is the app's most recently used window, which reports what concerns them all. */
  isInFront(): boolean;
  setTitle(title: string): void;
  /** Asks the desktop to warn before a logout, or no longer to. */
  inhibitLogout(isInhibited: boolean): void;
  /** Takes up unsaved work in a new window. */
  restoreElsewhere(found: FoundWork): void;
  /** Enables these commands, and disables all others. */
  enable(commands: readonly Command[]): void;
  /** Tells the user if the task fails. */
  attempt(task: Promise<unknown>): void;
}
