/** Why a cell of a workbook cannot take new text. */
export type CellObstacle = 'formula' | 'merged' | 'table-label' | 'text';

/** A `part` is a file within the workbook. */
export type WorkbookProblem =
  | {code: 'old-workbook' | 'encrypted' | 'other-archive' | 'damaged-zip' | 'no-sheets'}
  | {code: 'damaged-part' | 'doctype'; part: string}
  | {code: 'unpacks-too-large' | 'too-many-sheets' | 'too-many-parts'; limit: number}
  | {code: 'no-room-for-columns'; sheet: string}
  | {code: 'unknown-sheet'; sheet: string; sheets: readonly string[]}
  | {code: 'fixed-cell'; address: string; obstacle: CellObstacle};
