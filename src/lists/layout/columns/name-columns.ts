import type {Steps} from '../../steps.js';
import {affixPart} from '../words/affixes.js';
import {
  type Company,
  type Evidence,
  chooseColumns,
  holdsThings,
  isPossible,
} from './choose-columns.js';
import {headerKind, isClear} from '../words/header-kind.js';
import {isPersonalHeader, isThingHeader} from '../words/header-words.js';
import {findOrigin} from '../cells/countries.js';
import type {Column, ColumnPart, OfferedColumn, Section} from '../section.js';
import {profile} from './values.js';
import {fold, share, wordsOf} from '../words/words.js';

const LEAST_FAMILIAR = 0.2;
const SAMPLES_SHOWN = 3;
const MAX_ORIGIN_COLUMNS = 200;

function companyOf(headers: readonly string[]): Company {
  const words = headers.flatMap(wordsOf);
  const balance = words.filter(isPersonalHeader).length - words.filter(isThingHeader).length;
  if (balance === 0) return undefined;
  return balance > 0 ? 'people' : 'things';
}

function partByValues({given, family, severalWords}: Evidence): ColumnPart | undefined {
  if (severalWords >= 0.5 || Math.max(given, family) < LEAST_FAMILIAR || given === family)
    return undefined;
  return given > family ? 'given' : 'family';
}

/** Whether the values of `column` include those of `other`, as full names include their parts. */
function repeats(column: Evidence, other: Evidence): boolean {
  const pairs = other.values.flatMap((value, row) => (value ? [[value, column.values[row]!]] : []));
  return share(pairs, ([part, whole]) => fold(whole!).includes(fold(part!))) > 0.5;
}

function partOf(column: Evidence, chosen: readonly Evidence[]): ColumnPart {
  const known = (c: Evidence): ColumnPart | undefined => {
    if (isClear(c.kind)) return c.kind;
    return c.kind ? undefined : partByValues(c);
  };
  if (isClear(column.kind)) return column.kind;
  const others = chosen.filter((other) => other !== column);
  if (others.length === 0 || column.kind === 'person' || column.kind === 'named') return 'full';
  const [given, family] = ['given', 'family'].map((part) => others.find((o) => known(o) === part));
  // "Name" beside "Vorname" is the family name, and "nome" beside "cognome" the given name.
  const partner = given && family ? undefined : (given ?? family);
  if (!partner || repeats(column, partner)) return known(column) ?? 'full';
  return known(column) ?? (partner === given ? 'family' : 'given');
}

function contentOf(column: Evidence, part: ColumnPart): Pick<Column, 'content'> {
  if (!isClear(column.kind) && column.kind !== 'affix' && holdsThings(column))
    return {content: 'things'};
  const isWhole =
    column.severalWords >= 0.5 || (column.organisations > 0 && column.severalWords > 0);
  return part === 'full' && isWhole ? {content: 'whole-names'} : {};
}

/** What the columns hold, from their headers, if any, and some of their values. */
export function* describeColumns(
  headers: readonly string[] | undefined,
  values: readonly (readonly string[])[],
  needsEvidence = false,
): Steps<Pick<Section, 'columns' | 'nameColumns' | 'offeredColumns' | 'originColumn'>> {
  const evidence: Evidence[] = [];
  for (const [index, own] of values.entries()) {
    evidence.push({...profile(own), kind: headerKind(headers?.[index] ?? ''), values: own});
    yield index / values.length;
  }
  const company = !headers && needsEvidence ? 'anything' : companyOf(headers ?? []);
  const chosen = chooseColumns(evidence, headers !== undefined, company);
  const offered = evidence.filter(
    (column) =>
      !chosen.includes(column) &&
      column.kind !== 'affix' &&
      isPossible(column) &&
      (column.kind === 'name' || column.people >= LEAST_FAMILIAR),
  );
  const affixes = evidence.map(({kind}, i) =>
    kind === 'affix' && chosen.length > 0 ? affixPart(headers![i]!, values[i]!) : undefined,
  );
  const columns = evidence.map((column, index): Column | OfferedColumn => {
    const part =
      affixes[index] ?? partOf(column, offered.includes(column) ? [...chosen, ...offered] : chosen);
    const header = headers?.[index] || undefined;
    const content = chosen.includes(column) && holdsThings(column) ? {} : contentOf(column, part);
    const samples = [...new Set(column.values)].filter(Boolean).slice(0, SAMPLES_SHOWN);
    const described = {index, header, sample: samples[0] ?? '', part, ...content};
    return offered.includes(column) ? {...described, samples} : described;
  });
  const holdsNames = ({index}: Column): boolean =>
    affixes[index] !== undefined || chosen.includes(evidence[index]!);
  const others = columns.slice(0, MAX_ORIGIN_COLUMNS).filter((column) => !holdsNames(column));
  return {
    columns,
    nameColumns: columns.filter(holdsNames),
    offeredColumns: columns.filter((column) => 'samples' in column),
    originColumn: findOrigin(others, values),
  };
}
