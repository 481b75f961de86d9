import type {ColumnPart} from '../section.js';
import {type Meaning, type Term, termsOf} from './header-words.js';
import {remembering} from './words.js';

/** What a header says of its column. */
export type HeaderKind =
  | 'name-part' // Surname, Full name
  | 'person-name' // Customer name
  | 'name' // Name, Last
  | 'some-name' // Card name, Guest list
  | 'person' // Customer
  | 'affix' // Title
  | 'other'; // City, Product name, Customer ID

export interface Header {
  readonly kind: HeaderKind | undefined;
  readonly part?: ColumnPart;
  /** In a header that speaks of a name, its other words: `x` in both `nom_x` and `prénom_x`. */
  readonly owner?: string;
  readonly meanings: readonly (Meaning | undefined)[];
}

const MAX_HEADER_LENGTH = 120;
const PARTS: readonly Meaning[] = ['given', 'middle', 'family', 'full'];
const SHORT_PARTS: readonly Meaning[] = ['first', 'mid', 'last'];
const NAMES: readonly Meaning[] = [...PARTS, ...SHORT_PARTS, 'name'];
const DETAILS: readonly Meaning[] = ['detail', 'personal', 'nationality', 'language'];
const THINGS: readonly Meaning[] = ['thing', 'impersonal', 'country'];

/** The terms of a header, but for those that would mislead. */
function tellingTerms(text: string, isLiteral: boolean): Term[] {
  const bare = text.replace(/(?<=\S) *[([].*/, '');
  // "Name (first)", but not "Name (as on ID)".
  const remark = termsOf(text.slice(bare.length), isLiteral);
  const terms = [
    ...termsOf(bare, isLiteral),
    ...(remark.every(({meaning}) => meaning) ? remark : []),
  ].filter(({meaning}) => meaning !== 'link');
  // "First" is part of a name in "Parent first" and "first and last name", but not in "First team name".
  const leadsElsewhere = (next?: Term): boolean =>
    next !== undefined && !NAMES.includes(next.meaning!);
  return terms.map((term, i) =>
    SHORT_PARTS.includes(term.meaning!) &&
    leadsElsewhere(terms[i + 1]) &&
    terms[i - 1]?.meaning !== 'name'
      ? {...term, meaning: undefined}
      : term,
  );
}

function partOf(has: (...wanted: Meaning[]) => boolean): ColumnPart | undefined {
  const [given, family] = [has('given', 'first'), has('family', 'last')];
  // As in "first and last name" and "nom et prénom".
  if (has('full') || (given && family) || (has('name') && has('given', 'family'))) return 'full';
  if (given) return 'given';
  if (family) return 'family';
  return has('middle', 'mid') ? 'middle' : undefined;
}

function kindOf(meanings: readonly (Meaning | undefined)[]): HeaderKind | undefined {
  const last = (...wanted: Meaning[]): number =>
    meanings.map((meaning) => wanted.includes(meaning!)).lastIndexOf(true);
  const has = (...wanted: Meaning[]): boolean => last(...wanted) >= 0;
  const name = last(...PARTS, 'name');
  if (last('affix') > Math.max(name, last('person'))) return 'affix';
  // "Surname ID", but not "Surname as on ID".
  if (has(...PARTS) || (name >= 0 && has(...SHORT_PARTS)))
    return meanings[name + 1] === 'detail' ? 'other' : 'name-part';
  if (meanings.length === 1 && has(...NAMES)) return 'name';
  if (last(...DETAILS) > Math.max(name, last('person'))) return 'other';
  if (meanings[name - 1] === 'person') return 'person-name';
  if (name < 0 && meanings.at(-1) === 'person') return 'person';
  if (has(...THINGS)) return has('person') ? 'some-name' : 'other';
  if (name >= 0 && has('person', 'own')) return 'person-name';
  return has('name', 'person') ? 'some-name' : undefined;
}

function read(text: string, isLiteral: boolean): Header {
  if (text.length > MAX_HEADER_LENGTH || text.includes('@')) return {kind: undefined, meanings: []};
  const terms = tellingTerms(text, isLiteral);
  const meanings = terms.map(({meaning}) => meaning);
  const kind = kindOf(meanings);
  if (kind === 'affix' || !meanings.some((meaning) => NAMES.includes(meaning!)))
    return {kind, meanings};
  const others = terms.filter(({meaning}) => !NAMES.includes(meaning!));
  const part = partOf((...wanted) => wanted.some((meaning) => meanings.includes(meaning)));
  return {kind, part, owner: others.map(({text}) => text).join(), meanings};
}

export const readHeader = remembering((text) => read(text, false));
const readLiterally = remembering((text) => read(text, true));

/** Whether the header says that its column holds people's names. */
export const isClear = (kind: HeaderKind | undefined): boolean =>
  kind === 'name-part' || kind === 'person-name';

/** Whether the header speaks of names at all. */
export const saysName = (kind: HeaderKind | undefined): boolean => kind === 'name' || isClear(kind);

/** For a cell that may be no header. Many a name looks like an inflected word: Pastore, Stadler. */
export function headerKind(text: string): HeaderKind | undefined {
  const {kind, part} = readHeader(text);
  // MI and SN are also states.
  if (part && /^[a-z]{2}$/i.test(text)) return undefined;
  return !kind || saysName(kind) ? kind : readLiterally(text).kind;
}
