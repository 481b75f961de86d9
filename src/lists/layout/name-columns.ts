import type {NamePart} from '../../names/text/types.js';
import type {Steps} from '../steps.js';
import {type HeaderKind, headerKind, saysName} from './header-kind.js';
import {type Profile, profile} from './values.js';
import {fold, share} from './words.js';

export interface ColumnGuess {
  readonly holdsNames: boolean;
  /** The part that the column holds, should it be taken for names. */
  readonly part: NamePart;
}

interface Evidence extends Profile {
  readonly kind: HeaderKind | undefined;
  readonly values: readonly string[];
}

/** Our lists are short, so this share of familiar names is already a strong sign. */
const FAMILIAR = 0.2;

/** Whether nothing speaks against names. */
function isPossible(column: Evidence): boolean {
  const isCategory = column.filled >= 8 && column.distinct < 0.3 && column.given < FAMILIAR;
  const isPlace = column.placeOrFirm >= Math.max(FAMILIAR, column.given, column.family);
  return column.kind !== 'other' && column.nameLike >= 0.6 && !isCategory && !isPlace;
}

const isFamiliar = (column: Evidence): boolean =>
  isPossible(column) && Math.max(column.given, column.family) >= FAMILIAR;

function choose(columns: readonly Evidence[], hasHeader: boolean): Evidence[] {
  const hasNames = columns.some(({kind}) => saysName(kind));
  const byHeader = columns.filter((column) => {
    const {kind, filled, nameLike} = column;
    if (saysName(kind))
      return kind !== 'name' || filled < 4 || nameLike > 0 || columns.length === 1;
    if (kind === 'person') return isFamiliar(column) || (isPossible(column) && !hasNames);
    return kind === 'named' && isFamiliar(column);
  });
  if (byHeader.length > 0) return byHeader;
  const familiar = columns.filter(isFamiliar);
  const possible = columns.filter(isPossible);
  if (familiar.length === 0) {
    const [only] = possible;
    const isOnly = only && possible.length === 1 && only.kind !== 'named';
    return isOnly && (!hasHeader || only.severalWords >= 0.5) ? [only] : [];
  }
  // Given names alone have their family names beside them, familiar or not.
  const [first] = familiar;
  if (first && familiar.length === 1 && first.severalWords < 0.5) {
    const neighbours = possible.filter(
      (c) => Math.abs(columns.indexOf(c) - columns.indexOf(first)) === 1,
    );
    if (neighbours.length === 1) return [first, ...neighbours];
  }
  return familiar;
}

function partByValues({given, family, severalWords}: Evidence): NamePart | undefined {
  if (given >= FAMILIAR && given > family && severalWords < 0.5) return 'given';
  if (family >= FAMILIAR && given < FAMILIAR && severalWords < 0.5) return 'family';
  return undefined;
}

/** Whether the values of `column` include those of `other`, as full names include their parts. */
function repeats(column: Evidence, other: Evidence): boolean {
  const pairs = other.values.flatMap((value, row) => (value ? [[value, column.values[row]!]] : []));
  return share(pairs, ([part, whole]) => fold(whole!).includes(fold(part!))) > 0.5;
}

function partOf(column: Evidence, chosen: readonly Evidence[]): NamePart {
  const stated = ({kind}: Evidence): NamePart | undefined =>
    kind === 'given' || kind === 'family' || kind === 'full' ? kind : undefined;
  const known = (c: Evidence): NamePart | undefined =>
    stated(c) ?? (c.kind ? undefined : partByValues(c));
  if (stated(column)) return stated(column)!;
  const others = chosen.filter((other) => other !== column);
  if (others.length === 0 || column.kind === 'person') return 'full';
  const [given, family] = ['given', 'family'].map((part) => others.find((o) => known(o) === part));
  // "Name" beside "Vorname" is the family name, and "nome" beside "cognome" the given name.
  const partner = given && family ? undefined : (given ?? family);
  if (!partner || repeats(column, partner)) return known(column) ?? 'full';
  return known(column) ?? (partner === given ? 'family' : 'given');
}

/** Which columns hold names, from their headers, if any, and some of their values. */
export function* guessColumns(
  headers: readonly string[] | undefined,
  values: readonly (readonly string[])[],
): Steps<ColumnGuess[]> {
  const columns: Evidence[] = [];
  for (const [index, own] of values.entries()) {
    columns.push({...profile(own), kind: headerKind(headers?.[index] ?? ''), values: own});
    yield index / values.length;
  }
  // Whatever stands in a plain list is meant as names, unless it is plainly something else.
  const [only] = columns;
  const chosen =
    only && columns.length === 1 && only.kind !== 'other' ? [only] : choose(columns, !!headers);
  return columns.map((column) => ({
    holdsNames: chosen.includes(column),
    part: partOf(column, chosen),
  }));
}
