import GLib from 'gi://GLib?version=2.0';
import type {ColumnPart} from '../../lists/layout/section.js';
import {isWellFormed} from '../../names/locale.js';
import type {TextRecord} from './records.js';

/** What the user chose for tables with one header. What is left out was not chosen. */
export interface TableChoice {
  /** The columns of names. */
  readonly columns?: readonly {readonly index: number; readonly part: ColumnPart}[];
  /** The index of the country column, or null for none. */
  readonly originColumn?: number | null;
  /** A language tag, or '' for the system's language. */
  readonly language?: string;
}

const PARTS: Readonly<Record<ColumnPart, true>> = {
  full: true,
  title: true,
  given: true,
  middle: true,
  particle: true,
  family: true,
  suffix: true,
};

/** A digest, since a header may be long, or be a row of people that was taken for one. */
export function headerKey(header: readonly string[]): string {
  const text = JSON.stringify(header.map((cell) => cell.trim().normalize()));
  return GLib.compute_checksum_for_string(GLib.ChecksumType.SHA256, text, -1)!;
}

/** A record for each thing chosen: the key, what was chosen, and its value. */
export function choiceRecords(key: string, choice: TableChoice): TextRecord[] {
  const {columns, originColumn, language} = choice;
  const values = {
    columns: columns?.map(({index, part}) => `${index}:${part}`).join(' '),
    country: originColumn === null ? '' : originColumn?.toString(),
    language,
  };
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [[key, name, value]],
  );
}

/** A value that makes no sense counts as not chosen. */
export function choiceOf(records: readonly TextRecord[]): TableChoice {
  const values = new Map(records.map(([, name, value]) => [name, value]));
  const [columns, country, language] = ['columns', 'country', 'language'].map((name) =>
    values.get(name),
  );
  return {
    ...(columns !== undefined && {
      columns: [...columns.matchAll(/(\d+):(\w+)/g)]
        .map(([, index, part]) => ({index: Number(index), part: part as ColumnPart}))
        .filter(({part}) => PARTS[part] === true),
    }),
    ...(country !== undefined && {originColumn: /^\d+$/.test(country) ? Number(country) : null}),
    ...(language !== undefined && (language === '' || isWellFormed(language)) && {language}),
  };
}
