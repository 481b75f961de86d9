import {_, fill, ngettext} from '../i18n.js';
import type {Draft, Place} from '../lists/review/draft.js';
import type {Table} from '../lists/formats/table.js';
import type {Steps} from '../lists/steps.js';
import {excerpt} from '../messages/printable.js';
import {spellingKey} from '../names/casing/spellings.js';
import {copyText} from './widgets/clipboard.js';
import {chooseColumns} from './files/column-chooser.js';
import {reportFailure} from './widgets/dialogs.js';
import type {Document} from './files/document.js';
import {editName} from './edit-dialog.js';
import type {FileCommands} from './files/file-commands.js';
import type {RowCommands} from './table/row-actions.js';
import type {UserRules} from '../storage/user-rules.js';
import type {Window} from './window.js';

export interface CommandHost {
  readonly window: Window;
  readonly document: Document;
  readonly files: FileCommands;
  readonly userRules: UserRules;
  showRow(row: number, isNew: boolean): void;
}

function* namesIn(list: Table): Generator<string> {
  // Lines that were taken for a title too: they are the user's to remove.
  for (let row = 0; row < list.rowCount; row++)
    if (row !== list.sections[0]!.headerRow) yield list.cell(row, 0);
}

/** What the user does to the list and its rows. */
export class ListCommands implements RowCommands {
  constructor(private readonly host: CommandHost) {}

  add(names: Iterable<string>, exact: boolean): Promise<void> {
    return this.host.document
      .edit(function* (draft) {
        yield* draft.add(names, exact);
        return draft.rowCount - 1;
      })
      .then((row) => this.host.showRow(row, true));
  }

  /** Lines join the list on show. A table has columns of its own, and so takes its place. */
  async paste(text: string): Promise<void> {
    const {document, files} = this.host;
    const list = await files.readPasted(text);
    if (!list) return;
    if (document.draft?.columns.length && list.sections[0]!.columns.length === 1)
      await this.add(namesIn(list), false);
    else if (await files.mayDiscard()) await document.openPasted(list);
  }

  async copyAll(): Promise<void> {
    const {window, document} = this.host;
    const text = await document.names();
    copyText(window, text);
    const count = document.draft!.tally.counts.all;
    // Translators: {count} is a number.
    this.host.window.toast(
      fill(ngettext('{count} name copied', '{count} names copied', count), {
        count: count.toLocaleString(),
      }),
    );
  }

  async chooseColumns(): Promise<void> {
    const {window, document} = this.host;
    const {list, columns} = document.draft!;
    const chosen = await chooseColumns(window, list.sections[0]!.columns, columns);
    if (chosen && document.draft?.list === list) await document.review(chosen);
  }

  async travel(way: 'undo' | 'redo'): Promise<void> {
    if (!this.host.document.draft) return;
    const row = await this.host.document.edit((draft) => draft.travel(way));
    if (row !== undefined) this.host.showRow(row, false);
  }

  async teachSpelling(spelling: string): Promise<void> {
    const {window, userRules} = this.host;
    const earlier = userRules.spellings.find(
      (other) => spellingKey(other) === spellingKey(spelling),
    );
    try {
      await userRules.teach(spelling);
    } catch (error) {
      return reportFailure(window, _('Could Not Store the Spelling'), error);
    }
    // Translators: {name} is a name.
    const text = fill(_('Always spelling “{name}”'), {name: excerpt(spelling)});
    this.host.window.toast(text, () =>
      this.host.window.work(() =>
        earlier ? userRules.teach(earlier) : userRules.forget(spelling),
      ),
    );
  }

  edit(cell: number): void {
    this.onCell(cell, async (draft, place) => {
      const {window, userRules} = this.host;
      const edited = await editName(
        window,
        userRules.rules,
        draft.cell(place),
        place.column.part as 'full',
      );
      if (!edited) return;
      await this.change(draft, draft.choose(place, edited.text));
      if (edited.teach) await this.teachSpelling(edited.text);
    });
  }

  choose(cell: number, spelling?: string): void {
    this.onCell(cell, async (draft, place) => {
      const text = spelling ?? draft.cell(place).alternatives[0];
      if (text === undefined) this.host.window.error_bell();
      else await this.change(draft, draft.choose(place, text));
    });
  }

  revert(cell: number): void {
    this.onCell(cell, (draft, place) =>
      this.change(draft, draft.choose(place, draft.cell(place).before)),
    );
  }

  teach(cell: number): void {
    this.onCell(cell, (draft, place) => this.teachSpelling(draft.cell(place).after));
  }

  remove(cell: number): void {
    this.onCell(cell, async (draft, place) => {
      const name = excerpt(draft.cell(place).after);
      await this.change(draft, draft.setRemoved(place.row, true));
      const text =
        draft.section.columns.length > 1
          ? // Translators: {name} is a name.
            _('Whole row of “{name}” removed')
          : // Translators: {name} is a name.
            _('“{name}” removed');
      // Not undo: other steps may have been taken while the toast shows.
      const restore = (): Promise<void> => this.change(draft, draft.setRemoved(place.row, false));
      this.host.window.toast(fill(text, {name}), () => this.host.window.work(restore));
    });
  }

  private onCell(cell: number, work: (draft: Draft, place: Place) => Promise<void>): void {
    const draft = this.host.document.draft!;
    this.host.window.work(() => work(draft, draft.placeOf(cell)));
  }

  /** Makes a change, unless another list was opened while it waited. */
  private change(draft: Draft, steps: Steps<void>): Promise<void> {
    return this.host.document.edit(function* (present) {
      if (present === draft) yield* steps;
    });
  }
}
