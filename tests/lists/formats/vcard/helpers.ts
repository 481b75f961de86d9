import {raw, read, write} from '../../helpers.js';

export const [FULL, TITLE, GIVEN, MIDDLE, FAMILY, SUFFIX] = [0, 1, 2, 3, 4, 5];

export const card = (lines, version = '3.0', lineEnd = '\r\n') =>
  ['BEGIN:VCARD', `VERSION:${version}`, ...lines, 'END:VCARD', ''].join(lineEnd);

/** The file with new texts in every card, by column. Both have a character for each byte. */
export const edited = (text, texts, edits, options) =>
  String.fromCharCode(
    ...write(read(raw(text), options), {replacement: (_row, column) => texts[column], ...edits}),
  );
