import {type Knowledge, recase} from '../casing/recase.js';

const QUOTED =
  /(?<=^| )(?:["“„«‹] ?([^"“”„«»‹›]{1,40}?) ?["”“»›]|['‘‚](\p{L}[^'‘’]{1,40})['’‘])(?=[ ,]|$)/u;
const BRACKETED = /(?<=\S) ?\(([\p{L}\p{M}'’. -]{1,40})\)(?=[ ,]|$)/u;

/** `(Bob)` is a nickname, and `(Hons)`, `(née Lee)` and a longer remark at the end are not. */
function bracketedNickname(text: string, knowledge: Knowledge): RegExpExecArray | null {
  const match = BRACKETED.exec(text);
  if (!match) return null;
  const end = match.index + match[0].length;
  const words = recase(text, knowledge, 'full', false).words.filter(
    ({start}) => start >= match.index && start < end,
  );
  const isRemark = end === text.length && match[1]!.includes(' ');
  return !isRemark && words.length > 0 && words.every(({role}) => role === 'name') ? match : null;
}

/** Takes the `Bob` out of `Robert "Bob" Smith` or `Robert (Bob) Smith`. */
export function withoutNickname(
  text: string,
  knowledge: Knowledge,
): {rest: string; nickname: string} {
  const match = QUOTED.exec(text) ?? bracketedNickname(text, knowledge);
  if (!match) return {rest: text, nickname: ''};
  const inner = (match[1] ?? match[2]!).trim();
  const rest = `${text.slice(0, match.index).trimEnd()}${text.slice(match.index + match[0].length)}`;
  // Quotation marks around all of it are no part of the name.
  return rest === '' ? {rest: inner, nickname: ''} : {rest: rest.trim(), nickname: inner};
}
