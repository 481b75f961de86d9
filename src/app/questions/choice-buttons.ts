import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_} from '../../i18n.js';
import {onKeys} from '../widgets/actions.js';
import {ENTER} from '../widgets/shortcuts.js';
import {childrenOf, setAccessibleName, setStyle} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';
import {MAX_CHOICES} from './kinds/views.js';

const keyLabel = (label: string): Gtk.Label =>
  new Gtk.Label({label, css_classes: ['key'], valign: Gtk.Align.CENTER});

/** A numbered button for each choice. They stay from one question to the next, and so does the focus. */
export class ChoiceButtons {
  private readonly buttons: readonly Gtk.Button[];
  private main = 0;

  constructor(box: Gtk.Box, choose: (place: number) => void) {
    box.set_layout_manager(new WrapLayout(true));
    this.buttons = Array.from({length: MAX_CHOICES}, (_none, place) => {
      const child = new Gtk.Box({spacing: 10});
      child.append(keyLabel(`${place + 1}`));
      child.append(
        new Gtk.Label({wrap: true, wrap_mode: Pango.WrapMode.WORD_CHAR, xalign: 0, hexpand: true}),
      );
      child.append(keyLabel(_('Enter')));
      child.append(new Gtk.Image({icon_name: 'object-select-symbolic'}));
      const button = new Gtk.Button({child, hexpand: false, css_classes: ['answer']});
      button.connect('clicked', () => choose(place));
      // A button animates its reaction to Enter, and drops any Enter that comes meanwhile.
      onKeys(button, {[ENTER]: () => choose(place)}, Gtk.PropagationPhase.CAPTURE);
      box.append(button);
      return button;
    });
  }

  /** `chosen` holds the places of the answers that were given, and `about` says what is asked. */
  display(labels: readonly string[], chosen: readonly number[], about: string): void {
    const hadFocus = this.buttons[this.main]!.is_focus();
    this.main = chosen[0] ?? 0;
    this.buttons.forEach((button, place) => {
      const text = labels[place];
      button.visible = text !== undefined;
      if (text === undefined) return;
      const [, label, enter, tick] = childrenOf(button.child);
      const isMain = place === this.main;
      (label as Gtk.Label).label = text;
      enter!.visible = isMain && chosen.length === 0;
      tick!.visible = chosen.includes(place);
      setStyle(button, 'suggested-action', isMain);
      button.tooltip_text = enter!.visible ? _('Our guess') : '';
      // The focus does not move between questions, so a screen reader hears of the next from this name.
      setAccessibleName(button, `${place + 1}: ${text}${isMain ? `. ${about}` : ''}`);
    });
    if (hadFocus) this.focusMain();
  }

  focusMain(): void {
    this.buttons[this.main]!.grab_focus();
  }
}
