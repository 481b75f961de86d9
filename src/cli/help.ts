import {_} from '../i18n.js';

export type Entry = readonly [string, string];

export const table = (entries: readonly Entry[]): string[] =>
  entries.map(([term, meaning]) => `  ${term.padEnd(22)}${meaning}`);

export const page = (...paragraphs: (string | string[])[]): string =>
  `${paragraphs.map((lines) => [lines].flat().join('\n')).join('\n\n')}\n`;

const sharedOptions = (): Entry[] => [
  ['--locale TAG', _('The language of the names (default: the system’s)')],
  ['--encoding NAME', _('The encoding of the input (default: detected)')],
];

/** The `READING_OPTIONS` of the commands that read a list. */
export const readingOptions = (): Entry[] => [
  ['--column NAME|NUMBER', _('A column of names; may be repeated (default: detected)')],
  ...sharedOptions(),
  ['--sheet NAME|NUMBER', _('One sheet of a workbook (default: all that are visible)')],
  ['--separator NAME', _('comma, semicolon, tab, pipe or none (default: detected)')],
  ['--header LINE', _('The line of the header, or none (default: detected)')],
];

export const outputOption = (): Entry => [
  '--output FILE',
  _('Save to FILE, which may be the input'),
];

export const helpOption = (): Entry => ['-h, --help', _('Show this help')];

export function mainHelp(): string {
  return page(
    [
      _('Usage:'),
      '  nameify [FILE]',
      '  nameify format [--locale TAG] [NAME…]',
      '  nameify clean FILE [OPTION…]',
      '  nameify split FILE [--into LIST] [OPTION…]',
      '  nameify duplicates FILE [OPTION…]',
    ],
    _('Gets the capitals in people’s names right. Without a command, opens the window.'),
    [
      _('Commands:'),
      ...table([
        ['format', _('Format names, or each line of standard input')],
        ['clean', _('Correct the names in a list, a table or a vCard file')],
        ['split', _('Add columns with the parts of each name')],
        ['duplicates', _('List the rows that may be the same person')],
      ]),
    ],
    [_('Options:'), ...table([helpOption(), ['--version', _('Show the version')]])],
    _('For the options of a command, run “nameify COMMAND --help”.'),
  );
}

export function formatHelp(): string {
  return page(
    [_('Usage:'), '  nameify format [--locale TAG] [--encoding NAME] [NAME…]'],
    _('Prints each NAME with the right capitals, or else each line of standard input.'),
    [_('Options:'), ...table([...sharedOptions(), helpOption()])],
    [_('Example:'), '  nameify format --locale nl "ijsbrand de wit"'],
  );
}
