import type {ColumnPart} from '../../layout/section.js';
import {escapeValue, joinParts, splitParts, unescapeValue} from './escapes.js';

/** What a column shows of a card. */
interface Field {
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
  {header: 'Secondary Surname', property: 'N', index: 5, part: 'family'},
  {header: 'Generation', property: 'N', index: 6, part: 'suffix'},
];

export const [FULL_NAME, ORGANISATION, COUNTRY] = [0, 7, 10];

/** The columns after these are the parts that RFC 9554 adds to `N`, which few files use. */
export const USUAL_FIELDS = 11;

/** How many parts a new value of these has. */
const PART_COUNTS: Readonly<Record<string, number>> = {N: 5, ADR: 7};

/** The name that N's parts make, given the text of each column. */
export const joinedName = (textOf: (column: number) => string | undefined): string =>
  FIELDS.slice(0, USUAL_FIELDS)
    .map(({property}, column) => (property === 'N' ? textOf(column)?.trim() : ''))
    .filter(Boolean)
    .join(' ');

/** The values, by property, that differ once these columns have these texts. */
export function newValues(
  texts: ReadonlyMap<number, string>,
  oldValue: (name: string) => string,
  isOldVersion: boolean,
): Map<string, string> {
  const values = new Map<string, string>();
  for (const [column, text] of texts) {
    const {property, index} = FIELDS[column]!;
    const value = values.get(property) ?? oldValue(property);
    const parts = index === undefined ? [value] : splitParts(value, isOldVersion);
    const old = parts[index ?? 0] ?? '';
    if (text === unescapeValue(old, isOldVersion)) continue;
    while (
      parts.length <= (index ?? 0) ||
      (value === '' && parts.length < (PART_COUNTS[property] ?? 0))
    )
      parts.push('');
    parts[index ?? 0] = escapeValue(text, old, isOldVersion);
    values.set(property, joinParts(parts, isOldVersion));
  }
  return values;
}
