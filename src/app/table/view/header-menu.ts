import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../../i18n.js';
import type {Draft} from '../../../lists/draft/draft.js';
import type {Column, ColumnPart, Section} from '../../../lists/layout/section.js';
import {withColumn} from '../../../lists/questions/column.js';
import {partNames} from '../../../messages/people.js';
import {showMenu} from '../../widgets/menus.js';
import {radioAction} from './view-options.js';

export interface ColumnCommands {
  chooseColumns(sections: readonly Section[]): void;
}

/** What a column can hold. */
type Content = ColumnPart | 'country' | 'other';

const contentNames = (): Record<Content, string> => ({
  ...partNames(),
  country: _('Country or Language'),
  other: _('Something Else'),
});

function contentOf({nameColumns, originColumn}: Section, {index}: Column): Content {
  const part = nameColumns.find((column) => column.index === index)?.part;
  return part ?? (originColumn?.index === index ? 'country' : 'other');
}

export const describeContent = (section: Section, column: Column): string =>
  contentNames()[contentOf(section, column)];

function withContent(section: Section, column: Column, content: Content): Section {
  const part = content === 'country' || content === 'other' ? undefined : content;
  const others = contentOf(section, column) === 'country' ? undefined : section.originColumn;
  return {
    ...withColumn(section, column.index, part),
    originColumn: content === 'country' ? column : others,
  };
}

/** The menu of a column's header, which says what the column holds and lets the user change that. */
export class HeaderMenu {
  private readonly actions = new Gio.SimpleActionGroup();

  /** `sortItems` end the menu, since that is where people look for sorting. */
  constructor(
    page: Gtk.Widget,
    private readonly sortItems: Gio.MenuModel,
    private readonly commands: ColumnCommands,
  ) {
    page.insert_action_group('column', this.actions);
  }

  /** `at` is the place of the column's section. */
  show(anchor: Gtk.Widget, draft: Draft, at: number, column: Column): void {
    const present = contentOf(draft.sections[at]!, column);
    const holds = radioAction('holds', present);
    // The format says what the columns of a vCard hold.
    holds.enabled = !draft.table.reading.hasFixedColumns;
    holds.connect('activate', (_action, target) => {
      const content = target!.get_string()[0] as Content;
      if (content === present) return;
      this.commands.chooseColumns(
        draft.sections.map((one, i) => (i === at ? withContent(one, column, content) : one)),
      );
    });
    this.actions.add_action(holds);
    const [menu, contents] = [new Gio.Menu(), new Gio.Menu()];
    for (const [content, name] of Object.entries(contentNames()))
      contents.append(name, `column.holds::${content}`);
    menu.append_section(_('This Column Holds'), contents);
    menu.append_item(Gio.MenuItem.new_from_model(this.sortItems, 0));
    showMenu(menu, anchor);
  }
}

/** Makes one of a column view's headers look like a menu's button, and call `open` when it is clicked. */
export function makeMenuHeader(header: Gtk.Widget, open: (anchor: Gtk.Widget) => void): void {
  const box = header.get_first_child() as Gtk.Box;
  const arrow = new Gtk.Image({icon_name: 'pan-down-symbolic', css_classes: ['arrow']});
  box.insert_child_after(arrow, box.get_first_child());
  const click = new Gtk.GestureClick({button: 0, propagation_phase: Gtk.PropagationPhase.CAPTURE});
  // In GTK 4.18 the header would take the click for itself, and we would not hear of its release.
  click.connect('pressed', () => click.set_state(Gtk.EventSequenceState.CLAIMED));
  click.connect('released', () => open(box));
  header.add_controller(click);
}
