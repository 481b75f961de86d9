import {type HeaderKind, isClear, saysName} from '../words/header-kind.js';
import type {Profile} from './values.js';

export interface Evidence extends Profile {
  readonly kind: HeaderKind | undefined;
  readonly values: readonly string[];
}

/** What the other headers say of the rows: that they are people, or things; or they could be anything. */
export type Company = 'people' | 'things' | 'anything' | undefined;

/** No list holds every name, so this share of familiar ones is already a strong sign. */
const FAMILIAR = 0.3;
/** Among this many people, some have a familiar name, in the alphabets that our lists cover. */
const MANY = 12;

/** Whether the values speak against people. */
export function holdsThings(column: Evidence): boolean {
  const {filled, data, organisations, people, things, texts} = column;
  if (filled === 0) return false;
  if (data > 0.75 || (organisations >= 0.5 && people === 0)) return true;
  // Places are often named after people, so single words need few things among them.
  if (things >= 0.3 && column.severalWords < 0.5 && texts > 2) return true;
  // One odd name beside one familiar one is too little to go on.
  return things >= 0.2 && (things > people || (things === people && texts > 2));
}

export function isPossible(column: Evidence): boolean {
  const isCategory = column.filled >= 8 && column.distinct < 0.3 && column.given < FAMILIAR;
  const isNameShaped = column.nameLike * (1 - column.data) >= 0.6 && column.organisations < 0.5;
  return column.kind !== 'other' && isNameShaped && !isCategory && !holdsThings(column);
}

/** Places are often named after people, so single words need more. */
const isFamiliar = (column: Evidence): boolean =>
  isPossible(column) &&
  column.people >=
    (column.severalWords >= 0.5 || column.texts < MANY ? FAMILIAR : 1.5 * FAMILIAR) &&
  column.things <= column.people / 3;

const isCased = ({values}: Evidence): boolean => values.some((v) => /\p{Lu}|\p{Ll}/u.test(v));
const isLatin = ({values}: Evidence): boolean => values.some((v) => /[a-z]/i.test(v));

/** A column under a bare "Name", or alone under no header: people, if nothing says otherwise. */
function mayBePeople(column: Evidence, company: Company): boolean {
  if (column.filled === 0) return true;
  if (holdsThings(column) || column.texts === 0) return false;
  if (company === 'things') return hasBothNames(column);
  if (company === 'anything') return column.people >= FAMILIAR;
  if (company === 'people' || !isLatin(column) || !isCased(column)) return true;
  if (column.texts < MANY)
    return (
      column.people >= FAMILIAR ||
      (column.things === 0 && (column.severalWords >= 0.5 || column.texts === 1))
    );
  return column.people >= (column.severalWords >= 0.5 ? 0.08 : FAMILIAR);
}

/** Ships and schools are named after people too, but seldom with both their names. */
const hasBothNames = ({given, family, texts, severalWords}: Evidence): boolean =>
  given >= 0.5 && severalWords >= 0.5 && (texts < MANY ? family > 0.5 : family >= FAMILIAR);

function byHeaders(columns: readonly Evidence[], company: Company): Evidence[] {
  const hasNames = columns.some(({kind}) => saysName(kind));
  const hasPerson = columns.some(({kind}) => kind === 'person');
  const hasPart = columns.some(({kind}) => kind === 'given' || kind === 'family');
  return columns.filter((column) => {
    const {kind, filled, data, userNames, severalWords} = column;
    if (isClear(kind))
      return (
        !(filled >= 4 && data === 1) && !(userNames >= 0.5 && severalWords === 0 && filled >= 4)
      );
    if (kind === 'name') return mayBePeople(column, hasPart ? 'people' : company);
    if (kind === 'person')
      return (
        isFamiliar(column) || (isPossible(column) && !hasNames && mayBePeople(column, company))
      );
    // Where no header says "name", one that we do not know may well stand for people.
    const isOpen = kind === 'named' || (kind === undefined && hasPerson && !hasNames);
    return isOpen && isFamiliar(column) && column.things === 0 && hasBothNames(column);
  });
}

function byValues(columns: readonly Evidence[], hasHeader: boolean, company: Company): Evidence[] {
  const possible = columns.filter((column) => isPossible(column) && !column.kind);
  const familiar = possible.filter((column) => isFamiliar(column) && mayBePeople(column, company));
  const [first] = familiar;
  if (!first) {
    const [only] = possible;
    const isOnly = only && possible.length === 1 && mayBePeople(only, company);
    return isOnly && (!hasHeader || only.given >= FAMILIAR) ? [only] : [];
  }
  // Given names alone have their family names beside them, familiar or not.
  if (familiar.length === 1 && first.severalWords < 0.5) {
    const neighbours = possible.filter(
      (c) => Math.abs(columns.indexOf(c) - columns.indexOf(first)) === 1,
    );
    if (neighbours.length === 1) return [first, ...neighbours];
  }
  // Beside whole names, a column of single words is more likely their towns.
  const wholes = familiar.filter(
    ({severalWords, given}) => severalWords > 0.5 && given >= FAMILIAR,
  );
  return wholes.length > 0 ? wholes : familiar;
}

/** The columns that hold people's names. None, if we are unsure. */
export function chooseColumns(
  columns: readonly Evidence[],
  hasHeader: boolean,
  company: Company,
): Evidence[] {
  const [only] = columns;
  if (only && columns.length === 1 && !only.kind) return mayBePeople(only, company) ? [only] : [];
  const chosen = byHeaders(columns, company);
  return chosen.length > 0 ? chosen : byValues(columns, hasHeader, company);
}
