import {_, fill} from '../i18n.js';
import type {Problem} from '../lists/problem.js';
import {describeFileProblem, describePrivateFileProblem} from './file-problems.js';
import {excerpt, printable} from './printable.js';
import {describeSize} from './size.js';
import {describeWorkbookProblem} from './workbook-problems.js';

/** Plain text that names the cause. It leaves the file's name, and any choices, to the caller. */
export function describeProblem(problem: Problem): string {
  switch (problem.code) {
    case 'workbook':
      return _('This is a workbook, an office document or an archive, not text.');
    case 'binary':
      return _(
        'This is not a text file. Export the names as CSV or plain text, and use that file.',
      );
    case 'document':
      return _(
        'This is a structured document, not a list or a table. Export the names as CSV or plain text, and use that file.',
      );
    case 'other-format':
      return fill(
        _(
          // Translators: {format} is the name of a file format, such as LDIF.
          'This is in the {format} format, which Nameify does not read. Export the names as CSV, vCard or plain text, and use that file.',
        ),
        problem,
      );
    case 'too-large':
      // Translators: {limit} is a size, such as “200 MB”.
      return fill(_('The file is larger than {limit}. Split it into smaller files.'), {
        limit: describeSize(problem.limit),
      });
    case 'line-too-long':
      // Translators: {line} is a line number, {limit} a size such as “64 KiB”.
      return fill(_('Line {line} is longer than {limit}. Put each name on a line of its own.'), {
        line: problem.line,
        limit: describeSize(problem.limit),
      });
    case 'unknown-encoding':
      // Translators: {encoding} is what the user gave as the name of an encoding.
      return fill(_('“{encoding}” is not an encoding that Nameify can read.'), {
        encoding: excerpt(problem.encoding),
      });
    case 'ambiguous-encoding':
      return fill(
        // Translators: {line} is a line number.
        _('The text is not UTF-8, and line {line} can be read in more than one encoding.'),
        {line: problem.line},
      );
    case 'ambiguous-separator':
      // Translators: {line} is a line number.
      return fill(_('Line {line} can be split into columns at more than one separator.'), {
        line: problem.line,
      });
    case 'undecodable':
      // Translators: {line} is a line number, {encoding} a name such as UTF-8.
      return fill(_('Line {line} is not valid text in the encoding {encoding}.'), problem);
    case 'unencodable':
      return fill(
        // Translators: {line} is a line number, {letter} a letter, {encoding} a name such as windows-1252.
        _('Line {line} needs the letter “{letter}”, which the encoding {encoding} cannot hold.'),
        {...problem, letter: excerpt(problem.letter)},
      );
    case 'unclosed-quote':
      return fill(
        _(
          // Translators: {line} is a line number.
          'A quoted cell in the row on line {line} is not closed properly. Add the missing quote, or double any quote inside the cell.',
        ),
        problem,
      );
    case 'unclosed-card':
      return fill(
        // Translators: {line} is a line number. Leave END:VCARD as it is.
        _('The card that starts on line {line} has no END:VCARD. The file may be incomplete.'),
        problem,
      );
    case 'value-too-long':
      return fill(
        _(
          // Translators: {property} is a vCard's own word, such as FN; {line} is a line number, {limit} a size such as “64 KiB”.
          'The card that starts on line {line} has a value of {property} that is longer than {limit}, the most that Nameify reads. Shorten it, or remove that card.',
        ),
        {
          property: excerpt(problem.property),
          line: problem.line,
          limit: describeSize(problem.limit),
        },
      );
    case 'second-n':
      return fill(
        _(
          // Translators: {line} is a line number.
          'The card that starts on line {line} has several names, and only the first of them can be given parts. Empty the parts of the others.',
        ),
        problem,
      );
    case 'no-header':
      // Translators: {line} is a line number.
      return fill(_('No row starts on line {line}, so it cannot be the header.'), problem);
    case 'wrong-extension':
      return fill(
        _(
          // Translators: {extension} and {own} are endings of file names, such as xlsx.
          'Nothing was saved: the name ends in “.{extension}”, and Nameify cannot convert this file to that format. End the name in “.{own}” to keep the format.',
        ),
        problem,
      );
    case 'several-sheets':
      return _(
        'Nothing was saved: a CSV or TSV file holds one sheet, and this workbook has several. Choose one of them first.',
      );
    case 'unreadable':
    case 'unwritable':
      return describeFileProblem(problem);
    case 'private-file':
      return describePrivateFileProblem(problem);
    case 'unreadable-spellings':
      return fill(
        // Translators: {path} is a file, {cause} a whole sentence.
        _('Your spellings in {path} cannot be used or changed until the file is repaired. {cause}'),
        {path: printable(problem.path), cause: describeProblem(problem.cause)},
      );
    case 'bad-spelling':
      // Translators: {text} is what the user wanted to store.
      return fill(_('“{text}” cannot be stored as a spelling.'), {text: excerpt(problem.text)});
    default:
      return describeWorkbookProblem(problem);
  }
}

/** What to call the separator of a `SeparatorChoice`. */
export function describeSeparator(separator: string): string {
  if (separator === ',') return _('Comma');
  if (separator === ';') return _('Semicolon');
  return separator === '\t' ? _('Tab') : separator;
}
