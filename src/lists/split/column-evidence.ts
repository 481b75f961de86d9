import {ListSurvey} from '../../names/parts/list-evidence.js';
import type {ListEvidence} from '../../names/parts/readings.js';
import {tidy} from '../../names/rules.js';
import type {ColumnValues} from '../formats/column-values.js';
import type {Table} from '../formats/table.js';
import {notAName} from '../layout/cells/not-a-name.js';
import type {Section} from '../layout/section.js';
import type {LocaleRules} from '../review/rules-by-locale.js';
import {type Steps, within} from '../steps.js';
import type {NameSource} from './name-source.js';

/** This many names, spread over a column, tell its order and its family names. */
const SAMPLE_SIZE = 400;
const STEP_NAMES = 50;

/** Up to `SAMPLE_SIZE` of the numbers below `size`, evenly spread. */
function spreadOver(size: number): number[] {
  const count = Math.min(size, SAMPLE_SIZE);
  return Array.from({length: count}, (_none, i) => Math.floor((i * size) / count));
}

/** What a section's names say about how they divide. */
export function* columnEvidence(
  rows: Pick<Table, 'values'>,
  section: Section,
  {whole, inParts}: NameSource,
  {rules}: LocaleRules,
): Steps<ListEvidence> {
  const places = (whole ?? inParts)?.core ?? [];
  const columns: ColumnValues[] = [];
  for (const place of places)
    columns.push(yield* within(0, 0, rows.values(section, section.nameColumns[place]!.index)));
  const texts = whole
    ? spreadOver(columns[0]!.size).map((id) => columns[0]!.text(id))
    : spreadOver(section.end - section.start).map((offset) =>
        columns.map((values) => values.text(values.idAt(section.start + offset))).join(' '),
      );
  const survey = new ListSurvey(rules.knowledge);
  for (const [i, text] of [...new Set(texts)].entries()) {
    if (!notAName(text)) survey.add(tidy(text));
    if (i % STEP_NAMES === STEP_NAMES - 1) yield i / texts.length;
  }
  const evidence = survey.evidence();
  // Names that are kept in parts do not show in which order a new one will be typed.
  return whole ? evidence : {double: evidence.double};
}
