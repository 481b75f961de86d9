import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/name-columns-dialog.ui';
import {_, fill, ngettext} from '../../i18n.js';
import {COLUMN_KINDS, type ColumnKind, newCell} from '../../lists/split/new-columns.js';
import {headerFor} from '../../messages/split.js';
import {bindKeys, onKeys} from '../widgets/actions.js';
import {previewGrid} from '../widgets/preview-grid.js';
import {ENTER} from '../widgets/shortcuts.js';
import {choiceRow, templateOf} from '../widgets/widgets.js';
import type {Survey} from './survey.js';

export interface Offer extends Survey {
  /** The kinds of column that were added earlier. */
  readonly present: readonly ColumnKind[];
  /** Whether the file has its own place for the parts, so that there is nothing to choose. */
  readonly hasFixedColumns: boolean;
}

const HEIGHT_WITHOUT_CHOICES = 360;

function describeOffer({names, guesses, hasFixedColumns}: Offer): string {
  const inContacts = ngettext(
    // Translators: {count} is a number of contacts in a vCard file.
    '{count} contact has only a whole name, and gets its parts.',
    '{count} contacts have only a whole name, and get its parts.',
    names,
  );
  const asked = ngettext(
    // Translators: {count} is a number of names.
    'You will be asked about {count} name that can be divided in several ways.',
    'You will be asked about {count} names that can be divided in several ways.',
    guesses,
  );
  const what = hasFixedColumns
    ? fill(inContacts, {count: names})
    : _('The new columns come after the last one.');
  return guesses > 0 ? `${what} ${fill(asked, {count: guesses})}` : what;
}

/** Lets the user choose which parts of the names get a column, with a preview. */
export class NameColumnsDialog extends Adw.Window {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyNameColumnsDialog',
        Template: templateOf(template),
        InternalChildren: ['apply', 'preview', 'group'],
      },
      this,
    );
  }

  declare private readonly _apply: Gtk.Button;
  declare private readonly _preview: Gtk.Viewport;
  declare private readonly _group: Adw.PreferencesGroup;
  /** Undefined for Cancel. */
  readonly outcome: Promise<ColumnKind[] | undefined>;
  private readonly chosen: Set<ColumnKind>;

  constructor(private readonly offer: Offer) {
    super();
    const isChange = offer.present.length > 0;
    this.chosen = new Set(isChange ? offer.present : offer.suggested);
    bindKeys(this, {'window.close': ['Escape']});
    this._apply.label = isChange || offer.hasFixedColumns ? _('_Apply') : _('_Add Columns');
    this._group.description = describeOffer(offer);
    const checks = offer.hasFixedColumns ? [] : COLUMN_KINDS.map((kind) => this.addChoice(kind));
    if (offer.hasFixedColumns) this.default_height = HEIGHT_WITHOUT_CHOICES;
    this.set_focus(checks[0] ?? this._apply);
    // A check button would keep Enter for itself.
    onKeys(this._group, {[ENTER]: () => this.activate_default()}, Gtk.PropagationPhase.CAPTURE);
    this.outcome = new Promise((resolve) => {
      this._apply.connect('clicked', () => {
        resolve(this.kinds);
        this.close();
      });
      this.connect('close-request', () => (resolve(undefined), false));
    });
    this.showPreview();
  }

  private get kinds(): ColumnKind[] {
    return COLUMN_KINDS.filter((kind) => this.chosen.has(kind));
  }

  private addChoice(kind: ColumnKind): Gtk.CheckButton {
    const check = new Gtk.CheckButton({active: this.chosen.has(kind), valign: Gtk.Align.CENTER});
    check.connect('toggled', () => {
      if (check.active) this.chosen.add(kind);
      else this.chosen.delete(kind);
      this.showPreview();
    });
    const example = this.cellsOf(kind).find(Boolean) ?? _('Nobody has one');
    const row = choiceRow(check, headerFor(kind), example);
    row.focusable = false;
    this._group.add(row);
    return check;
  }

  private cellsOf(kind: ColumnKind): string[] {
    return this.offer.samples.map(({name, rules}) => newCell(kind, name, rules));
  }

  private showPreview(): void {
    const {source, samples, present} = this.offer;
    this._preview.child = previewGrid([
      {texts: [source, ...samples.map(({text}) => text)], isDimmed: true},
      ...this.kinds.map((kind) => ({
        texts: [headerFor(kind), ...this.cellsOf(kind)],
        isDimmed: false,
      })),
    ]);
    // With none chosen, it takes away those that were added.
    this._apply.sensitive = this.chosen.size > 0 || present.length > 0;
  }
}
