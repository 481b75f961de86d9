import {_} from '../../i18n.js';
import type {Command} from '../command.js';
import {helpOption, outputOption, page, readingOptions, table} from '../help.js';
import {READING_OPTIONS} from '../option-values.js';

function splitHelp(): string {
  const into = ['--into LIST', _('The columns to add, with commas between them')] as const;
  return page(
    [_('Usage:'), '  nameify split FILE [--into title,given,family,suffix,full,sort] [OPTION…]'],
    [
      _('Prints a list, a CSV file or a workbook with the parts of its names in new columns.'),
      _('By default they are given and family, with title and suffix if anyone has one.'),
      _('“full” joins the parts, and “sort” is the form “Berg, Jan van der”.'),
      _('In a vCard file, it divides the names of the contacts that lack their parts.'),
      _('Everything else stays as it is. A FILE of “-” is standard input.'),
    ],
    [_('Options:'), ...table([into, ...readingOptions(), outputOption(), helpOption()])],
    [_('Example:'), '  nameify split members.csv --into given,family,sort --output members.csv'],
  );
}

export const split: Command = {
  valued: [...READING_OPTIONS, '--into', '--output'],
  switches: [],
  help: splitHelp,
  run: async (args) => (await import('./run-split.js')).runSplit(args),
};
