// All that speaks for or against a column of people, as numbers for the fitted weights.
import {type Header, isClear, readHeader} from '../words/header-kind.js';
import type {Meaning} from '../words/header-words.js';
import type {LetterOdds} from '../words/letters.js';
import {share, wordsOf} from '../words/words.js';
import {type Profile, profile, speaksAgainst} from './profile.js';

/** A column, as far as it can be judged without the others. */
export interface Evidence extends Profile {
  readonly index: number;
  readonly header: Header;
  /** Its cells in the rows that we look at. */
  readonly cells: readonly string[];
}

export type Features = Readonly<Record<string, number>>;

/** Columns further apart than this say nothing of each other. */
const REACH = 4;
const WIDE = 10;
const [FEW, MANY] = [4, 20];
const ROWS_COMPARED = 8;

export const evidenceOf = (
  index: number,
  header: string,
  cells: readonly string[],
  odds: LetterOdds,
): Evidence => ({index, header: readHeader(header), cells, ...profile(cells, odds)});

/** If no value could be a name, only a header can speak for the column, and not for many numbers. */
export function isScored({count, against, shares, header, cells}: Evidence): boolean {
  if (against < 1) return count > 0;
  return (
    header.owner !== undefined &&
    (shares.notNameShaped < 1 ||
      (cells.length < FEW && (isClear(header.kind) || header.part !== undefined)))
  );
}

const neighboursOf = (column: Evidence, table: readonly Evidence[]): Evidence[] =>
  table
    .slice(Math.max(0, column.index - REACH), column.index + REACH + 1)
    .filter((other) => other !== column && isScored(other));

/** `nom_x` and `prénom_x`, or `First` and `Last`. */
export const isPair = ({header: a}: Evidence, {header: b}: Evidence): boolean =>
  a.owner !== undefined && a.owner === b.owner && a.part !== b.part;

/** In what share of the rows the words of `whole` are those of `part`, and more. */
export function shareContaining(whole: Evidence, part: Evidence): number {
  return share([...whole.cells.slice(0, ROWS_COMPARED).entries()], ([row, cell]) => {
    const [all, some] = [wordsOf(cell), wordsOf(part.cells[row]!)];
    return some.length > 0 && some.length < all.length && some.every((word) => all.includes(word));
  });
}

/** One value is half as much evidence as many. */
const weightOf = ({count}: Evidence): number => count / (count + 1);

/** How surely a column holds given names, or family names: from 0 to 1. */
function partLikeness(column: Evidence, part: 'given' | 'family'): number {
  const {header, shares} = column;
  return header.part ? Number(header.part === part) : shares[`${part}Alone`] * weightOf(column);
}

const isOpen = ({header: {kind}}: Evidence): boolean => kind !== 'other' && kind !== 'affix';

/** The column that would hold the rest of the names in `column`: its pair, or the likelier neighbour. */
function partnerOf(column: Evidence, table: readonly Evidence[]): Evidence | undefined {
  const near = neighboursOf(column, table);
  const likeness = ({shares, against}: Evidence): number =>
    shares.givenAlone + shares.familyAlone + shares.letters - shares.severalWords - against;
  const adjacent = near.filter(
    (other) => Math.abs(other.index - column.index) === 1 && isOpen(other),
  );
  return (
    near.find((other) => isPair(column, other)) ??
    adjacent.sort((a, b) => likeness(b) - likeness(a))[0]
  );
}

/** What is the same for all the columns of a table. */
export interface Context {
  /** Above 0 if the headers are those of a table of people, such as "Email"; below, of things. */
  readonly subject: number;
  /** A lone column that the user gave us is most likely a list of names. */
  readonly isPlainList: boolean;
}

export function contextOf(table: readonly Evidence[], needsEvidence: boolean): Context {
  const count = (wanted: Meaning): number =>
    table.filter(({header}) => header.meanings.includes(wanted)).length;
  return {
    subject: count('personal') - count('impersonal'),
    isPlainList: table.length === 1 && !needsEvidence,
  };
}

export function featuresOf(
  column: Evidence,
  table: readonly Evidence[],
  context: Context,
): Features {
  const {header, shares, against, cells} = column;
  const {kind} = header;
  const weight = weightOf(column);
  // Any list has an odd value or two.
  const oddWeight = (against * column.count) / (against * column.count + 2);
  const oneWord = 1 - shares.severalWords;
  const near = neighboursOf(column, table);
  const isBareName = kind === 'name' || kind === 'some-name';
  const isExpected = kind ? isOpen(column) : context.isPlainList;
  const isPaired = near.some((other) => isPair(column, other));
  const isPlain = isClear(kind) || isPaired;
  const partners = near.filter((other) => isOpen(other) && partnerOf(other, table) === column);
  const beside = (part: 'given' | 'family'): number =>
    Math.max(0, ...partners.map((other) => partLikeness(other, part))) * oneWord * (1 - against);
  const contained = near.map((part) => (oneWord < 1 ? shareContaining(column, part) : 0));
  return {
    always: 1,
    // The values.
    ...Object.fromEntries(
      Object.entries(shares).map(([name, value]) => [
        name,
        value * (speaksAgainst(name) ? oddWeight : weight),
      ]),
    ),
    // Half the towns in a list have several words, but nearly all whole names do.
    severalWords: (shares.severalWords * (1 - against)) ** 3 * weight,
    wholeShapeExpected: isExpected ? column.wholeShape ** 3 * weight : 0,
    manyWholeNames: shares.givenAndMore * Math.min(1, column.count / MANY),
    repeats: kind ? 0 : shares.repeats * (1 - shares.givenAlone - shares.givenAndMore),
    // A middle initial is no code, and nor is Ng.
    code: header.part || isPaired ? 0 : shares.code * oddWeight,
    // The header.
    namePartHeader: Number(kind === 'name-part' || (isPaired && header.part !== undefined)),
    personNameHeader: Number(kind === 'person-name'),
    nameHeader: Number(kind === 'name'),
    clearOverFewValues: isPlain ? 1 - weight : 0,
    personHeader: Number(kind === 'person'),
    otherHeader: Number(!isOpen(column)),
    // The neighbours.
    pairedHeader: Number(isPaired),
    besideGivenNames: beside('given'),
    besideFamilyNames: beside('family'),
    madeOfTwoCells: contained.sort((a, b) => b - a)[1] ?? 0,
    someNameBesidePerson: Number(
      kind === 'some-name' && near.some((other) => other.header.kind === 'person'),
    ),
    // The table.
    nameAmongPeople: Number(isBareName && context.subject > 0),
    nameAmongThings: isBareName && context.subject < 0 ? 1 - shares.givenAndMore : 0,
    oneWordInWideTable: isPlain ? 0 : oneWord * Math.min(1, (table.length - 1) / WIDE),
    plainList: Number(context.isPlainList && !kind),
    fewRows: FEW / (cells.length + FEW),
  };
}
