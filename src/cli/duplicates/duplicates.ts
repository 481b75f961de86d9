import {_} from '../../i18n.js';
import type {Command} from '../command.js';
import {helpOption, page, readingOptions, table as optionTable} from '../help.js';
import {READING_OPTIONS} from '../option-values.js';

function duplicatesHelp(): string {
  return page(
    [_('Usage:'), '  nameify duplicates FILE [OPTION…]'],
    [
      _('Prints the rows that may be the same person, as CSV, and changes nothing.'),
      _('Exits with 1 if it finds some. A FILE of “-” is standard input.'),
    ],
    [_('Options:'), ...optionTable([...readingOptions(), helpOption()])],
    [_('Example:'), '  nameify duplicates members.xlsx > duplicates.csv'],
  );
}

export const duplicates: Command = {
  valued: READING_OPTIONS,
  switches: [],
  help: duplicatesHelp,
  run: async (args) => (await import('./run-duplicates.js')).runDuplicates(args),
};
