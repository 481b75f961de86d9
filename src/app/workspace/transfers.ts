import {_, fill, ngettext} from '../../i18n.js';
import {parseAddressList} from '../../lists/address-list.js';
import {namesText} from '../../lists/draft/draft-output.js';
import type {Table} from '../../lists/formats/table.js';
import type {NewName} from '../../lists/draft/changes.js';
import {countRows} from '../../messages/people.js';
import type {Document} from '../files/document.js';
import type {Source} from '../files/source.js';
import {type RecipientsHost, addRecipients} from './recipients.js';
import type {Shell} from './shell.js';
import {copyText, hasSeveralLines} from '../widgets/clipboard.js';

/** The lines of a pasted plain list; undefined for a table, which has columns of its own. */
function linesOf(table: Table): NewName[] | undefined {
  if (table.sections.some(({columns}) => columns.length > 1)) return undefined;
  // Lines that look like a title are added too; the user can remove them.
  return Array.from({length: table.rowCount}, (_none, row) => row)
    .filter((row) => table.sections.every(({headerRow}) => headerRow !== row))
    .map((row) => ({typed: table.cell(row, 0)}))
    .filter(({typed}) => typed.trim() !== '');
}

export interface TransferHost extends RecipientsHost {
  /** Reads pasted text, and asks for the separator if that is unclear. */
  read(text: string): Promise<Source | undefined>;
  showField(): void;
}

/** Pastes names into the list, and copies them out of it. */
export class Transfers {
  constructor(
    private readonly shell: Pick<Shell, 'field' | 'toaster'>,
    private readonly document: Document,
    private readonly host: TransferHost,
  ) {}

  /** Lines join the open list. A table has columns of its own, and so takes its place. */
  async paste(text: string): Promise<void> {
    const {document, host, shell} = this;
    const recipients = parseAddressList(text);
    if (recipients) return addRecipients(recipients, document, host);
    if (!hasSeveralLines(text)) {
      host.showField();
      if (shell.field.get_mapped()) shell.field.entry.get_delegate()!.emit('paste-clipboard');
      return;
    }
    const source = await host.read(text);
    if (!source) return;
    const {draft} = document;
    const lines =
      draft?.sections.some(({nameColumns}) => nameColumns.length > 0) && linesOf(source.table);
    if (!lines) return (await host.mayDiscard()) ? document.use(source) : undefined;
    if (!draft?.table.canResize) return shell.toaster.show(_('Rows cannot be added to a workbook'));
    await host.add(lines);
    // Pasted names may raise questions, which a list of typed names has no room for.
    document.promote();
  }

  async copyAll(): Promise<void> {
    copyText(this.shell.field, await this.document.inspect(namesText, _('Copying the names…')));
    const {tally, questions} = this.document.draft!.findings;
    const guesses = questions.rowsWithGuess();
    // Translators: {rows} is “12 rows”.
    const copied = _('{rows} copied');
    const guessed = ngettext(
      // Translators: {rows} is “12 rows”, {count} a number of them.
      '{rows} copied, {count} with a guess',
      '{rows} copied, {count} with guesses',
      guesses,
    );
    const values = {rows: countRows(tally.count('all')), count: guesses.toLocaleString()};
    this.shell.toaster.show(fill(guesses > 0 ? guessed : copied, values));
  }
}
