// A name from its cells, by the rules and by what the columns say, without the rest of its row.
import {type NameJudgement, judge, settle} from '../../names/explain.js';
import type {NameRules} from '../../names/rules.js';
import {lowerCase} from '../../names/text/fold-case.js';
import {mayBeBrand} from '../layout/cells/not-a-person.js';
import type {CellReview} from './cell-review.js';
import {keepCarefulWords} from './habits/careful-words.js';
import {
  hasFirstCapitalsOnly,
  isLower,
  isMixedCase,
  isUpper,
  smallLetters,
} from './habits/casing-style.js';
import {type Judge, judgeInSettings} from './habits/one-case-words.js';
import {doubtProgramCapitals} from './habits/program-capitals.js';
import {type NameColumn, type Piece, endOfWords, joined, partOf, reviewAt} from './pieces.js';
import type {LocaleRules} from './rules-by-locale.js';

/** One unfamiliar word in capitals among whole names: `SIEMENS`. */
const mayBeFirm = (text: string, column: NameColumn): boolean =>
  column.habit !== 'capitals' && mayBeBrand(text, column) && isUpper(text);

const hasProgramCapitals = (text: string, {habit}: NameColumn): boolean =>
  habit === 'first-capitals' && hasFirstCapitalsOnly(text);

/** What `judgeName` makes of a cell in any name, if that is first capitals with nothing to ask. */
export function ordinaryCell(
  text: string,
  column: NameColumn,
  {knowledge}: NameRules,
): string | undefined {
  if (column.part === 'particle' || mayBeFirm(text, column)) return undefined;
  if (!hasProgramCapitals(text, column)) return settle(text, knowledge);
  return settle(smallLetters(text), knowledge) === text ? text : undefined;
}

/** A title is judged before the name, and a suffix after it and a comma, without a say in it. */
export function reviewAffix(piece: Piece, name: string, rules: NameRules): CellReview {
  if (name === '') return reviewAt(judge(piece.text, rules.knowledge, 'full'), 0, piece);
  // The name is put in the case of the affix, so that its own care does not vouch for `JR`.
  const like = isMixedCase(piece.text)
    ? name
    : isLower(piece.text)
      ? lowerCase(name)
      : name.toUpperCase();
  if (piece.column.part === 'title')
    return reviewAt(judge(`${piece.text} ${like}`, rules.knowledge, 'full'), 0, piece);
  const judgement = judge(`${like}, ${piece.text}`, rules.knowledge, 'full');
  return reviewAt(judgement, endOfWords(judgement.name, 0, name) + 1, piece);
}

/** `judgement` with another text of the same length at `start`, about which there is no doubt. */
function overruled(
  {name, doubts, warnings}: NameJudgement,
  start: number,
  text: string,
): NameJudgement {
  const end = start + text.length;
  return {
    name: name.slice(0, start) + text + name.slice(end),
    doubts: doubts.filter((doubt) => doubt.end <= start || doubt.start >= end),
    warnings,
  };
}

/** What a column's part says about its cell, where one of the rules' `results` takes it for another. */
function byColumn(
  {column: {part}, text}: Piece,
  results: readonly string[],
  rules: NameRules,
): string | undefined {
  if (part === 'particle') {
    const isGuess = rules.knowledge.lexicon.language.mixedOrigins && !isMixedCase(text);
    return isGuess ? lowerCase(text) : undefined;
  }
  // The family name `MA` is no degree, and the initial `Y` no conjunction.
  const mustBeName =
    part === 'middle' ? text.length === 1 : part === 'family' && !text.includes(' ');
  return mustBeName && !results.every(isMixedCase)
    ? rules.format(text, part === 'family' ? part : 'given')
    : undefined;
}

function withColumnParts(
  judgement: NameJudgement,
  pieces: readonly Piece[],
  {rules, bareRules}: LocaleRules,
): NameJudgement {
  // Nothing overrules the user's spellings.
  const isSpelled = (text = joined(pieces), part = partOf(pieces)): boolean =>
    rules.format(text, part) !== bareRules.format(text, part);
  for (let i = 0, start = 0; i < pieces.length; i++) {
    const end = endOfWords(judgement.name, start, pieces[i]!.text);
    const result = judgement.name.slice(start, end);
    const offered = judgement.doubts.find((doubt) => doubt.start === start && doubt.end === end);
    const other = byColumn(pieces[i]!, offered?.spellings ?? [result], rules);
    const isNews = other !== result || judgement.doubts.length > 0;
    if (other?.length === result.length && isNews && !isSpelled())
      judgement = overruled(judgement, start, other);
    start = end + 1;
  }
  return judgement;
}

function withHabits(
  judgement: NameJudgement,
  pieces: readonly Piece[],
  judgeText: Judge,
  {spelledWords}: LocaleRules,
): NameJudgement {
  if (pieces.every(({column}) => column.habit === undefined)) return judgement;
  const pieceOfWord = pieces.flatMap((piece) => piece.text.split(' ').map(() => piece));
  const says = (test: (piece: Piece) => boolean) => (place: number) => test(pieceOfWord[place]!);
  const isCareful = says(({text, column}) => column.habit === 'careful' && isMixedCase(text));
  const kept = keepCarefulWords(
    judgement,
    joined(pieces),
    (place, ours) => isCareful(place) && !spelledWords.has(ours),
  );
  return pieces.some(({text, column}) => hasProgramCapitals(text, column))
    ? doubtProgramCapitals(
        kept,
        judgeText,
        says(({text, column}) => hasProgramCapitals(text, column)),
      )
    : kept;
}

function asFirmOrPerson(judgement: NameJudgement, {text, column}: Piece): NameJudgement {
  const {name, doubts} = judgement;
  return doubts.length === 0 && text !== name && mayBeFirm(text, column)
    ? {...judgement, doubts: [{start: 0, end: name.length, spellings: [name, text]}]}
    : judgement;
}

export function judgeName(pieces: readonly Piece[], locale: LocaleRules): NameJudgement {
  const part = partOf(pieces);
  const judgeText: Judge = (text) => judge(text, locale.rules.knowledge, part);
  const byRules = judgeInSettings(pieces, judgeText);
  const judgement = withHabits(byRules, pieces, judgeText, locale);
  return pieces.length === 1 && pieces[0]!.column.part !== 'particle'
    ? asFirmOrPerson(judgement, pieces[0]!)
    : withColumnParts(judgement, pieces, locale);
}
