import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {difference} from '../../editing/edit.js';
import {_, fill} from '../../i18n.js';
import {excerpt} from '../../messages/printable.js';
import {WARNING_SIGN, childrenOf, setAccessibleName} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';

const MAX_SHOWN = 3;
const SHORT_NAME = 14;
const LONGEST_PARTICLE = 3;

/** The words of `other` that differ from `name`, so that a narrow button still shows the point. */
function differingWords(name: string, other: string): string {
  if (other.length <= SHORT_NAME) return other;
  const {start, text} = difference(name, other);
  const from = other.lastIndexOf(' ', start) + 1;
  // A particle alone would be a riddle, so it gets the next word too.
  const end = other.indexOf(' ', Math.max(start + text.length, from + LONGEST_PARTICLE + 1));
  return other.slice(from, end < 0 ? undefined : end) || other;
}

/** A button for each other plausible spelling of a name. */
export class Alternatives extends Gtk.Box {
  static {
    GObject.registerClass(
      {GTypeName: 'NameifyAlternatives', Signals: {chosen: {param_types: [GObject.TYPE_STRING]}}},
      this,
    );
  }

  constructor(properties: Gtk.Box.ConstructorProperties = {}) {
    super(properties);
    this.set_layout_manager(new WrapLayout());
  }

  offer(name: string, others: readonly string[], isDoubtful = false): void {
    for (const child of childrenOf(this)) this.remove(child);
    this.visible = others.length > 0;
    if (others.length === 0) return;
    // Translators: before buttons with other spellings of a name.
    const or = _('Or:');
    this.append(
      new Gtk.Label({
        label: isDoubtful ? `${WARNING_SIGN} ${or}` : or,
        css_classes: [isDoubtful ? 'warning' : 'dim-label'],
      }),
    );
    for (const other of others.slice(0, MAX_SHOWN)) {
      // Translators: {name} is another spelling of a name.
      const title = fill(_('Use “{name}”'), {name: excerpt(other)});
      const child = new Gtk.Label({
        label: excerpt(differingWords(name, other)),
        ellipsize: Pango.EllipsizeMode.END,
      });
      const button = new Gtk.Button({child, tooltip_text: title, css_classes: ['spelling']});
      setAccessibleName(button, title);
      button.connect('clicked', (clicked) => clicked.get_parent()?.emit('chosen', other));
      this.append(button);
    }
  }
}
