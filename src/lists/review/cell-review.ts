import type {NameWarning} from '../../names/text/types.js';
import type {NotAName} from '../layout/cells/not-a-name.js';
import type {Answer} from './answers.js';

/** A cell's share of a doubt, which may run over several cells: `van der` and `Berg`. */
export interface CellDoubt {
  /** Offsets in the cell's new text. */
  readonly start: number;
  readonly end: number;
  /** The whole run of words as we guess it, then its other spellings. */
  readonly spellings: readonly string[];
  /** The words of the run that lie in this cell; `endWord` is undefined in the last cell. */
  readonly firstWord: number;
  readonly endWord: number | undefined;
  /** The person's whole name as we guess it, which may take several cells. */
  readonly person?: string;
  /** How many cells of the list have each of the `spellings`, typed with care. Unset if none has any. */
  readonly uses?: readonly number[];
  /** How common each of the `spellings` is, from 0 to 1, where that is known. */
  readonly shares?: readonly number[];
}

export interface CellReview {
  readonly before: string;
  /** What the cell should hold. */
  readonly after: string;
  /** Whether `after` differs from `before`. Reading this is much quicker than comparing them. */
  readonly isChanged: boolean;
  readonly doubts: readonly CellDoubt[];
  readonly warnings: readonly NameWarning[];
  /** Set when the cell is left as it is because it holds something else. */
  readonly notAName: NotAName | undefined;
  /** Whether it is blank, or needs first capitals and nothing else whatever its row holds. */
  readonly isOrdinary: boolean;
}

export const NONE: readonly never[] = Object.freeze([]);

/** Every review is made by these two, so that all have one shape, which keeps the loops over them quick. */
export function cellReview(
  before: string,
  after: string,
  rest: Partial<Pick<CellReview, 'doubts' | 'warnings' | 'notAName'>> = {},
): CellReview {
  const {doubts = NONE, warnings = NONE, notAName} = rest;
  const isChanged = after !== before;
  return {before, after, isChanged, doubts, warnings, notAName, isOrdinary: false};
}

export function ordinaryReview(
  before: string,
  after: string,
  isChanged = after !== before,
): CellReview {
  return {
    before,
    after,
    isChanged,
    doubts: NONE,
    warnings: NONE,
    notAName: undefined,
    isOrdinary: true,
  };
}

/** What a doubt's stretch of its cell becomes if the run is spelled so. */
export function shareOf({firstWord, endWord, spellings}: CellDoubt, spelling: string): string {
  if (firstWord === 0 && endWord === undefined) return spelling;
  // An answer with fewer or more words is counted from its end, so that a family name keeps its own.
  const words = spelling.split(' ');
  const moved = (word: number): number =>
    Math.max(0, word + words.length - spellings[0]!.split(' ').length);
  return words.slice(firstWord && moved(firstWord), endWord && moved(endWord)).join(' ');
}

/** Whether the answer makes a difference to this cell: `van Dam` or `Van Dam` makes none to `Dam`. */
export const concernsCell = (doubt: CellDoubt): boolean =>
  doubt.spellings.length === 1
    ? doubt.firstWord === 0
    : doubt.spellings.some(
        (other) => shareOf(doubt, other) !== shareOf(doubt, doubt.spellings[0]!),
      );

/** What to remember once a doubt is answered. */
export const answerOf = ({person, spellings}: CellDoubt, spelling: string): Answer => ({
  name: person?.replace(spellings[0]!, () => spelling) ?? spelling,
  spelling,
});

export const needsLook = ({notAName, warnings, doubts}: CellReview): boolean =>
  notAName !== undefined || warnings.length > 0 || doubts.some(concernsCell);

/** `text` with the white space of `model` between its words, if it has as many. */
function spacedLike(model: string, text: string): string {
  const gaps = model.match(/\s+/g) ?? [];
  const words = text.split(' ');
  return words.length === gaps.length + 1
    ? words.map((word, i) => word + (gaps[i] ?? '')).join('')
    : text;
}

/** The cell with one of its doubts settled. */
export function answered(cell: CellReview, doubt: CellDoubt, spelling: string): CellReview {
  const text = spacedLike(cell.after.slice(doubt.start, doubt.end), shareOf(doubt, spelling));
  const growth = text.length - (doubt.end - doubt.start);
  const doubts = cell.doubts
    .filter((other) => other !== doubt)
    .map((other) =>
      other.start < doubt.start
        ? other
        : {...other, start: other.start + growth, end: other.end + growth},
    );
  const after = cell.after.slice(0, doubt.start) + text + cell.after.slice(doubt.end);
  return cellReview(cell.before, after, {doubts, warnings: cell.warnings});
}
