import {_, fill} from '../i18n.js';
import {type Problem, ProblemError} from '../lists/problem.js';
import {excerpt, printable} from '../messages/printable.js';
import {describeProblem} from '../messages/problems.js';
import {SEPARATOR_NAMES} from './option-values.js';

/** Ends a command with a message that is ready to print. */
export class Failure extends Error {}

function advice(problem: Problem): string[] {
  switch (problem.code) {
    case 'ambiguous-encoding':
      return [
        _('Choose the one that reads correctly:'),
        ...problem.choices.map(
          ({encoding, sample}) => `  --encoding ${encoding.padEnd(14)}${excerpt(sample)}`,
        ),
      ];
    case 'ambiguous-separator':
      return [
        _('Choose the one that reads correctly:'),
        ...problem.choices.map(({separator, cells}) => {
          const name = [...SEPARATOR_NAMES].find(([, value]) => value === separator)![0];
          return `  --separator ${name.padEnd(11)}${excerpt(cells.map((c) => `[${c}]`).join(' '))}`;
        }),
      ];
    case 'undecodable':
      return [_('Correct that line, or name the right encoding with --encoding.')];
    case 'unencodable':
      return [_('Save the file as UTF-8, and use that file.')];
    case 'workbook':
      return [_('To correct the names in a workbook, use “nameify clean”.')];
    case 'unknown-sheet':
    case 'several-sheets':
      return [
        _('Choose one by its number or its name:'),
        ...problem.sheets.map((name, i) => `  --sheet ${String(i + 1).padEnd(4)}${excerpt(name)}`),
      ];
    case 'no-sheets':
      return [_('Leave out --sheet.')];
    default:
      return [];
  }
}

/** A problem with a file, as a `Failure` that names the file and any option that settles it. */
export function failureIn(name: string, error: unknown): unknown {
  if (!(error instanceof ProblemError)) return error;
  // Translators: {file} is the name of a file, {message} a whole sentence.
  const message = fill(_('{file}: {message}'), {
    file: printable(name),
    message: describeProblem(error.problem),
  });
  return new Failure([message, ...advice(error.problem)].join('\n'));
}
