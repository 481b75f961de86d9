import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/name-field.ui';
import {toOffset} from '../../editing/offsets.js';
import {type FormatterHandle, attachFormatter} from '../../entry/attach-formatter.js';
import {_, fill} from '../../i18n.js';
import type {NewName} from '../../lists/draft/changes.js';
import {excerpt} from '../../messages/printable.js';
import {personName} from '../../names/formatters.js';
import {keepAccepted} from '../../names/text/accepted.js';
import type {UserRules} from '../../storage/user-rules.js';
import {onKeys} from '../widgets/actions.js';
import {hasSeveralLines} from '../widgets/clipboard.js';
import {NAME_KEYS, WINDOW_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {templateOf} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';
import type {Advice, FieldState} from './advice.js';
import {Refusals} from './refusals.js';

export interface NameFieldListener {
  remember(name: string): void;
  /** Text of several lines goes here rather than into the field. */
  lines(text: string): void;
  /** The field's keys for undo and redo. */
  undoOrRedo(way: 'undo' | 'redo'): void;
}

/** The live field, with Keep as Typed and what it refused. */
export class NameField extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyNameField',
        Template: templateOf(template),
        Children: ['entry', 'options'],
        InternalChildren: ['keep', 'notes', 'refusal', 'refused', 'put_back'],
      },
      this,
    );
  }

  declare readonly entry: Gtk.Entry;
  declare readonly options: Gtk.Box;
  declare private readonly _keep: Gtk.CheckButton;
  declare private readonly _notes: Gtk.Box;
  declare private readonly _refusal: Gtk.Box;
  declare private readonly _refused: Gtk.Label;
  declare private readonly _put_back: Gtk.Button;
  declare formatting: FormatterHandle;
  declare private userRules: UserRules;
  private readonly refusals = new Refusals();
  private advice: Advice | undefined;

  setUp(userRules: UserRules, listener: NameFieldListener): void {
    const {entry} = this;
    this.userRules = userRules;
    this.options.set_layout_manager(new WrapLayout());
    // Connected first, so that it sees the line breaks before the formatter makes spaces of them.
    entry.get_delegate()!.connect('insert-text', (text: Gtk.Editable, inserted: string) => {
      if (!hasSeveralLines(inserted)) return;
      GObject.signal_stop_emission_by_name(text, 'insert-text');
      listener.lines(inserted);
    });
    this.formatting = attachFormatter(entry, personName(userRules.options), {
      onRefused: (text, reason) => reason === 'formatter' && this.noteRefusal(text),
    });
    onKeys(
      this,
      {
        [triggerOf(NAME_KEYS.keep)]: () => this._keep.set_active(!this._keep.active),
        [triggerOf(NAME_KEYS.switch)]: () => this.advice?.useOther(),
        [triggerOf(NAME_KEYS.remember)]: () =>
          void (this.finished !== '' && listener.remember(this.finished)),
        [triggerOf(WINDOW_KEYS['win.undo'])]: () => listener.undoOrRedo('undo'),
        [triggerOf(WINDOW_KEYS['win.redo'])]: () => listener.undoOrRedo('redo'),
      },
      Gtk.PropagationPhase.CAPTURE,
    );
    this._keep.connect('toggled', () => {
      this.formatting.enabled = !this._keep.active;
      this.refresh();
    });
    this._put_back.connect('clicked', () =>
      this.showExactly(userRules.rules.format(this.refusals.restored())),
    );
    entry.connect('changed', () => this.refresh());
  }

  /** The name as it would be stored: without stray spaces, and no longer taken as half typed. */
  get finished(): string {
    return this.formatting.value.trim();
  }

  /** Empties the field, and gives the name that it held, if any. */
  take(): NewName | undefined {
    const name = {typed: keepAccepted(this.formatting.typed).trim(), shown: this.finished};
    this.showExactly('');
    return name.shown === '' ? undefined : name;
  }

  /** Adds the part that judges the name, which is loaded only once the window shows. */
  setAdvice(advice: Advice): void {
    this._notes.append((this.advice = advice));
    this.refresh();
  }

  /** Call this when the user has other rules. */
  reformat(): void {
    this.formatting.formatter = personName(this.userRules.options);
    this.refresh();
  }

  /** Shows `name` letter for letter, to be typed on from its end. */
  showExactly(name: string): void {
    this.refusals.clear();
    this.formatting.load(name);
    this.refresh();
    this.entry.grab_focus_without_selecting();
    this.entry.set_position(-1);
  }

  private refresh(): void {
    const {typed} = this.formatting;
    this.refusals.follow(typed);
    if (typed === '') this.refusals.clear();
    this.showRefusals();
    const state: FieldState = {typed, name: this.finished, rules: this.userRules.rules};
    this.advice?.follow(state);
  }

  private noteRefusal(text: string): void {
    const {entry, formatting} = this;
    // The shown text is shorter than the typed one by what was dropped from it.
    const isForgotten = formatting.typed.length - entry.text!.length < text.length;
    this.refusals.follow(formatting.typed);
    this.refusals.add(text, toOffset(entry.text!, entry.get_position()), isForgotten);
    this.showRefusals();
  }

  private showRefusals(): void {
    const text = excerpt(this.refusals.characters);
    this._refusal.visible = text !== '';
    // Translators: {text} is what the user typed, such as a digit.
    this._refused.label = fill(_('“{text}” was left out: it is unusual in a name.'), {text});
  }
}
