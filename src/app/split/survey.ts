import {type Draft, STEP_ROWS} from '../../lists/draft/draft.js';
import {splitQuestion} from '../../lists/questions/split.js';
import type {LocaleRules} from '../../lists/review/rules-by-locale.js';
import {lacksParts} from '../../lists/split/contact-cells.js';
import {nameSourceOf, sourceColumns} from '../../lists/split/name-source.js';
import {type ColumnKind, usualKinds} from '../../lists/split/new-columns.js';
import type {RowName} from '../../lists/split/row-name.js';
import {type Steps, within} from '../../lists/steps.js';
import {describeColumn} from '../../messages/reviews.js';

export interface Sample {
  /** The name as the table has it. */
  readonly text: string;
  readonly name: RowName;
  readonly rules: LocaleRules;
}

/** What the dialog shows of a list. */
export interface Survey {
  /** The headers of the columns that the names come from. */
  readonly source: string;
  readonly samples: readonly Sample[];
  readonly names: number;
  /** How many distinct names are doubtful. */
  readonly guesses: number;
  readonly suggested: readonly ColumnKind[];
}

const SAMPLES = 4;

function sampleAt(draft: Draft, row: number): Sample {
  const {nameColumns} = draft.sectionOf(row);
  const cells = draft.cells(row);
  const texts = sourceColumns(nameColumns).map((one) => cells[nameColumns.indexOf(one)]!.after);
  return {
    text: texts.filter(Boolean).join(' '),
    name: draft.nameOf(row),
    rules: draft.rulesOf(row),
  };
}

function canGetParts(draft: Draft, row: number): boolean {
  const {table} = draft;
  if (!draft.isAdded(row)) {
    const section = draft.sections[draft.sectionAt(row)];
    if (!section || row < section.start) return false;
    if (table.reading.hasFixedColumns && !lacksParts(table, section, row)) return false;
  }
  return !draft.isRemoved(row);
}

export function* surveyNames(draft: Draft): Steps<Survey> {
  yield* within(0, 0, draft.prepareSplitters());
  const firstRows: number[] = [];
  // The first row with each of these shows what the first few may not.
  const firstWith = new Map<'title' | 'suffix', number>();
  const guesses = new Set<string>();
  let names = 0;
  for (let row = 0; row < draft.rowCount; row++) {
    if (row % STEP_ROWS === 0) yield row / draft.rowCount;
    const name = canGetParts(draft, row) && draft.nameOf(row);
    if (!name || (name.given === '' && name.family === '')) continue;
    if (names++ < SAMPLES) firstRows.push(row);
    for (const part of ['title', 'suffix'] as const)
      if (name[part] !== '' && !firstWith.has(part)) firstWith.set(part, row);
    if (name.doubtful) guesses.add(splitQuestion(name)!.key);
  }
  const rows = [...new Set([...firstWith.values(), ...firstRows])].slice(0, SAMPLES);
  const columns = firstRows.length > 0 ? draft.sectionOf(firstRows[0]!).nameColumns : [];
  const isInParts = names > 0 && nameSourceOf(columns).whole === undefined;
  return {
    source: sourceColumns(columns)
      .filter(({part}) => !draft.table.reading.hasFixedColumns || part === 'full')
      .map(describeColumn)
      .join(', '),
    samples: rows.sort((a, b) => a - b).map((row) => sampleAt(draft, row)),
    names,
    guesses: guesses.size,
    suggested: isInParts ? ['full'] : usualKinds((part) => firstWith.has(part)),
  };
}
