// What is stored of a window's unsaved work. Later releases must go on reading it.
import {type Snapshot, isSnapshot} from '../../lists/draft/snapshot.js';
import type {Answers} from '../../lists/formats/table.js';
import {isWellFormed} from '../../names/locale.js';
import type {TableChoice} from '../memory/table-choice.js';
import type {PrivateFormat} from '../private-file.js';

/** The columns of the section at `section`, where they are not those that were found in it. */
export interface ChosenColumns extends Omit<TableChoice, 'language'> {
  readonly section: number;
  /** The indexes of those that are still to be asked about. */
  readonly offered: readonly number[];
}

export interface UnsavedWork {
  /** When it was last changed, in milliseconds since 1970. */
  readonly time: number;
  /** The file that it belongs to, with the checksum of what that held. */
  readonly file?: {readonly uri: string; readonly checksum: string; readonly asUtf8?: boolean};
  /** What the table was read from. Unless `file` has the same checksum, a copy of it is kept. */
  readonly source: {
    readonly kind: 'file' | 'pasted' | 'typed';
    readonly uri?: string;
    readonly checksum: string;
  };
  readonly reading: Answers;
  readonly columns: readonly ChosenColumns[];
  /** The language that was chosen for this list. */
  readonly language?: string;
  readonly changes: Snapshot;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isAbsentOr = (type: string, ...values: unknown[]): boolean =>
  values.every((value) => value === undefined || typeof value === type);

const isChosenColumns = (one: Partial<ChosenColumns> | null): boolean =>
  Number.isInteger(one?.section) &&
  Array.isArray(one?.offered) &&
  Array.isArray(one.columns) &&
  one.columns.every((column: {index?: unknown; part?: unknown} | null) => isText(column?.part));

function isUnsavedWork(work: Partial<UnsavedWork> | null): work is UnsavedWork {
  const {time, file, source, reading, columns, language, changes} = work ?? {};
  return (
    typeof time === 'number' &&
    (file === undefined || (isText(file?.uri) && isText(file.checksum))) &&
    isText(source?.checksum) &&
    ['file', 'pasted', 'typed'].includes(source.kind) &&
    Boolean(reading) &&
    isAbsentOr('string', source.uri, reading?.encoding, reading?.separator, reading?.sheet) &&
    isAbsentOr('number', reading?.headerLine) &&
    Array.isArray(columns) &&
    columns.every(isChosenColumns) &&
    (language === undefined || language === '' || (isText(language) && isWellFormed(language))) &&
    isSnapshot(changes)
  );
}

export const UNSAVED_WORK: PrivateFormat<UnsavedWork> = {
  kind: 'unsaved-work',
  version: 1,
  parse(text) {
    const work = JSON.parse(text) as Partial<UnsavedWork> | null;
    return isUnsavedWork(work) ? work : undefined;
  },
  write: (work) => `${JSON.stringify(work)}\n`,
};

export const needsCopy = ({file, source}: UnsavedWork): boolean =>
  file?.checksum !== source.checksum;
