export const COMMAND_NAMES = ['format', 'clean', 'split', 'duplicates'] as const;

/** Whether the arguments are for a command, rather than for the window. */
export function isCommandLine(args: readonly string[]): boolean {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const isOurs = (arg: string): boolean => arg.startsWith('-') && arg !== '--gapplication-service';
  return COMMAND_NAMES.some((name) => name === args[0]) || options.some(isOurs);
}
