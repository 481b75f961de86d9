import type {Steps} from '../../steps.js';
import {findOrigin} from '../cells/countries.js';
import type {Column, ColumnPart, OfferedColumn, Section} from '../section.js';
import {affixPart} from '../words/affixes.js';
import {learntOdds} from '../words/letters.js';
import {type Outcome, outcomesOf} from './choose-columns.js';
import {
  type Evidence,
  evidenceOf,
  isPair,
  neighboursOf,
  partnerOf,
  shareContaining,
} from './evidence.js';

const SAMPLES_SHOWN = 3;
const MAX_ORIGIN_COLUMNS = 200;

/** The part that a column's own header or values tell. */
function ownPart({header, shares, severalWords}: Evidence): ColumnPart | undefined {
  const {givenAlone, familyAlone} = shares;
  if (header.part || severalWords >= 0.5 || givenAlone === familyAlone) return header.part;
  return givenAlone > familyAlone ? 'given' : 'family';
}

/** "Name" beside "Vorname" is the family name, and "nome" beside "cognome" the given name. */
function partOf(
  column: Evidence,
  table: readonly Evidence[],
  isOfPeople: (other: Evidence) => boolean,
): ColumnPart {
  if (column.header.part) return column.header.part;
  const people = neighboursOf(column, table).filter(isOfPeople);
  const paired = people.filter((other) => isPair(column, other));
  const isBeside = (other: Evidence): boolean =>
    partnerOf(other, table) === column && column.severalWords < 0.5;
  const others = paired.length > 0 ? paired : people.filter(isBeside);
  const [given, family] = ['given', 'family'].map((part) =>
    others.find((o) => ownPart(o) === part),
  );
  const partner = given ?? family;
  if (!partner) return (others.length > 0 && ownPart(column)) || 'full';
  if ((given && family) || shareContaining(column, partner) > 0.5) return 'full';
  return (!partner.header.part && ownPart(column)) || (given ? 'family' : 'given');
}

function contentOf(column: Evidence, part: ColumnPart, outcome: Outcome): Column['content'] {
  if (outcome === 'no' && column.against - column.shares.code >= 0.5) return 'things';
  return part === 'full' && column.severalWords >= 0.5 ? 'whole-names' : undefined;
}

/**
 * What the columns hold, from their headers, if any, and some of their values. With
 * `needsEvidence`, values without a header must speak for themselves.
 */
export function* describeColumns(
  headers: readonly string[] | undefined,
  values: readonly (readonly string[])[],
  needsEvidence = false,
): Steps<Pick<Section, 'columns' | 'nameColumns' | 'offeredColumns' | 'originColumn'>> {
  const table: Evidence[] = [];
  for (const [index, cells] of values.entries()) {
    table.push(evidenceOf(index, headers?.[index] ?? '', cells, learntOdds()));
    yield index / values.length;
  }
  const outcomes = outcomesOf(table, needsEvidence && !headers);
  const hasSure = outcomes.includes('sure');
  const [nameColumns, offeredColumns, others]: [Column[], OfferedColumn[], Column[]] = [[], [], []];
  const columns = table.map((evidence): Column => {
    const {index, cells} = evidence;
    const header = headers?.[index] || undefined;
    const isAffix = evidence.header.kind === 'affix' && hasSure;
    const affix = isAffix ? affixPart(header!, cells) : undefined;
    const outcome = affix ? 'sure' : outcomes[index]!;
    const part =
      affix ??
      partOf(
        evidence,
        table,
        (other) =>
          [outcome, 'sure'].includes(outcomes[other.index]!) && outcomes[other.index] !== 'no',
      );
    const samples = [...new Set(cells)].filter(Boolean).slice(0, SAMPLES_SHOWN);
    const content = contentOf(evidence, part, outcome);
    const column = {index, header, sample: samples[0] ?? '', part, ...(content && {content})};
    if (outcome === 'unsure') offeredColumns.push(Object.assign(column, {samples}));
    else (outcome === 'sure' ? nameColumns : others).push(column);
    return column;
  });
  const originColumn = findOrigin(others.slice(0, MAX_ORIGIN_COLUMNS), values);
  return {columns, nameColumns, offeredColumns, originColumn};
}
