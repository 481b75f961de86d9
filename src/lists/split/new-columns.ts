import {fullName, sortForm} from '../../names/parts/join.js';
import type {NameParts} from '../../names/parts/types.js';
import {foldCase} from '../../names/text/fold-case.js';
import type {Section} from '../layout/section.js';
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

/** Given and family name, with a title and a suffix if anyone has one. */
export function usualKinds(anyoneHas: (part: 'title' | 'suffix') => boolean): ColumnKind[] {
  return (['title', 'given', 'family', 'suffix'] as const).filter(
    (kind) => kind === 'given' || kind === 'family' || anyoneHas(kind),
  );
}

/** Columns of these kinds. A header that the table already has gets a number: `Given name 2`. */
export function newColumnsOf(
  kinds: readonly ColumnKind[],
  sections: readonly Section[],
  headerFor: (kind: ColumnKind) => string,
): NewColumn[] {
  const taken = new Set(
    sections
      .filter(({nameColumns}) => nameColumns.length > 0)
      .flatMap(({columns}) => columns.map(({header = ''}) => foldCase(header.trim()))),
  );
  return kinds.map((kind) => {
    let header = headerFor(kind);
    for (let number = 2; taken.has(foldCase(header)); number++)
      header = `${headerFor(kind)} ${number}`;
    return {kind, header};
  });
}
