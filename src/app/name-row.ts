import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_, fill} from '../i18n.js';
import type {DraftCell} from '../lists/draft.js';
import {type Run, markChanges} from '../lists/mark-changes.js';
import {printable} from '../messages/printable.js';
import {describeReview} from '../messages/reviews.js';
import {Alternatives} from './alternatives.js';
import {WARNING_SIGN, escaped, iconButton, setAccessibleName} from './widgets.js';

export interface RowListener {
  edit(row: NameRow): void;
  menu(row: NameRow, anchor: Gtk.Widget): void;
  choose(row: NameRow, spelling: string): void;
}

const MAX_SHOWN = 200;
const shorten = (text: string): string =>
  text.length > MAX_SHOWN ? `${[...text.slice(0, MAX_SHOWN)].slice(0, -1).join('')}…` : text;

/** Underlined as well as bold, since a space cannot be bold. */
function markup(runs: readonly Run[]): string {
  return runs
    .map(({text, changed}) =>
      changed ? `<b><u>${escaped(printable(text))}</u></b>` : escaped(printable(text)),
    )
    .join('');
}

const label = (properties: Gtk.Label.ConstructorProperties): Gtk.Label =>
  new Gtk.Label({xalign: 0, wrap: true, wrap_mode: Pango.WrapMode.WORD_CHAR, ...properties});

/** One name, after and before. It is built in code, and its rarer parts on demand, for speed. */
export class NameRow extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyNameRow'}, this);
  }

  /** The number of the cell on show. */
  cell = 0;
  readonly more: Gtk.Button;
  private readonly texts = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    hexpand: true,
    spacing: 2,
  });
  private readonly after = label({});
  private readonly before = label({css_classes: ['before']});
  private note: Gtk.Label | undefined;
  private alternatives: Alternatives | undefined;

  constructor(private readonly listener: RowListener) {
    super();
    this.more = iconButton('view-more-symbolic', _('Row Menu'), () =>
      listener.menu(this, this.more),
    );
    this.texts.append(this.after);
    this.texts.append(this.before);
    this.append(this.texts);
    this.append(iconButton('document-edit-symbolic', _('Edit'), () => listener.edit(this)));
    this.append(this.more);
  }

  /** `where` names the cell's line and column. */
  display(cell: DraftCell, where: string): void {
    const [before, after] = [shorten(cell.before), shorten(cell.after)];
    const isChanged = cell.before !== cell.after;
    const runs = markChanges(before, after);
    // Each part is isolated, so that a right-to-left name does not reorder the rest of the line.
    const detail = isChanged ? `\u2068${markup(runs.before)}\u2069` : escaped(_('Unchanged'));
    this.after.set_markup(markup(runs.after));
    this.before.set_markup(`${detail} · ${escaped(where)}`);

    const reasons = cell.needsLook ? describeReview(cell).join(' ') : '';
    // Where the only doubt is between spellings, their buttons say so.
    const isChoice = cell.warnings.length === 0 && cell.alternatives.length > 0;
    const hasNote = reasons !== '' && !isChoice;
    if (hasNote && !this.note)
      this.texts.insert_child_after(
        (this.note = label({css_classes: ['warning', 'note']})),
        this.before,
      );
    this.note?.set_visible(hasNote);
    this.note?.set_label(`${WARNING_SIGN} ${reasons}`);

    if (cell.alternatives.length > 0 && !this.alternatives) {
      this.alternatives = new Alternatives({margin_top: 2});
      this.alternatives.connect('chosen', (_box: Alternatives, other: string) =>
        this.listener.choose(this, other),
      );
      this.texts.append(this.alternatives);
    }
    this.alternatives?.offer(cell.after, cell.alternatives, cell.needsLook && isChoice);

    // Translators: read aloud for a row. {after} and {before} are spellings of a name.
    const spoken = isChanged ? fill(_('{after}, was {before}'), {after, before}) : after;
    setAccessibleName(this.get_parent()!, printable(`${spoken}. ${where}. ${reasons}`.trim()));
  }
}
