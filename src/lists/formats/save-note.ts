/** How many of its places a note names. */
export const MAX_NOTE_PLACES = 5;

export type SaveNoteCode =
  /** Formulas that tell capitals from small letters read a changed name. */
  | 'case-matters'
  /** Formulas read a cell that changes in more than its case, or one that a new column fills. */
  | 'reads-new-text'
  /** Formulas read a changed name, and keep the result that was stored for them. */
  | 'old-results'
  /** Cells whose list of allowed values, or sheets whose filter, has a name's old spelling. */
  | 'old-validation'
  | 'old-filter'
  /** Sheets whose changed names a pivot table has copies of. */
  | 'old-pivot-table'
  /** Sheets whose new columns are beside a table or a filtered range, and not part of it. */
  | 'outside-table'
  /** Sheets that were changed although they are protected. */
  | 'protected-sheet';

/**
 * Something that a change of names means for the rest of a file. One save gives at most one note of
 * each code. `messages/save-notes.ts` words them.
 */
export interface SaveNote {
  readonly code: SaveNoteCode;
  /** A few of the cells, such as `Members!B7`, or sheets that it is about. */
  readonly places: readonly string[];
  /** How many there are in all. */
  readonly count: number;
}

/** Whether the workbook's figures may change, so that the user should hear of it before saving. */
export const needsConfirmation = ({code}: SaveNote): boolean =>
  code === 'case-matters' || code === 'reads-new-text';
