import {isOrganisation} from '../../names/doubts/organisations.js';
import type {NameJudgement} from '../../names/explain.js';
import type {NotAName} from '../layout/cells/not-a-name.js';
import {type KnownAnswers, withKnownAnswers} from './answers.js';
import {type CellReview, cellReview} from './cell-review.js';
import {agreeWith, isHandleOf, learnFrom, mayBeHandle, mayTellOf} from './evidence.js';
import {followWholeName} from './follow-whole-name.js';
import type {OwnSpellings} from './habits/own-spellings.js';
import type {JudgedNames} from './judged-names.js';
import {reviewAffix} from './one-name.js';
import type {Person} from './people.js';
import {type NameColumn, type Piece, joined, partOf, pieceOf, reviewAt} from './pieces.js';
import type {LocaleRules} from './rules-by-locale.js';

/** What is the same for all the rows of a section. */
export interface RowSetting {
  readonly columns: readonly NameColumn[];
  readonly people: readonly Person[];
  readonly answers: KnownAnswers;
  readonly ownSpellings: OwnSpellings;
  readonly names: JudgedNames;
}

/** One row, to be judged. */
export interface RowInHand {
  readonly setting: RowSetting;
  readonly locale: LocaleRules;
  /** For each name column, what its cell says by itself. The results take their places. */
  readonly cells: CellReview[];
  /** The texts of the other columns. */
  others(): readonly string[];
}

/** A cell that is one of these speaks for the other cells of its name. */
const SHARED_REASONS: readonly (NotAName | undefined)[] = ['organisation', 'total', 'remark'];

function piecesAt({cells, setting}: RowInHand, places: readonly (number | undefined)[]): Piece[] {
  const pieces: Piece[] = [];
  for (const place of places) {
    if (place === undefined || cells[place]!.notAName) continue;
    const piece = pieceOf(place, setting.columns[place]!, cells[place]!);
    if (piece.text !== '') pieces.push(piece);
  }
  return pieces;
}

function reasonToLeave(
  row: RowInHand,
  {core}: Person,
  pieces: readonly Piece[],
  earlier: readonly NameJudgement[],
): NotAName | undefined {
  const text = joined(pieces);
  if (core.length < 2) {
    const isOdd = pieces.length > 0 && mayBeHandle(text, pieces[0]!.column);
    return isOdd && earlier.some(({name}) => isHandleOf(text, name)) ? 'user-name' : undefined;
  }
  // Only the first cell speaks: a firm's name may stand in the family name's place, beside its contact's given name.
  const {notAName} = row.cells[core[0]!]!;
  if (SHARED_REASONS.includes(notAName)) return notAName;
  return pieces.length > 1 && isOrganisation(text) ? 'organisation' : undefined;
}

/** `otherNames` are the texts of the row's other names, and `earlier` the results for those before this one. */
function judgeWithEvidence(
  row: RowInHand,
  pieces: readonly Piece[],
  otherNames: readonly string[],
  earlier: readonly NameJudgement[],
): NameJudgement {
  const {setting, locale} = row;
  let judgement = setting.names.judge(pieces, locale);
  if (otherNames.length === 0 && judgement.doubts.length === 0) return judgement;
  const [typed, part] = [joined(pieces), partOf(pieces)];
  const learn = (source: string): void => {
    judgement = learnFrom(judgement, typed, source, locale.rules, part);
  };
  otherNames.forEach(learn);
  if (pieces[0]!.column.part === 'full')
    for (const other of earlier) judgement = agreeWith(judgement, typed, other);
  if (judgement.doubts.length === 0) return judgement;
  for (const source of row.others()) if (mayTellOf(source, judgement.doubts)) learn(source);
  return setting.ownSpellings.applyTo(withKnownAnswers(judgement, setting.answers), typed, part);
}

/** Judges each of a row's names as a whole, and in the light of the rest of the row. */
export function judgeRow(row: RowInHand): void {
  const {cells} = row;
  const {people} = row.setting;
  const cores = people.map(({core}) => piecesAt(row, core));
  const texts = people.length > 1 ? cores.map(joined) : [];
  const earlier: NameJudgement[] = [];
  people.forEach((person, i) => {
    const pieces = cores[i]!;
    const affixes =
      person.title === person.suffix ? [] : piecesAt(row, [person.title, person.suffix]);
    const notAName = reasonToLeave(row, person, pieces, earlier);
    if (notAName) {
      for (const {place, before} of [...pieces, ...affixes])
        cells[place] = cellReview(before, before, {notAName});
      return;
    }
    // A comma would make `Family, Given` of what follows it, so such cells are judged apart.
    const isList = pieces.some(({text}, at) => at < pieces.length - 1 && text.includes(','));
    const otherNames = texts.filter((_text, other) => other !== i);
    let name = '';
    for (const some of isList ? pieces.map((piece) => [piece]) : [pieces]) {
      if (some.length === 0) continue;
      const judgement = judgeWithEvidence(row, some, otherNames, earlier);
      let start = 0;
      for (const piece of some) {
        cells[piece.place] = reviewAt(judgement, start, piece);
        start += cells[piece.place]!.after.length + 1;
      }
      earlier.push(judgement);
      name = judgement.name;
    }
    for (const piece of affixes) cells[piece.place] = reviewAffix(piece, name, row.locale.rules);
  });
  if (people.length > 1) followWholeName(cells, row.setting.columns);
}
