// Pasted people with their e-mail addresses, into the list on show or a new one.
import {_} from '../i18n.js';
import {type Recipient, isAddress} from '../lists/address-list.js';
import type {NewName} from '../lists/draft/changes.js';
import type {Draft} from '../lists/draft/draft.js';
import {spreadsheetLine} from '../lists/formats/spreadsheet-line.js';
import type {Section} from '../lists/layout/section.js';
import {withColumns} from './files/column-choices.js';
import type {Document} from './files/document.js';

export interface RecipientsHost {
  /** The place of the section that is on show. */
  section(): number;
  mayDiscard(): Promise<boolean>;
  add(names: readonly NewName[]): Promise<void>;
  setTexts(row: number, texts: ReadonlyMap<number, string>): Promise<void>;
}

function addressColumn({columns, nameColumns}: Section): number | undefined {
  if (nameColumns.length === 0) return undefined;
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

/** Names that are in no file yet come along. Any other list makes way, as it does for a pasted table. */
async function startList(
  recipients: readonly Recipient[],
  document: Document,
  host: RecipientsHost,
): Promise<void> {
  const {draft, file} = document;
  const earlier = draft && !file && isPlainList(draft) ? namesIn(draft) : undefined;
  if (!earlier && !(await host.mayDiscard())) return;
  const rows = [
    [_('Name'), _('E-mail')],
    ...(earlier ?? []).map(({name}) => [name, '']),
    ...recipients.filter(({name}) => name !== '').map(({name, address}) => [name, address]),
  ];
  const content = rows.map(spreadsheetLine).join('');
  const source = await document.read({content, answers: {separator: '\t', headerLine: 1}});
  const columns = [{index: 0, part: 'full' as const}];
  await document.use(source, {
    ...document.recall(source),
    sections: source.table.sections.map((section) => withColumns(section, {columns})),
  });
  for (const [at, {spelling}] of (earlier ?? []).entries())
    if (spelling !== undefined) await host.setTexts(at + 1, new Map([[0, spelling]]));
  // The table shows a row without a name only if it was added, and these want a name typed in.
  const nameless = recipients.filter(({name}) => name === '');
  if (nameless.length > 0) await host.add(newNames(nameless, 1));
}

/** They join a list that has a column of addresses, and otherwise start one. */
export function addRecipients(
  recipients: readonly Recipient[],
  document: Document,
  host: RecipientsHost,
): Promise<void> {
  const {draft} = document;
  const section = draft?.table.canResize ? draft.sections[host.section()] : undefined;
  const column = section && addressColumn(section);
  if (column === undefined) return startList(recipients, document, host);
  return host.add(newNames(recipients, column));
}
