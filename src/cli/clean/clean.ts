import {_} from '../../i18n.js';
import type {Command} from '../command.js';
import {type Entry, helpOption, outputOption, page, readingOptions, table} from '../help.js';
import {READING_OPTIONS} from '../option-values.js';

function cleanHelp(): string {
  const options: Entry[] = [
    ...readingOptions(),
    outputOption(),
    ['--check', _('Only list what would change; exit with 1 if anything')],
    helpOption(),
  ];
  return page(
    [_('Usage:'), '  nameify clean FILE [OPTION…]'],
    [
      _('Prints a list, a CSV file, a workbook or a vCard file with its names corrected.'),
      _('Everything else stays as it is. A FILE of “-” is standard input.'),
    ],
    [_('Options:'), ...table(options)],
    [_('Example:'), '  nameify clean members.csv --output members.csv'],
  );
}

export const clean: Command = {
  valued: [...READING_OPTIONS, '--output'],
  switches: ['--check'],
  help: cleanHelp,
  run: async (args) => (await import('./run-clean.js')).runClean(args),
};
