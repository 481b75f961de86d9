import type {ColumnPart} from '../../layout/section.js';

/** What a column shows of a card. */
export interface Field {
  /** The standard's own term. */
  readonly header: string;
  readonly property: string;
  /** Which of the parts of a structured value. */
  readonly index?: number;
  /** Set for the columns of names. */
  readonly part?: ColumnPart;
}

export const FIELDS: readonly Field[] = [
  {header: 'Formatted Name', property: 'FN', part: 'full'},
  {header: 'Honorific Prefix', property: 'N', index: 3, part: 'title'},
  {header: 'Given Name', property: 'N', index: 1, part: 'given'},
  {header: 'Additional Names', property: 'N', index: 2, part: 'middle'},
  {header: 'Family Name', property: 'N', index: 0, part: 'family'},
  {header: 'Honorific Suffix', property: 'N', index: 4, part: 'suffix'},
  {header: 'Email', property: 'EMAIL'},
  {header: 'Organization', property: 'ORG', index: 0},
  {header: 'Telephone', property: 'TEL'},
  {header: 'Locality', property: 'ADR', index: 3},
  {header: 'Country', property: 'ADR', index: 6},
];

export const [FULL_NAME, ORGANISATION, COUNTRY] = [0, 7, 10];

/** How many parts a new value of these has. */
export const PART_COUNTS: Readonly<Record<string, number>> = {N: 5, ADR: 7};

/** The name that N's parts make, given the text of each column. */
export const joinedName = (textOf: (column: number) => string | undefined): string =>
  FIELDS.map(({property}, column) => (property === 'N' ? textOf(column)?.trim() : ''))
    .filter(Boolean)
    .join(' ');
