// "Are these people?": one question for each column that may hold names.
import type {Column, ColumnPart, OfferedColumn, Section} from '../layout/section.js';
import type {Asked, Question} from './question.js';

/** Its rows are the first rows of the sections that have the column. */
export interface ColumnQuestion extends Question {
  readonly kind: 'column';
  /** As the first of those sections has it. */
  readonly column: OfferedColumn;
}

export const [NO, YES] = ['no', 'yes'];

const isAmong = (columns: readonly Column[] | undefined, index: number): boolean =>
  columns?.some((column) => column.index === index) ?? false;

/** A section after the user has said what a column holds: a part of a name, or with undefined no names. */
export function withColumn(section: Section, index: number, part: ColumnPart | undefined): Section {
  const isOther = (column: Column): boolean => column.index !== index;
  const column = section.columns.find((one) => one.index === index)!;
  const nameColumns = [
    ...section.nameColumns.filter(isOther),
    ...(part ? [{...column, part}] : []),
  ];
  return {
    ...section,
    nameColumns: nameColumns.sort((a, b) => a.index - b.index),
    offeredColumns: section.offeredColumns?.filter(isOther),
  };
}

/** `places` holds the column for each section that has it, by the section's place in the table. */
function ask(
  key: string,
  places: ReadonlyMap<number, OfferedColumn>,
  chosen: readonly Section[],
): Asked<ColumnQuestion> {
  const rows = new Set<number>();
  const answers = new Map<number, string>();
  for (const [place, {index}] of places) {
    const {start, nameColumns, offeredColumns} = chosen[place]!;
    if (isAmong(nameColumns, index)) answers.set(start, YES);
    else if (isAmong(offeredColumns, index)) rows.add(start);
    else answers.set(start, NO);
  }
  const chooseColumns = (sections: readonly Section[], choice: string): Section[] =>
    sections.map((section, place) => {
      const column = places.get(place);
      if (!column) return section;
      return withColumn(section, column.index, choice === YES ? column.part : undefined);
    });
  const [column] = places.values();
  return {
    question: {kind: 'column', key, choices: [NO, YES], column: column!, chooseColumns},
    rows,
    answers,
  };
}

/**
 * `found` are the sections as the table was read, and `chosen` the same with the user's choices, which
 * are the answers. Sections with the same header in the same place share a question.
 */
export function columnQuestions(found: readonly Section[], chosen: readonly Section[]): Asked[] {
  const byKey = new Map<string, Map<number, OfferedColumn>>();
  found.forEach(({offeredColumns = []}, place) => {
    for (const column of offeredColumns) {
      const key = `column:${column.index}:${column.header ?? `\n${place}`}`;
      byKey.set(key, (byKey.get(key) ?? new Map<number, OfferedColumn>()).set(place, column));
    }
  });
  return [...byKey].map(([key, places]) => ask(key, places, chosen));
}
