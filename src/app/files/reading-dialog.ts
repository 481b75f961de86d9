import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import template from '../../../data/ui/reading-dialog.ui';
import {_, fill} from '../../i18n.js';
import type {Answers} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {problemOf} from '../../lists/problem.js';
import type {RulesByLocale} from '../../lists/review/rules-by-locale.js';
import {describeProblem} from '../../messages/problems.js';
import {bindKeys} from '../widgets/actions.js';
import {closeMenu} from '../widgets/menus.js';
import {childrenOf, hasFocusWithin, templateOf} from '../widgets/widgets.js';
import type {ListChoices} from './column-choices.js';
import {previewOf} from './preview.js';
import {
  MAX_COLUMNS_OFFERED,
  columnRows,
  fileRows,
  headerRow,
  languageRow,
  sectionRow,
} from './reading-rows.js';
import type {Input, Source} from './source.js';

export interface Reading {
  readonly source: Source;
  readonly sections: readonly Section[];
  readonly language: string;
}

export interface Reader {
  read(input: Input): Promise<Source>;
  recall(source: Source): ListChoices;
  rulesByLocale(choices: ListChoices): RulesByLocale;
}

const firstWithNames = (sections: readonly Section[]): number =>
  Math.max(
    0,
    sections.findIndex(({nameColumns}) => nameColumns.length > 0),
  );

/** Puts other rows in a list, and keeps the focus at its place. */
function refill(list: Gtk.ListBox, rows: readonly Gtk.Widget[]): void {
  const old = childrenOf(list);
  if (hasFocusWithin(list)) closeMenu(list.get_root() as Gtk.Window);
  const focused = old.findIndex(hasFocusWithin);
  for (const row of rows) list.append(row);
  rows[focused]?.grab_focus();
  for (const row of old) (row as Adw.ComboRow).set_model(null);
  // In current libadwaita, the widgets of a row's choices must be freed before the row is. Any that
  // JavaScript has seen would wait for a collection, in which the order is left to chance.
  if (old.length > 0) System.gc();
  for (const row of old) list.remove(row);
  list.visible = rows.length > 0;
}

/** Shows how a file was read, with a preview, and lets the user change it. */
export class ReadingDialog extends Adw.Window {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyReadingDialog',
        Template: templateOf(template),
        InternalChildren: ['apply', 'preview', 'note', 'file_rows', 'column_rows'],
      },
      this,
    );
  }

  declare private readonly _apply: Gtk.Button;
  declare private readonly _preview: Gtk.Viewport;
  declare private readonly _note: Gtk.Label;
  declare private readonly _file_rows: Gtk.ListBox;
  declare private readonly _column_rows: Gtk.ListBox;
  /** Undefined for Cancel. */
  readonly outcome: Promise<Reading | undefined>;
  private shown = 0;

  constructor(
    private reading: Reading,
    private readonly namesLocale: string | undefined,
    private readonly reader: Reader,
  ) {
    super();
    bindKeys(this, {'window.close': ['Escape']});
    this.outcome = new Promise((resolve) => {
      this._apply.connect('clicked', () => {
        resolve(this.reading);
        this.close();
      });
      this.connect('close-request', () => {
        resolve(undefined);
        for (const list of [this._file_rows, this._column_rows]) refill(list, []);
        return false;
      });
    });
    this.showSection(firstWithNames(reading.sections));
  }

  private get section(): Section {
    return this.reading.sections[this.shown]!;
  }

  private showSection(shown: number): void {
    const {source, sections} = this.reading;
    const answer = (answers: Answers): void => void this.readAgain(answers);
    // Not at once: the row that reports the choice is among those that go.
    const show = (other: number): void =>
      void setTimeout(() => this.visible && this.showSection(other), 0);
    this.shown = shown;
    refill(this._file_rows, [
      ...fileRows(source, answer),
      ...(sections.length > 1 ? [sectionRow(source.table, shown, show)] : []),
      ...(source.table.reading.hasFixedColumns ? [] : [headerRow(source, shown, answer)]),
      languageRow(this.reading.language, this.namesLocale, (language) => {
        this.reading = {...this.reading, language};
        this.showPreview();
      }),
    ]);
    this.showColumns();
  }

  private showColumns(): void {
    const change = (section: Section): void => {
      const sections = this.reading.sections.map((other, i) =>
        i === this.shown ? section : other,
      );
      this.reading = {...this.reading, sections};
      this.showPreview();
    };
    refill(
      this._column_rows,
      columnRows(() => this.section, change),
    );
    this.showPreview();
    // Translators: {count} is a number.
    const limit = _('Only the first {count} columns are listed. The command line can choose any.');
    this.say(
      this.section.columns.length > MAX_COLUMNS_OFFERED
        ? fill(limit, {count: MAX_COLUMNS_OFFERED})
        : '',
    );
  }

  private showPreview(): void {
    this._preview.child = previewOf(
      this.reading.source.table,
      this.section,
      this.reader.rulesByLocale(this.reading),
    );
  }

  private async readAgain(answers: Answers): Promise<void> {
    this._apply.sensitive = false;
    try {
      const source = await this.reader.read({...this.reading.source, answers});
      if (!this.visible) return;
      const {sections = source.table.sections} = this.reader.recall(source);
      const sameSheet = sections.findIndex(({sheet}) => sheet && sheet === this.section.sheet);
      this.reading = {...this.reading, source, sections};
      this.showSection(sameSheet >= 0 ? sameSheet : firstWithNames(sections));
      this._apply.sensitive = true;
    } catch (error) {
      const problem = problemOf(error);
      this.say(problem ? describeProblem(problem) : String(error));
    }
  }

  private say(note: string): void {
    this._note.label = note;
    this._note.visible = note !== '';
  }
}
