import {_, fill, ngettext} from '../i18n.js';
import {type Recipient, isAddress, parseAddressList} from '../lists/address-list.js';
import type {Draft} from '../lists/draft/draft.js';
import {namesText} from '../lists/draft/draft-output.js';
import type {Table} from '../lists/formats/table.js';
import type {NewName} from '../lists/draft/changes.js';
import type {Section} from '../lists/layout/section.js';
import {countRows} from '../messages/people.js';
import {withColumns} from './files/column-choices.js';
import type {Document} from './files/document.js';
import type {Source} from './files/source.js';
import type {Shell} from './shell.js';
import {copyText, hasSeveralLines} from './widgets/clipboard.js';
import type {Jobs} from './widgets/jobs.js';

/** The lines of a pasted plain list; undefined for a table, which has columns of its own. */
function linesOf(table: Table): NewName[] | undefined {
  if (table.sections.some(({columns}) => columns.length > 1)) return undefined;
  // Lines that were taken for a title too: they are the user's to remove.
  return Array.from({length: table.rowCount}, (_none, row) => row)
    .filter((row) => table.sections.every(({headerRow}) => headerRow !== row))
    .map((row) => ({typed: table.cell(row, 0)}))
    .filter(({typed}) => typed.trim() !== '');
}

function addressColumn({columns, nameColumns}: Section): number | undefined {
  if (nameColumns.length === 0) return undefined;
  const others = columns.filter(({index}) => nameColumns.every((name) => name.index !== index));
  const column =
    others.find(({sample}) => isAddress(sample)) ??
    others.find(({header = '', sample}) => sample === '' && /e-?mail|^mail$/i.test(header));
  return column?.index;
}

/** The names of a plain list, to be added to another with the user's spellings intact. */
function namesIn(draft: Draft): NewName[] {
  return [...draft.findings.tally.rows('all')].map((row) => {
    const {before, after} = draft.cells(row)[0]!;
    return {typed: before, shown: draft.states.get(row)?.cells.size ? after : undefined};
  });
}

export interface TransferHost {
  readonly jobs: Jobs;
  /** The place of the section that is on show. */
  section(): number;
  /** Reads pasted text, asking what it must. */
  read(text: string): Promise<Source | undefined>;
  mayDiscard(): Promise<boolean>;
  add(names: readonly NewName[]): Promise<void>;
  showField(): void;
}

/** Names into the list from the clipboard, and out of it again. */
export class Transfers {
  constructor(
    private readonly shell: Pick<Shell, 'field' | 'toaster'>,
    private readonly document: Document,
    private readonly host: TransferHost,
  ) {}

  /** Lines join the list on show. A table has columns of its own, and so takes its place. */
  async paste(text: string): Promise<void> {
    const {document, host, shell} = this;
    const recipients = parseAddressList(text);
    if (recipients) return this.addRecipients(recipients);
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
    if (!document.source) document.promote();
  }

  async copyAll(): Promise<void> {
    const text = await this.host.jobs.runReading(_('Copying the names…'), (job) =>
      job.steps(namesText(this.document.draft!)),
    );
    copyText(this.shell.field, text);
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

  /** They join a list that has a column of addresses, and otherwise start one. */
  private async addRecipients(recipients: readonly Recipient[]): Promise<void> {
    const {document, host} = this;
    const section = document.draft?.table.canResize && document.draft.sections[host.section()];
    const column =
      (section ? addressColumn(section) : undefined) ?? (await this.startAddressList());
    if (column === undefined) return;
    await host.add(
      recipients.map(({name, address}) => ({typed: name, cells: new Map([[column, address]])})),
    );
  }

  /** Resolves to its column of addresses, or to undefined if the user keeps the present list. */
  private async startAddressList(): Promise<number | undefined> {
    const {document, host} = this;
    const {draft, file} = document;
    const isPlainAndNew =
      !file && draft?.sections.every((one) => one.columns.length === 1 && one.nameColumns[0]);
    if (!isPlainAndNew && !(await host.mayDiscard())) return undefined;
    const earlier = draft && isPlainAndNew ? namesIn(draft) : [];
    // Translators: the headers of a new list's two columns. They must have no comma.
    const content = `${_('Name')},${_('E-mail')}\n`;
    const source = await document.read({content, answers: {separator: ',', headerLine: 1}});
    const columns = [{index: 0, part: 'full' as const}];
    await document.use(source, {
      ...document.recall(source),
      sections: source.table.sections.map((section) => withColumns(section, {columns})),
    });
    if (earlier.length > 0) await host.add(earlier);
    return 1;
  }
}
