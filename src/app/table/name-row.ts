import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_, fill} from '../../i18n.js';
import {type Run, markChanges} from '../../lists/review/mark-changes.js';
import type {CellReview} from '../../lists/review/review.js';
import {printable} from '../../messages/printable.js';
import {describeNotAName} from '../../messages/reviews.js';
import {describeWarning} from '../../messages/warnings.js';
import {Alternatives} from '../field/alternatives.js';
import {WARNING_SIGN, escaped, iconButton, setAccessibleName} from '../widgets/widgets.js';

export interface RowListener {
  edit(row: NameRow): void;
  menu(row: NameRow, anchor: Gtk.Widget): void;
  choose(row: NameRow, spelling: string): void;
}

const MAX_SHOWN = 200;
const MAX_LINES = 3;
/** About as many letters as a line holds in the narrowest window. */
const LINE_LENGTH = 36;
const ALTERNATIVES_HEIGHT = 28;

const shorten = (text: string): string =>
  text.length > MAX_SHOWN ? `${[...text.slice(0, MAX_SHOWN)].slice(0, -1).join('')}…` : text;

/** Underlined as well as bold, since a space cannot be bold. */
function markup(runs: readonly Run[]): string {
  const mark = ({text, changed}: Run): string =>
    changed ? `<b><u>${escaped(printable(text))}</u></b>` : escaped(printable(text));
  return runs.map(mark).join('');
}

const linesFor = (text: string): number =>
  Math.min(MAX_LINES, Math.ceil(text.length / LINE_LENGTH) || 1);

/** Whether the only doubt is between spellings, which their buttons say well enough. */
const isChoice = ({warnings, alternatives}: CellReview): boolean =>
  warnings.length === 0 && alternatives.length > 0;

/**
 * One name, after and before. A list view makes and measures 200 rows to show a dozen. So the text
 * is in inscriptions, whose size does not depend on it, and text and buttons wait until they show.
 */
export class NameRow extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyNameRow'}, this);
  }

  /** The number of the cell on show. */
  cell = 0;
  private readonly texts = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    hexpand: true,
    spacing: 2,
  });
  private readonly after = new Gtk.Inscription();
  private readonly before = new Gtk.Inscription({css_classes: ['before']});
  private note: Gtk.Label | undefined;
  private alternatives: Alternatives | undefined;
  private awaitingText:
    {before: string; after: string; where: string; isChanged: boolean} | undefined;
  private awaitingButtons: CellReview | undefined;

  constructor(private readonly listener: RowListener) {
    super();
    for (const inscription of [this.after, this.before]) {
      inscription.set_text_overflow(Gtk.InscriptionOverflow.ELLIPSIZE_END);
      this.texts.append(inscription);
    }
    this.append(this.texts);
    this.connect('map', () => {
      this.inscribe();
      // Rows are mapped in the midst of a layout, when no widget may be added.
      void Promise.resolve().then(() => this.addButtons());
    });
  }

  /** `where` names the cell's line and column. */
  display(cell: CellReview, where: string): void {
    const [before, after] = [shorten(cell.before), shorten(cell.after)];
    const isChanged = cell.before !== cell.after;
    const reasons = cell.notAName
      ? describeNotAName(cell.notAName)
      : cell.warnings.map(describeWarning).join(' ');
    this.after.set_min_lines(linesFor(after));
    this.before.set_min_lines(isChanged ? linesFor(before) : 1);
    this.showNote(isChoice(cell) ? '' : reasons);
    if (cell.alternatives.length > 0) this.alternatives ??= this.makeAlternatives();
    this.alternatives?.offer('', []);
    this.alternatives?.set_visible(cell.alternatives.length > 0);

    // Translators: read aloud for a row. {after} and {before} are spellings of a name.
    const spoken = isChanged ? fill(_('{after}, was {before}'), {after, before}) : after;
    setAccessibleName(this.get_parent()!, printable(`${spoken}. ${where}. ${reasons}`.trim()));

    this.awaitingText = {before, after, where, isChanged};
    this.awaitingButtons = cell;
    if (!this.get_mapped()) return;
    this.inscribe();
    this.addButtons();
  }

  private inscribe(): void {
    if (!this.awaitingText) return;
    const {before, after, where, isChanged} = this.awaitingText;
    this.awaitingText = undefined;
    const runs = markChanges(before, after);
    // Isolated, so that a right-to-left name does not reorder the rest of the line.
    const detail = isChanged ? `\u2068${markup(runs.before)}\u2069` : escaped(_('Unchanged'));
    this.after.set_markup(markup(runs.after));
    this.before.set_markup(`${detail} · ${escaped(where)}`);
  }

  private showNote(note: string): void {
    if (note && !this.note) {
      this.note = new Gtk.Label({
        xalign: 0,
        wrap: true,
        wrap_mode: Pango.WrapMode.WORD_CHAR,
        css_classes: ['warning', 'note'],
      });
      this.texts.insert_child_after(this.note, this.before);
    }
    this.note?.set_visible(note !== '');
    this.note?.set_label(`${WARNING_SIGN} ${note}`);
  }

  private makeAlternatives(): Alternatives {
    const box = new Alternatives({margin_top: 2, height_request: ALTERNATIVES_HEIGHT});
    box.connect('chosen', (_box: Alternatives, other: string) => this.listener.choose(this, other));
    this.texts.append(box);
    return box;
  }

  private addButtons(): void {
    const cell = this.awaitingButtons;
    this.awaitingButtons = undefined;
    if (cell)
      this.alternatives?.offer(cell.after, cell.alternatives, cell.needsLook && isChoice(cell));
    if (this.texts.get_next_sibling()) return;
    const more: Gtk.Button = iconButton('view-more-symbolic', _('Row Menu'), () =>
      this.listener.menu(this, more),
    );
    this.append(iconButton('document-edit-symbolic', _('Edit'), () => this.listener.edit(this)));
    this.append(more);
  }
}
