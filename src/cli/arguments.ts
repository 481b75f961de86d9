import {_, fill} from '../i18n.js';
import {excerpt} from '../messages/printable.js';

/** A mistake in how the command was called. */
export class UsageError extends Error {}

export interface Arguments {
  readonly operands: readonly string[];
  has(option: string): boolean;
  all(option: string): readonly string[];
  /** The last one given. */
  value(option: string): string | undefined;
}

function unknownOption(option: string): UsageError {
  // Translators: {option} is what the user typed, such as --colour.
  return new UsageError(fill(_('There is no option {option}.'), {option: excerpt(option)}));
}

/**
 * Options may stand anywhere before `--`, with their value next or after `=`. GLib's parser is out
 * of GJS's reach without an application, and mangles arguments in the C locale.
 */
export function parseArguments(
  args: readonly string[],
  valued: readonly string[],
  switches: readonly string[] = [],
): Arguments {
  const values = new Map<string, string[]>();
  let operands: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = args[i] === '-h' ? '--help' : args[i]!;
    if (arg === '--') {
      operands = operands.concat(args.slice(i + 1));
      break;
    }
    if (arg === '-' || !arg.startsWith('-')) {
      operands.push(arg);
      continue;
    }
    const [, option = arg, attached] = /^(--[^=]+)=([^]*)$/.exec(arg) ?? [];
    let value: string | undefined = '';
    if (valued.includes(option)) {
      value = attached ?? (args[i + 1]?.startsWith('--') ? undefined : args[++i]);
      // Translators: {option} is an option, such as --locale.
      if (!value) throw new UsageError(fill(_('{option} needs a value.'), {option}));
    } else if (![...switches, '--help', '--version'].includes(option)) throw unknownOption(option);
    else if (attached !== undefined) {
      // Translators: {option} is an option, such as --check.
      throw new UsageError(fill(_('{option} takes no value.'), {option}));
    }
    values.set(option, [...(values.get(option) ?? []), value]);
  }
  return {
    operands,
    has: (option) => values.has(option),
    all: (option) => values.get(option) ?? [],
    value: (option) => values.get(option)?.at(-1),
  };
}
