import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {difference} from '../../editing/edit.js';
import {_, fill} from '../../i18n.js';
import {MAX_NAME_LENGTH} from '../../lists/layout/cells/not-a-name.js';
import {type KnownAnswers, withKnownAnswers} from '../../lists/review/answers.js';
import {excerpt} from '../../messages/printable.js';
import {describeWarning} from '../../messages/warnings.js';
import {explain} from '../../names/explain.js';
import type {NameRules} from '../../names/rules.js';
import {WARNING_SIGN, childrenOf, setAccessibleName} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';

export interface FieldState {
  readonly typed: string;
  /** The finished name. */
  readonly name: string;
  readonly rules: NameRules;
}

export interface AdviceListener {
  use(name: string): void;
  remember(name: string): void;
}

const MAX_SHOWN = 3;
const SHORT_NAME = 14;
const LONGEST_PARTICLE = 3;

/** The words of `other` that differ from `name`, so that a narrow button still shows the difference. */
function differingWords(name: string, other: string): string {
  if (other.length <= SHORT_NAME) return other;
  const {start, text} = difference(name, other);
  const from = other.lastIndexOf(' ', start) + 1;
  // A particle alone, such as `van`, says too little, so the next word is added.
  const end = other.indexOf(' ', Math.max(start + text.length, from + LONGEST_PARTICLE + 1));
  return other.slice(from, end < 0 ? undefined : end) || other;
}

/** What there is to say of the name in the field: warnings, other spellings, and an offer to remember it. */
export class Advice extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyAdvice'}, this);
  }

  private others: readonly string[] = [];

  constructor(
    private readonly listener: AdviceListener,
    private readonly answers: () => KnownAnswers,
  ) {
    super();
    this.set_layout_manager(new WrapLayout());
  }

  useOther(): void {
    if (this.others[0] === undefined) this.error_bell();
    else this.listener.use(this.others[0]);
  }

  follow({typed, name, rules}: FieldState): void {
    for (const child of childrenOf(this)) this.remove(child);
    this.others = [];
    if (name === '' || name.length > MAX_NAME_LENGTH) return;
    // The typed text is judged, unless the user has corrected a capital or the field has dropped something.
    const asTyped = explain(typed, rules.knowledge, 'full');
    const answered = withKnownAnswers(asTyped, this.answers());
    const review = answered.name === name ? asTyped : explain(name, rules.knowledge, 'full');
    this.others = [review.name, ...review.alternatives].filter((other) => other !== name);
    for (const warning of review.warnings) this.addLabel(describeWarning(warning), 'warning');
    if (review === asTyped && answered.doubts.length > 0)
      this.addLabel(
        // Translators: before buttons with other spellings of a name.
        `${WARNING_SIGN} ${this.others.length > 0 ? _('A guess. Or:') : _('The spelling is uncertain.')}`,
        'warning',
      );
    // Translators: before buttons with other spellings of a name.
    else if (this.others.length > 0) this.addLabel(_('Or:'), 'dim-label');
    this.others.slice(0, MAX_SHOWN).forEach((other, i) => {
      // Translators: {name} is another spelling of a name.
      const title = fill(_('Use “{name}”'), {name: excerpt(other)});
      this.addButton(differingWords(name, other), title, i === 0 ? _('Ctrl+T') : '', () =>
        this.listener.use(other),
      );
    });
    const wouldBeLost = [name, name.toLowerCase()].some((text) => rules.format(text) !== name);
    if (wouldBeLost && !(review === asTyped && answered.name !== asTyped.name))
      this.addButton(_('Remember…'), _('Remember This Spelling'), _('Ctrl+D'), () =>
        this.listener.remember(name),
      );
  }

  private addLabel(label: string, style: string): void {
    this.append(
      new Gtk.Label({
        label,
        css_classes: [style],
        xalign: 0,
        wrap: true,
        wrap_mode: Pango.WrapMode.WORD_CHAR,
      }),
    );
  }

  private addButton(label: string, title: string, key: string, onClick: () => void): void {
    const child = new Gtk.Box({spacing: 8});
    child.append(new Gtk.Label({label: excerpt(label), ellipsize: Pango.EllipsizeMode.END}));
    if (key) child.append(new Gtk.Label({label: key, css_classes: ['dim-label', 'caption']}));
    const button = new Gtk.Button({
      child,
      tooltip_text: title,
      css_classes: ['spelling'],
      focus_on_click: false,
    });
    setAccessibleName(button, title);
    button.connect('clicked', onClick);
    this.append(button);
  }
}
