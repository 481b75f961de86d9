import type {Arguments} from './arguments.js';

export interface Command {
  /** The options that take a value. */
  readonly valued: readonly string[];
  readonly switches: readonly string[];
  help(): string;
  /**
   * Gives the exit status, or throws a `Failure` or a `UsageError`. A command that reads a list loads its
   * body only here, so that `format` starts without it.
   */
  run(args: Arguments): number | Promise<number>;
}

/** As for diff and grep. */
export const EXIT_OK = 0;
export const EXIT_WOULD_CHANGE = 1;
export const EXIT_TROUBLE = 2;
/** What a shell reports of a program that SIGPIPE ended. */
export const EXIT_CLOSED_PIPE = 141;
