// Adds pasted people with their e-mail addresses to the open list, or to a new one.
import {_} from '../../i18n.js';
import {type Recipient, isAddress} from '../../lists/address-list.js';
import type {NewName} from '../../lists/draft/changes.js';
import type {Draft} from '../../lists/draft/draft.js';
import {spreadsheetLine} from '../../lists/formats/spreadsheet-line.js';
import type {Section} from '../../lists/layout/section.js';
import {withColumns} from '../files/column-choices.js';
import type {Document} from '../files/document.js';
import type {Dialogs} from '../widgets/dialogs.js';

export interface RecipientsHost {
  readonly dialogs: Dialogs;
  /** The place of the section that is shown. */
  section(): number;
  mayDiscard(): Promise<boolean>;
  add(names: readonly NewName[]): Promise<void>;
  setTexts(row: number, texts: ReadonlyMap<number, string>): Promise<void>;
}

function addressColumn({columns, nameColumns}: Section): number | undefined {
  const others = columns.filter(({index}) => nameColumns.every((name) => name.index !== index));
  const column =
    others.find(({sample}) => isAddress(sample)) ??
    others.find(({header = '', sample}) => sample === '' && /e-?mail|^mail$/i.test(header));
  return column?.index;
}

const newNames = (recipients: readonly Recipient[], column: number): NewName[] =>
  recipients.map(({name, address}) => ({typed: name, cells: new Map([[column, address]])}));

const isPlainList = ({sections}: Draft): boolean =>
  sections.every(({columns, nameColumns}) => columns.length === 1 && nameColumns.length === 1);

/** A plain list's names as they came, each with the user's spelling if they have settled one. */
function namesIn(draft: Draft): {name: string; spelling?: string}[] {
  return [...draft.findings.tally.rows('all')].map((row) => {
    const {before, after, doubts} = draft.cells(row)[0]!;
    const isOwn = draft.states.get(row)?.cells.size && doubts.length === 0;
    return {name: before, spelling: isOwn ? after : undefined};
  });
}

/** `earlier` are names from before, which come first. */
async function startList(
  recipients: readonly Recipient[],
  earlier: ReturnType<typeof namesIn>,
  document: Document,
  host: RecipientsHost,
): Promise<void> {
  const rows = [
    [_('Name'), _('E-mail')],
    ...earlier.map(({name}) => [name, '']),
    ...recipients.filter(({name}) => name !== '').map(({name, address}) => [name, address]),
  ];
  const content = rows.map(spreadsheetLine).join('');
  const source = await document.read({content, answers: {separator: '\t', headerLine: 1}});
  const columns = [{index: 0, part: 'full' as const}];
  await document.use(source, {
    ...document.recall(source),
    sections: source.table.sections.map((section) => withColumns(section, {columns})),
  });
  for (const [at, {spelling}] of earlier.entries())
    if (spelling !== undefined) await host.setTexts(at + 1, new Map([[0, spelling]]));
  // The table shows a row without a name only if it was added, and these want a name typed in.
  const nameless = recipients.filter(({name}) => name === '');
  if (nameless.length > 0) await host.add(newNames(nameless, 1));
}

/** They join a list that has a column of addresses, and give one to a plain list that is in no file. */
export async function addRecipients(
  recipients: readonly Recipient[],
  document: Document,
  host: RecipientsHost,
): Promise<void> {
  const {draft, file} = document;
  if (!draft || (!file && isPlainList(draft)))
    return startList(recipients, draft ? namesIn(draft) : [], document, host);
  const section = draft.sections[host.section()]!;
  const canAdd = draft.table.canResize && section.nameColumns.length > 0;
  const column = canAdd ? addressColumn(section) : undefined;
  if (column !== undefined) return host.add(newNames(recipients, column));
  const answer = await host.dialogs.ask<string>({
    heading: _('Start a New List?'),
    body: canAdd
      ? _('This list has no column for the e-mail addresses.')
      : _('People cannot be added to this list.'),
    responses: {...(canAdd && {names: _('_Add Only the Names')}), new: _('_New List')},
  });
  if (answer === 'names')
    await host.add(recipients.flatMap(({name}) => (name ? [{typed: name}] : [])));
  if (answer === 'new' && (await host.mayDiscard()))
    await startList(recipients, [], document, host);
}
