import GLib from 'gi://GLib?version=2.0';
import {concat} from '../../src/lists/encoding/codec.js';
import {readList} from '../../src/lists/formats/delimited/read-list.js';
import {finish} from '../../src/lists/steps.js';
import {writeList} from '../../src/lists/formats/delimited/write-list.js';
import {codecs} from '../../src/storage/codecs.js';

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
  return finish(readList(typeof input === 'string' ? encode(input) : input, {codecs, ...options}));
}

export function write(list, edits = {}, recodeAs = undefined) {
  const all = {columns: list.columns.map((c) => c.index), replacement: () => undefined, ...edits};
  return concat(finish(writeList(list, all, recodeAs)));
}

export const rowsOf = (list, columns = list.columns) =>
  Array.from({length: list.rowCount}, (_, row) => columns.map((c) => list.cell(row, c.index)));

export const namesOf = (list) =>
  rowsOf(list, list.nameColumns)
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
