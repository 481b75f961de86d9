import GLib from 'gi://GLib?version=2.0';
import {concat} from '../../src/lists/encoding/codec.js';
import {readTable} from '../../src/lists/formats/read-table.js';
import {finish} from '../../src/lists/steps.js';
import {PLATFORM} from '../../src/storage/platform.js';

/** Encodes with iconv itself, so that no spec checks our codecs against themselves. */
export function encode(text, encoding = 'UTF-8') {
  const bytes = new TextEncoder().encode(text);
  return encoding === 'UTF-8' || text === '' ? bytes : GLib.convert(bytes, encoding, 'UTF-8')[0];
}

/** One byte for each character. */
export const raw = (text) => Uint8Array.from(text, (c) => c.charCodeAt(0));
export const hex = (bytes) => Array.from(bytes, (b) => b.toString(16).padStart(2, '0')).join(' ');
export const decode = (bytes) => new TextDecoder().decode(bytes);

export function read(input, options = {}) {
  const bytes = typeof input === 'string' ? encode(input) : input;
  return finish(readTable(bytes, {...PLATFORM, ...options}));
}

/** `columns` and `appended` apply to every section; by default all columns are asked about. */
export function write(table, {columns, appended, ...edits} = {}) {
  const sections = table.sections.map((section) => ({
    columns: columns ?? section.columns.map(({index}) => index),
    appended,
  }));
  return concat(finish(table.write({sections, replacement: () => undefined, ...edits})));
}

/** The rows of every section, in the columns of `which`. */
export const rowsOf = (table, which = 'columns') =>
  table.sections.flatMap((section) =>
    Array.from({length: section.end - section.start}, (_, i) =>
      section[which].map(({index}) => table.cell(section.start + i, index)),
    ),
  );

export const namesOf = (table) =>
  rowsOf(table, 'nameColumns')
    .flat()
    .filter((name) => name.trim());

export function problemOf(work) {
  try {
    work();
  } catch (error) {
    if (error.problem) return error.problem;
    throw error;
  }
  return undefined;
}
