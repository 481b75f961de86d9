import type Gio from 'gi://Gio?version=2.0';
import type {ReadOptions} from '../../lists/formats/read-options.js';
import {readTable, readText} from '../../lists/formats/read-table.js';
import type {Answers, Table} from '../../lists/formats/table.js';
import type {Steps} from '../../lists/steps.js';
import {languageOf} from '../../names/locale.js';
import {PLATFORM} from '../../storage/platform.js';

/** A file's bytes or pasted text, and how to read them. */
export interface Input {
  readonly content: Uint8Array | string;
  /** The file that the bytes came from. */
  readonly file?: Gio.File;
  readonly answers: Answers;
}

/** A table with what it was read from, so that it can be read in another way. */
export interface Source extends Input {
  readonly table: Table;
}

/** An empty plain list, which typed names are added to. */
export const NO_INPUT: Input = {content: '', answers: {}};

export function* readSource(input: Input, locale: string): Steps<Source> {
  const {content, answers} = input;
  const options: ReadOptions = {...answers, ...PLATFORM, language: languageOf(locale)};
  const table = yield* typeof content === 'string'
    ? readText(content, options)
    : readTable(content, options);
  return {...input, table};
}
