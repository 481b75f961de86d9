import {fullName, sortForm} from '../../names/parts/join.js';
import type {NameParts} from '../../names/parts/types.js';
import type {LocaleRules} from '../review/rules-by-locale.js';

export const COLUMN_KINDS = ['title', 'given', 'family', 'suffix', 'full', 'sort'] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];

/** A column to add to a table. */
export interface NewColumn {
  readonly kind: ColumnKind;
  readonly header: string;
}

/** One part of a name as a cell. A nickname has no column, and stays in the one that it came from. */
export function newCell(kind: ColumnKind, parts: NameParts, {rules}: LocaleRules): string {
  if (kind === 'full') return fullName(parts, rules.knowledge);
  return kind === 'sort' ? sortForm(parts, rules.knowledge) : parts[kind];
}

export const newCells = (
  columns: readonly NewColumn[],
  parts: NameParts,
  rules: LocaleRules,
): string[] => columns.map(({kind}) => newCell(kind, parts, rules));
