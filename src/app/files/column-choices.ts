// The user's choice of columns and language, to and from the plain data in which it is stored.
import type {Draft} from '../../lists/draft/draft.js';
import type {Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import type {AnswerStore} from '../../storage/memory/answer-store.js';
import type {TableChoice} from '../../storage/memory/table-choice.js';
import type {ChosenColumns} from '../../storage/recovery/unsaved-work.js';

type Columns = Omit<ChosenColumns, 'section'>;

/** What the user has chosen for a list, in place of what was found in it. */
export interface ListChoices {
  readonly sections?: readonly Section[];
  readonly language?: string;
}

const columnsOf = ({nameColumns, originColumn, offeredColumns = []}: Section): Columns => ({
  columns: nameColumns.map(({index, part}) => ({index, part})),
  originColumn: originColumn?.index ?? null,
  offered: offeredColumns.map(({index}) => index),
});

export const hasSameColumns = (a: Section, b: Section): boolean =>
  a === b || JSON.stringify(columnsOf(a)) === JSON.stringify(columnsOf(b));

export function withColumns(section: Section, choice: Partial<Columns> | undefined): Section {
  if (!choice?.columns) return section;
  const {columns, originColumn, offered = []} = choice;
  return {
    ...section,
    nameColumns: section.columns.flatMap((column) => {
      const chosen = columns.find(({index}) => index === column.index);
      return chosen ? [{...column, part: chosen.part}] : [];
    }),
    originColumn: section.columns.find(({index}) => index === originColumn),
    offeredColumns: section.offeredColumns?.filter(({index}) => offered.includes(index)),
  };
}

/** For each section whose columns are not those that were found in it. */
export const chosenColumns = ({table, sections}: Draft): ChosenColumns[] =>
  sections.flatMap((section, at) =>
    hasSameColumns(section, table.sections[at]!) ? [] : [{section: at, ...columnsOf(section)}],
  );

/** Undefined for a section that has none. Cells past the header's end are no part of it. */
function headerOf({columns}: Section): string[] | undefined {
  const header = columns.map((column) => column.header ?? '');
  while (header.at(-1) === '') header.pop();
  return header.length > 0 ? header : undefined;
}

/** Remembers the columns and the language that were chosen for tables with the same header. */
export class HeaderMemory {
  constructor(private readonly store: Pick<AnswerStore, 'tableChoice' | 'keepTableChoice'>) {}

  recall({sections}: Table): ListChoices {
    // A report may repeat one header thousands of times.
    const known = new Map<string, TableChoice | undefined>();
    const choices = sections.map((section) => {
      const header = headerOf(section);
      const key = JSON.stringify(header ?? []);
      if (header && !known.has(key)) known.set(key, this.store.tableChoice(header));
      return known.get(key);
    });
    return {
      sections: sections.map((section, at) => withColumns(section, choices[at])),
      language: choices.find((choice) => choice?.language !== undefined)?.language,
    };
  }

  /** Going back to the columns that were found forgets the choice. */
  keepColumns({table, sections}: Draft, earlier: readonly Section[]): void {
    sections.forEach((section, at) => {
      if (hasSameColumns(section, earlier[at]!)) return;
      const {columns, originColumn} = hasSameColumns(section, table.sections[at]!)
        ? ({} as TableChoice)
        : columnsOf(section);
      this.change(section, {columns, originColumn});
    });
  }

  keepLanguage({sections}: Draft, language: string): void {
    const withNames = sections.filter(({nameColumns}) => nameColumns.length > 0);
    const byHeader = new Map(withNames.map((one) => [JSON.stringify(headerOf(one)), one]));
    for (const section of byHeader.values()) this.change(section, {language});
  }

  private change(section: Section, change: TableChoice): void {
    const header = headerOf(section);
    if (header) this.store.keepTableChoice(header, {...this.store.tableChoice(header), ...change});
  }
}
