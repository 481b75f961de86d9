import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import {finish, isComplete, load, undoOrRedo, valueOf} from '../editing/editor.js';
import {type Formatter, isText} from '../editing/formatter.js';
import type {Attachment} from './attachment.js';
import {hasNotifyHandlers} from './signals.js';
import {freeTypeName} from './workarounds/bundled-copies.js';

export interface FormatterOptions {
  /** Called, after the error bell, with what the user typed, pasted or dropped in vain. */
  readonly onRefused?: (text: string, reason: 'formatter' | 'max-length') => void;
  /** Whether an entry that is left with an incomplete text is marked as an error, until it is mended. */
  readonly markInvalid?: boolean;
}

export interface HandleMembers {
  /** The text as the user typed it. */
  readonly typed: string;
  /** What to store, such as the finished name or an ISO date. Setting another value loads it. */
  value: string;
  /** False unless a pattern, number, date or time is whole and valid. */
  readonly complete: boolean;
  /** While false, the entry shows the text as typed and refuses nothing. */
  enabled: boolean;
  /** Setting it formats the typed text anew, and keeps the history. */
  formatter: Formatter;
  /** Shows a stored value, a name just as it is, and leaves nothing to undo. */
  load(text: string): void;
  /** Takes the text as all that will be typed, as Enter and leaving do. It is one step to undo. */
  finish(): void;
  /** Returns whether there was a step to undo. */
  undo(): boolean;
  /** Returns whether there was a step to redo. */
  redo(): boolean;
  /** Makes the entry a plain one again, with the text that it shows. */
  detach(): void;
}

export function checked(formatter: Formatter): Formatter {
  if (typeof formatter === 'function') return formatter;
  throw new TypeError('A formatter must be a function from string to string, such as personName()');
}

const {READABLE, READWRITE, EXPLICIT_NOTIFY} = GObject.ParamFlags;

/** Its methods are bound, so that a program can pass one on as a callback. */
export class Handle extends GObject.Object implements HandleMembers {
  static {
    const {ParamSpec} = GObject;
    const Properties = {
      value: ParamSpec.string('value', 'Value', 'What to store', READWRITE | EXPLICIT_NOTIFY, ''),
      complete: ParamSpec.boolean(
        'complete',
        'Complete',
        'Whether the value is whole',
        READABLE,
        true,
      ),
    };
    GObject.registerClass({GTypeName: freeTypeName('NameifyFormatterHandle'), Properties}, this);
  }

  private isEnabled = true;
  /** The properties as listeners last heard of them; undefined until there is a listener. */
  private notified?: {value: string; complete: boolean};

  constructor(
    private readonly attachment: Attachment,
    private readonly text: Gtk.Text,
    private current: Formatter,
  ) {
    super();
    attachment.beforeChange = () => this.watchForListeners();
  }

  get typed(): string {
    return this.attachment.read().field.typed;
  }

  get value(): string {
    return valueOf(this.attachment.read(), this.attachment.rules);
  }

  set value(value: string | null) {
    // A binding sends our own value back, perhaps while the user is still typing.
    if ((value ?? '') !== this.value) this.load(value ?? '');
  }

  get complete(): boolean {
    return isComplete(this.attachment.read(), this.attachment.rules);
  }

  get enabled(): boolean {
    return this.isEnabled;
  }

  set enabled(isEnabled: boolean) {
    this.isEnabled = isEnabled;
    this.reformat();
  }

  get formatter(): Formatter {
    return this.current;
  }

  set formatter(formatter: Formatter) {
    this.current = checked(formatter);
    this.reformat();
  }

  readonly load = (text: string): void => {
    if (!isText(text))
      throw new TypeError('load() needs a string, with no null character or lone surrogate');
    if (!this.attachment.change((_old, rules) => load(text, rules))) this.text.set_text(text);
    this.notifyChanges();
  };

  readonly finish = (): void => void this.attachment.change(finish);
  readonly undo = (): boolean => this.step('undo');
  readonly redo = (): boolean => this.step('redo');

  readonly detach = (): void => {
    this.watchForListeners();
    this.attachment.detach();
    this.notifyChanges();
  };

  private step(way: 'undo' | 'redo'): boolean {
    const {attachment, text} = this;
    return text.get_editable() && attachment.change((from, rules) => undoOrRedo(from, way, rules));
  }

  private reformat(): void {
    this.attachment.use(this.isEnabled ? this.current : null);
    this.notifyChanges();
  }

  /** A name's value costs as much as a key does, so it is followed only once somebody listens. */
  private watchForListeners(): void {
    const {connections, editor, rules} = this.attachment;
    if (this.notified || !hasNotifyHandlers(this) || !connections.active) return;
    this.notified = {value: valueOf(editor, rules), complete: isComplete(editor, rules)};
    connections.connect(this.text, 'changed', () => this.notifyChanges());
  }

  private notifyChanges(): void {
    const {notified} = this;
    if (!notified) return;
    const now = (this.notified = {value: this.value, complete: this.complete});
    if (now.value !== notified.value) this.notify('value');
    if (now.complete !== notified.complete) this.notify('complete');
  }
}
