import {explain} from '../../names/explain.js';
import type {NameRules} from '../../names/rules.js';
import type {NamePart, NameWarning} from '../../names/text/types.js';
import type {Column} from '../layout/section.js';
import type {Table} from '../formats/table.js';
import {type NotAName, notAName} from '../layout/not-a-name.js';

export interface CellReview {
  readonly before: string;
  /** What the cell should hold. */
  readonly after: string;
  /** Other plausible spellings, the most plausible first. */
  readonly alternatives: readonly string[];
  readonly warnings: readonly NameWarning[];
  /** Set when the cell is left as it is because it holds something else. */
  readonly notAName?: NotAName;
  readonly needsLook: boolean;
}

/** The bits of a cell's status. A blank cell has none. */
export const FILLED = 1;
export const CHANGED = 2;
export const NEEDS_LOOK = 4;

function kept(text: string, reason?: NotAName): CellReview {
  const needsLook = reason !== undefined;
  return {before: text, after: text, alternatives: [], warnings: [], notAName: reason, needsLook};
}

export function reviewText(rules: NameRules, text: string, part?: NamePart): CellReview {
  const reason = notAName(text);
  if (reason || text.trim() === '') return kept(text, reason);
  const {name, alternatives, warnings, doubtful} = explain(text, rules.knowledge, part ?? 'full');
  const needsLook = doubtful || warnings.length > 0;
  return {before: text, after: name, alternatives, warnings, notAName: undefined, needsLook};
}

export function reviewCell(rules: NameRules, list: Table, row: number, column: Column): CellReview {
  const text = list.cell(row, column.index);
  const fault = list.faultOf(row, column.index);
  if (fault) return kept(text, fault);
  // Exports that were joined, or paged, repeat their header.
  return text === column.header ? kept(text) : reviewText(rules, text, column.part as NamePart);
}

export function statusOf({before, after, needsLook}: CellReview): number {
  if (before.trim() === '') return 0;
  return FILLED | (after === before ? 0 : CHANGED) | (needsLook ? NEEDS_LOOK : 0);
}
