import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/name-field.ui';
import type {Formatter} from '../../editing/formatter.js';
import {toOffset} from '../../editing/offsets.js';
import {type FormatterHandle, attachFormatter} from '../../entry/attach-formatter.js';
import {_, fill} from '../../i18n.js';
import type {NewName} from '../../lists/draft/changes.js';
import {excerpt} from '../../messages/printable.js';
import {personName} from '../../names/formatters.js';
import {keepAccepted} from '../../names/text/accepted.js';
import {withoutUnrelated} from '../../names/text/unrelated.js';
import {onKeys} from '../widgets/actions.js';
import {hasSeveralLines} from '../widgets/clipboard.js';
import {NAME_KEYS, WINDOW_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {templateOf} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';
import type {Advice, FieldState} from './advice.js';
import type {FieldRules} from './field-rules.js';
import {Refusals} from './refusals.js';

export interface NameFieldListener {
  remember(name: string): void;
  /** Text of several lines, or a pasted list of addresses, goes here rather than into the field. */
  list(text: string): void;
  /** The field's keys for undo and redo. */
  undoOrRedo(way: 'undo' | 'redo'): void;
}

/** What the field gains once the window shows. */
export interface FieldExtras {
  readonly advice: Advice;
  /** Adds the user's answers about single people to a formatter of names. */
  withAnswers(formatter: Formatter): Formatter;
  isAddressList(text: string): boolean;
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
  declare private rules: FieldRules;
  private readonly refusals = new Refusals();
  private extras: FieldExtras | undefined;

  setUp(rules: FieldRules, listener: NameFieldListener): void {
    const {entry} = this;
    this.rules = rules;
    rules.subscribe(() => this.reformat());
    this.options.set_layout_manager(new WrapLayout());
    this.divertLists(listener);
    this.formatting = attachFormatter(entry, personName(rules.options), {
      onRefused: (text, reason) => reason === 'formatter' && this.noteRefusal(text),
    });
    onKeys(
      this,
      {
        [triggerOf(NAME_KEYS.keep)]: () => this._keep.set_active(!this._keep.active),
        [triggerOf(NAME_KEYS.switch)]: () => this.extras?.advice.useOther(),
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
      this.showExactly(rules.rules.format(this.refusals.restored())),
    );
    entry.connect('changed', () => this.refresh());
  }

  /** The name as it would be stored: without stray spaces, and no longer taken as half typed. */
  get finished(): string {
    return this.formatting.value.trim();
  }

  /** Empties the field, and gives the name that it held, if any. */
  take(): NewName | undefined {
    const typed = withoutUnrelated(this.formatting.typed);
    const name = {typed: keepAccepted(typed).trim(), shown: this.finished};
    this.showExactly('');
    return name.shown === '' ? undefined : name;
  }

  extend(extras: FieldExtras): void {
    this.extras = extras;
    this._notes.append(extras.advice);
    this.reformat();
  }

  reformat(): void {
    const formatter = personName(this.rules.options);
    this.formatting.formatter = this.extras?.withAnswers(formatter) ?? formatter;
    this.refresh();
  }

  /** Shows `name` letter for letter, with the caret at its end. */
  showExactly(name: string): void {
    this.refusals.clear();
    this.formatting.load(name);
    this.refresh();
    this.entry.grab_focus_without_selecting();
    this.entry.set_position(-1);
  }

  /** Call this before the formatter is attached, which would make spaces of the line breaks. */
  private divertLists(listener: NameFieldListener): void {
    const text = this.entry.get_delegate()!;
    // The formatter inserts text too, and what was typed key by key stays in the field.
    let isPasting = false;
    text.connect('paste-clipboard', () => (isPasting = true));
    text.connect('insert-text', (_text, inserted: string) => {
      const isList =
        hasSeveralLines(inserted) || (isPasting && this.extras?.isAddressList(inserted));
      isPasting = false;
      if (!isList) return;
      GObject.signal_stop_emission_by_name(text, 'insert-text');
      listener.list(inserted);
    });
  }

  private refresh(): void {
    const {typed} = this.formatting;
    this.refusals.follow(typed);
    if (typed === '') this.refusals.clear();
    this.showRefusals();
    const state: FieldState = {typed, name: this.finished, rules: this.rules.rules};
    this.extras?.advice.follow(state);
  }

  private noteRefusal(text: string): void {
    const {entry, formatting} = this;
    const {typed} = formatting;
    // What is dropped from a paste stays in the typed text, while a refused key does not.
    const isForgotten =
      withoutUnrelated(typed) === typed
        ? typed.length - entry.text!.length < text.length
        : [...text].length === 1 && !typed.includes(text);
    this.refusals.follow(typed);
    this.refusals.add(text, toOffset(entry.text!, entry.get_position()), isForgotten);
    this.showRefusals();
  }

  private showRefusals(): void {
    const text = excerpt(this.refusals.text);
    this._refusal.visible = text !== '';
    // Translators: {text} is what the user typed, such as a digit.
    this._refused.label = fill(_('“{text}” was left out: it is unusual in a name.'), {text});
  }
}
