// All that speaks for or against a column of people, as numbers for the fitted weights.
import {isClear} from '../words/header-kind.js';
import type {Meaning} from '../words/header-words.js';
import {
  type Evidence,
  FEW_ROWS,
  isOpen,
  isPair,
  neighboursOf,
  partnerOf,
  shareContaining,
} from './evidence.js';

export type Features = Readonly<Record<string, number>>;

const WIDE_TABLE = 10;
const MANY_VALUES = 20;

/** What is the same for all the columns of a table. */
export interface Context {
  /** Above 0 if the headers are those of a table of people, such as "Email"; below, of things. */
  readonly subject: number;
  /** A lone column that the user gave us is most likely a list of names. */
  readonly isPlainList: boolean;
  /** So is a short table, but not a sheet without a header that nobody chose. */
  readonly needsEvidence: boolean;
}

export function contextOf(table: readonly Evidence[], needsEvidence: boolean): Context {
  const count = (wanted: Meaning): number =>
    table.filter(({header}) => header.meanings.includes(wanted)).length;
  return {
    subject: count('personal') - count('impersonal'),
    isPlainList: table.length === 1 && !needsEvidence,
    needsEvidence,
  };
}

/** One value is half as much evidence as many. */
const weightOf = ({count}: Evidence): number => count / (count + 1);

/** How surely a column holds given names, or family names: from 0 to 1. */
function partLikeness(column: Evidence, part: 'given' | 'family'): number {
  const {header, shares} = column;
  return header.kind === 'name-part'
    ? Number(header.part === part)
    : shares[`${part}Alone`] * weightOf(column);
}

export function featuresOf(
  column: Evidence,
  table: readonly Evidence[],
  context: Context,
): Features {
  const {header, shares, count, against, cells} = column;
  const {kind} = header;
  const weight = weightOf(column);
  // Any list has an odd value or two.
  const oddWeight = (against * count) / (against * count + 2);
  const oneWord = 1 - column.severalWords;
  const near = neighboursOf(column, table);
  const isPaired = near.some((other) => isPair(column, other));
  const isTold = isClear(kind) || isPaired;
  const isBareName = kind === 'name' || kind === 'some-name';
  const isExpected = kind ? isOpen(column) : context.isPlainList;
  const partners = near.filter((other) => isOpen(other) && partnerOf(other, table) === column);
  const beside = (part: 'given' | 'family'): number =>
    Math.max(0, ...partners.map((other) => partLikeness(other, part))) * oneWord * (1 - against);
  const contained = near.map((part) => shareContaining(column, part)).sort((a, b) => b - a);
  return {
    always: 1,
    // The values, for people.
    givenAlone: shares.givenAlone * weight,
    familyAlone: shares.familyAlone * weight,
    givenAndMore: shares.givenAndMore * weight,
    manyGivenAndMore: shares.givenAndMore * Math.min(1, count / MANY_VALUES),
    initials: shares.initials * weight,
    letters: column.letters * weight,
    // Half the towns in a list have several words, but nearly all whole names do.
    severalWords: (column.severalWords * (1 - against)) ** 3 * weight,
    wholeShapeExpected: isExpected ? shares.wholeShape ** 3 * weight : 0,
    // The values, against.
    notNameShaped: shares.notNameShaped * oddWeight,
    organisation: shares.organisation * oddWeight,
    place: shares.place * oddWeight,
    everydayWord: shares.everydayWord * oddWeight,
    slug: shares.slug * oddWeight,
    sentenceCase: shares.sentenceCase * oddWeight,
    // A middle initial is no code, and nor is Ng.
    code: header.part || isPaired ? 0 : shares.code * oddWeight,
    sharedWord: column.sharedWord * weight,
    category: kind ? 0 : column.repeats ** 3 * oneWord,
    // The header.
    namePartHeader: Number(kind === 'name-part' || (isPaired && header.part !== undefined)),
    personNameHeader: Number(kind === 'person-name'),
    nameHeader: Number(kind === 'name'),
    clearOverFewValues: isTold ? 1 - weight : 0,
    personHeader: Number(kind === 'person'),
    otherHeader: Number(!isOpen(column)),
    // The neighbours.
    pairedHeader: Number(isPaired),
    besideGivenNames: beside('given'),
    besideFamilyNames: beside('family'),
    madeOfTwoCells: contained[1] ?? 0,
    someNameBesidePerson: Number(
      kind === 'some-name' && near.some((other) => other.header.kind === 'person'),
    ),
    // The table.
    nameAmongPeople: Number(isBareName && context.subject > 0),
    nameAmongThings: isBareName && context.subject < 0 ? 1 - shares.givenAndMore : 0,
    oneWordInWideTable: isTold ? 0 : oneWord * Math.min(1, (table.length - 1) / WIDE_TABLE),
    plainList: Number(context.isPlainList && !kind),
    fewRows: context.needsEvidence ? 0 : FEW_ROWS / (cells.length + FEW_ROWS),
  };
}
