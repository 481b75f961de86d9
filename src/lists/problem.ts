import type {FileProblem, PrivateFileProblem} from './file-problem.js';
import type {WorkbookProblem} from './workbook-problem.js';

/** One way to read a file, with a line as it would then appear. */
export interface EncodingChoice {
  /** For `ReadOptions.encoding`. */
  readonly encoding: string;
  readonly sample: string;
}

export interface SeparatorChoice {
  /** For `ReadOptions.separator`. */
  readonly separator: string;
  readonly cells: readonly string[];
}

/** Why work on a file stopped. Lines count from 1; limits are in bytes. */
export type Problem =
  | {code: 'workbook' | 'binary' | 'document'}
  | {code: 'other-format'; format: string}
  | WorkbookProblem
  | {code: 'too-large'; limit: number}
  | {code: 'line-too-long'; line: number; limit: number}
  | {code: 'unknown-encoding'; encoding: string}
  | {code: 'ambiguous-encoding'; line: number; choices: readonly EncodingChoice[]}
  | {code: 'ambiguous-separator'; line: number; choices: readonly SeparatorChoice[]}
  | {code: 'undecodable'; line: number; encoding: string}
  | {code: 'unencodable'; line: number; encoding: string; letter: string}
  | {code: 'unclosed-quote' | 'unclosed-card' | 'second-n' | 'no-header'; line: number}
  | {code: 'value-too-long'; property: string; line: number; limit: number}
  | {code: 'wrong-extension'; extension: string; own: string}
  | {code: 'several-sheets'; sheets: readonly string[]}
  | FileProblem
  | PrivateFileProblem
  | {code: 'unreadable-spellings'; path: string; cause: Problem}
  | {code: 'bad-spelling'; text: string};

/** A failure that is the user's to settle. `messages/` turns it into a sentence. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(JSON.stringify(problem));
  }
}

export const problemOf = (error: unknown): Problem | undefined =>
  error instanceof ProblemError ? error.problem : undefined;
