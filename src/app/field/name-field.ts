import GObject from 'gi://GObject?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/name-field.ui';
import {type FormatterHandle, attachFormatter} from '../../entry/attach-formatter.js';
import {_, fill} from '../../i18n.js';
import {MAX_NAME_LENGTH} from '../../lists/layout/not-a-name.js';
import {excerpt} from '../../messages/printable.js';
import {describeWarning} from '../../messages/warnings.js';
import {keepAccepted} from '../../names/text/accepted.js';
import {explain} from '../../names/explain.js';
import type {NamePart, NameRules} from '../../names/rules.js';
import {addActions, bindKeys} from '../widgets/actions.js';
import {Alternatives} from './alternatives.js';
import {hasSeveralLines} from '../widgets/clipboard.js';
import {FIELD_KEYS} from '../widgets/shortcuts.js';
import {templateOf} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';

export interface NameFieldListener {
  teach(spelling: string): void;
  /** If given, text of several lines goes here rather than into the field. */
  lines?(text: string): void;
}

/** The live field, with Keep as Typed, the reason for a refusal, and other spellings. */
export class NameField extends Gtk.Box {
  static {
    GObject.type_ensure(Alternatives.$gtype);
    GObject.registerClass(
      {
        GTypeName: 'NameifyNameField',
        Template: templateOf(template),
        Children: ['entry', 'options'],
        InternalChildren: ['copy', 'add', 'keep', 'note', 'offers', 'alternatives', 'teach'],
        Signals: {edited: {}},
      },
      this,
    );
  }

  declare readonly entry: Gtk.Entry;
  declare readonly options: Gtk.Box;
  declare private readonly _copy: Gtk.Button;
  declare private readonly _add: Gtk.Button;
  declare private readonly _keep: Gtk.CheckButton;
  declare private readonly _note: Gtk.Label;
  declare private readonly _offers: Gtk.Box;
  declare private readonly _alternatives: Alternatives;
  declare private readonly _teach: Gtk.Button;
  declare formatting: FormatterHandle;
  /** Asked only when there is text, since preparing rules would slow the start. */
  declare private source: {readonly rules: NameRules};
  private part: NamePart = 'full';
  /** Whether Keep as Typed is on for this one name, rather than by the user's wish. */
  private keptForNow = false;

  setUp(source: NameField['source'], listener: NameFieldListener, part?: NamePart): void {
    const {entry} = this;
    [this.source, this.part] = [source, part ?? 'full'];
    this._copy.visible = this._add.visible = listener.lines !== undefined;
    if (listener.lines) entry.get_parent()!.add_css_class('linked');
    this._offers.set_layout_manager(new WrapLayout());
    // Connected first, so that it sees the line breaks before the formatter makes spaces of them.
    entry.get_delegate()!.connect('insert-text', (text: Gtk.Editable, inserted: string) => {
      if (!listener.lines || !hasSeveralLines(inserted)) return;
      GObject.signal_stop_emission_by_name(text, 'insert-text');
      listener.lines(inserted);
    });
    this.formatting = attachFormatter(
      entry,
      (typed) => typed && source.rules.live(typed, this.part),
      {
        onRefused: (text, reason) => this.explainRefusal(text, reason),
      },
    );

    const group = new Gio.SimpleActionGroup();
    const {teach} = addActions(group, {
      keep: () => (this._keep.active = !this._keep.active),
      teach: () => this.finished !== '' && listener.teach(this.finished),
    });
    this.insert_action_group('field', group);
    bindKeys(this, FIELD_KEYS, Gtk.ShortcutScope.MANAGED);
    // Not by action name: in GTK 4.8 a child misses a group that its parent gains after it.
    this._teach.connect('clicked', () => teach.activate(null));
    this._keep.connect('toggled', () => {
      this.keptForNow = false;
      this.formatting.enabled = !this._keep.active;
      this.refresh();
    });
    this._alternatives.connect('chosen', (_box: Alternatives, other: string) => {
      this.showExactly(other);
      entry.grab_focus_without_selecting();
    });
    entry.connect('changed', () => this.refresh());
  }

  get isKept(): boolean {
    return this._keep.active;
  }

  /** What the user typed, less what was refused. */
  get accepted(): string {
    return this.isKept ? this.entry.text!.trim() : keepAccepted(this.formatting.typed).trim();
  }

  /** The name as it would be stored: without stray spaces, and no longer taken as half typed. */
  get finished(): string {
    return this.isKept ? this.accepted : this.source.rules.format(this.accepted, this.part);
  }

  /** Call this when the source has other rules. */
  reformat(): void {
    const {formatter} = this.formatting;
    this.formatting.formatter = formatter;
    this.refresh();
  }

  /** Shows `name` letter for letter, turning on Keep as Typed if the rules would alter it. */
  showExactly(name: string): void {
    const [{rules}, part] = [this.source, this.part];
    const isAltered = rules.live(name, part) !== name || rules.format(name, part) !== name;
    if (this.keptForNow || !this.isKept) {
      this._keep.active = isAltered;
      this.keptForNow = isAltered;
    }
    this.entry.set_text(name);
    this.entry.set_position(-1);
  }

  /** Starts afresh with `name`, leaving nothing to undo. */
  reset(name = ''): void {
    this.entry.enable_undo = false;
    this.showExactly(name);
    this.entry.enable_undo = true;
  }

  private refresh(): void {
    const {source, part} = this;
    const shown = this.entry.text!.trim().replace(/\s+/g, ' ');
    const review =
      shown !== '' && shown.length <= MAX_NAME_LENGTH
        ? explain(this.accepted, source.rules.knowledge, part)
        : undefined;
    const spellings = review ? [review.name, ...review.alternatives] : [];
    this._alternatives.offer(
      shown,
      spellings.filter((other) => other !== shown.normalize()),
    );
    const wouldBeLost = (): boolean =>
      [shown, shown.toLowerCase()].some(
        (text) => source.rules.format(text, part) !== shown.normalize(),
      );
    this._teach.visible = review !== undefined && wouldBeLost();
    this.say(this.isKept ? '' : (review?.warnings ?? []).map(describeWarning).join(' '));
    this.emit('edited');
  }

  private explainRefusal(text: string, reason: string): void {
    // Translators: {text} is what the user typed, such as a digit.
    const notInNames = _(
      '“{text}” is not usually part of a name. To enter it, turn on Keep as Typed.',
    );
    this.say(
      reason === 'formatter' ? fill(notInNames, {text: excerpt(text)}) : _('The field is full.'),
    );
  }

  private say(note: string): void {
    this._note.label = note;
    this._note.visible = note !== '';
    this._offers.visible = note === '';
  }
}
