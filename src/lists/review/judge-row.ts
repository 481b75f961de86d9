import {isOrganisation} from '../../names/doubts/organisations.js';
import type {NameJudgement} from '../../names/explain.js';
import type {NamePart} from '../../names/text/types.js';
import type {NotAName} from '../layout/cells/not-a-name.js';
import type {Column} from '../layout/section.js';
import {type KnownAnswers, withAnswers} from './answers.js';
import {type CellReview, cellReview} from './cell-review.js';
import {agreeWith, isHandleOf, learnFrom, mayTellOf} from './evidence.js';
import {
  type Piece,
  joined,
  judgePieces,
  judgeCell,
  partOf,
  pieceOf,
  reviewAffix,
  reviewAt,
} from './one-name.js';
import type {Person} from './people.js';
import type {LocaleRules} from './rules-by-locale.js';

/** One row, to be judged. */
export interface RowInHand {
  readonly columns: readonly Column[];
  readonly people: readonly Person[];
  readonly language: LocaleRules;
  readonly answers: KnownAnswers;
  /** For each name column, what its cell says by itself. The results take their places. */
  readonly cells: CellReview[];
  /** The texts of the other columns. */
  others(): readonly string[];
}

/** A cell that is one of these speaks for the other cells of its name. */
const SHARED_REASONS: readonly (NotAName | undefined)[] = ['organisation', 'total', 'remark'];

function piecesAt({cells, columns}: RowInHand, places: readonly (number | undefined)[]): Piece[] {
  const pieces: Piece[] = [];
  for (const place of places) {
    if (place === undefined || cells[place]!.notAName) continue;
    const piece = pieceOf(place, columns[place]!.part, cells[place]!.before);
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
  if (core.length === 1)
    return earlier.some(({name}) => isHandleOf(text, name)) ? 'user-name' : undefined;
  for (const place of core) {
    const {notAName} = row.cells[place]!;
    // A firm's name may stand in the family name's place, beside its contact's given name.
    if (SHARED_REASONS.includes(notAName) && place === core[0]) return notAName;
  }
  return pieces.length > 1 && isOrganisation(text) ? 'organisation' : undefined;
}

function judgementOn(
  row: RowInHand,
  pieces: readonly Piece[],
  written: readonly string[],
  earlier: readonly NameJudgement[],
): NameJudgement {
  const {rules, bareRules} = row.language;
  const isSpelled = (text: string, part: NamePart): boolean =>
    rules.format(text, part) !== bareRules.format(text, part);
  let judgement =
    pieces.length === 1 && pieces[0]!.part !== 'particle'
      ? judgeCell(pieces[0]!, row.columns[pieces[0]!.place]!, rules)
      : judgePieces(pieces, rules, isSpelled);
  if (written.length === 0 && judgement.doubts.length === 0) return judgement;
  const [typed, part] = [joined(pieces), partOf(pieces)];
  for (const source of written) judgement = learnFrom(judgement, typed, source, rules, part);
  if (pieces[0]!.part === 'full')
    for (const other of earlier) judgement = agreeWith(judgement, typed, other);
  if (judgement.doubts.length > 0)
    for (const source of row.others())
      if (mayTellOf(source, [judgement]))
        judgement = learnFrom(judgement, typed, source, rules, part);
  return withAnswers(judgement, row.answers);
}

/** Judges each of a row's names as a whole, and in the light of the rest of the row. */
export function judgeRow(row: RowInHand): void {
  const {cells, people} = row;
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
    let name = '';
    for (const some of isList ? pieces.map((piece) => [piece]) : [pieces]) {
      if (some.length === 0) continue;
      const judgement = judgementOn(
        row,
        some,
        texts.filter((_text, other) => other !== i),
        earlier,
      );
      let start = 0;
      for (const piece of some) {
        cells[piece.place] = reviewAt(judgement, start, piece);
        start += cells[piece.place]!.after.length + 1;
      }
      earlier.push(judgement);
      name = judgement.name;
    }
    for (const piece of affixes) cells[piece.place] = reviewAffix(piece, name, row.language.rules);
  });
}
