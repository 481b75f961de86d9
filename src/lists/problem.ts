import type {FileProblem} from './file-problem.js';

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

/** Why a cell of a workbook cannot take new text. */
export type CellObstacle = 'formula' | 'merged' | 'table-label' | 'text';

/** A `part` is a file within the workbook. */
export type WorkbookProblem =
  | {code: 'old-workbook' | 'encrypted' | 'other-archive' | 'damaged-zip' | 'no-sheets'}
  | {code: 'damaged-part' | 'doctype'; part: string}
  | {code: 'unpacks-too-large'; limit: number}
  | {code: 'unknown-sheet'; sheet: string; sheets: readonly string[]}
  | {code: 'fixed-cell'; address: string; obstacle: CellObstacle};

/** Why work on a file stopped. Lines count from 1; limits are in bytes. */
export type Problem =
  | {code: 'workbook' | 'binary' | 'document'}
  | WorkbookProblem
  | {code: 'too-large'; limit: number}
  | {code: 'line-too-long'; line: number; limit: number}
  | {code: 'unknown-encoding'; encoding: string}
  | {code: 'ambiguous-encoding'; line: number; choices: readonly EncodingChoice[]}
  | {code: 'ambiguous-separator'; line: number; choices: readonly SeparatorChoice[]}
  | {code: 'undecodable'; line: number; encoding: string}
  | {code: 'unencodable'; line: number; encoding: string; letter: string}
  | {code: 'unclosed-quote' | 'unclosed-card' | 'no-header'; line: number}
  | FileProblem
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
