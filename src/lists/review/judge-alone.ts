// What a cell says without its row. Most names need no more, and it is the same for every cell with
// that text, so a table does this once for each distinct value.
import {isOrganisation} from '../../names/doubts/organisations.js';
import {settle} from '../../names/explain.js';
import {notAPerson} from '../layout/cells/not-a-person.js';
import type {Column} from '../layout/section.js';
import {type CellReview, cellReview} from './cell-review.js';
import {showsCare} from './evidence.js';
import {judgeCell, pieceOf, reviewAt} from './one-name.js';
import type {LocaleRules} from './rules-by-locale.js';

// A given name of several words or syllables is
// told from a particle by its family name, and two capitals from initials by the care in the rest.
const LONE_GIVEN = /^(?![A-Z]{2}$)[^ ,'’‐-]+$/;
// A conjunction, or a numeral or a `'t` at its start, needs the given name before it.
const LONE_FAMILY = /^(?!(?:.* )?. |['’]|[ivx]+ )[^,]+$/i;
// These can show the whole name to be Turkish.
const TURKISH = /[ÇçĞğŞşƏəİı]|[\u0300-\u036f]/;
const SETTLED = {isSettled: true};
const SETTLED_ALONE = {isSettled: true, standsAlone: true};

function hasLoneShape(text: string, {part}: Column, {rules}: LocaleRules): boolean {
  if (part === 'full') return true;
  if (rules.knowledge.lexicon.dottedI || TURKISH.test(text)) return false;
  return part === 'given' ? LONE_GIVEN.test(text) : part === 'family' && LONE_FAMILY.test(text);
}

/** Whether it may be half of a firm's name, or of a name for which the user has a spelling. */
function mayJoin(text: string, {part}: Column, language: LocaleRules): boolean {
  if (part === 'full') return false;
  return (
    language.isInLongerSpelling(text) ||
    isOrganisation(part === 'given' ? `${text} Name` : `Name ${text}`)
  );
}

function settledName(
  text: string,
  {part, content}: Column,
  {rules}: LocaleRules,
  hasCompany: boolean,
): string | undefined {
  // One word where a whole name belongs may be a user name or a firm's.
  const isOdd = part === 'full' && (hasCompany || content === 'whole-names') && !text.includes(' ');
  return isOdd || part === 'particle' ? undefined : settle(text, rules.knowledge);
}

/** `hasCompany` says that the row holds other names too. */
export function judgeAlone(
  text: string,
  column: Column,
  language: LocaleRules,
  hasCompany: boolean,
): CellReview {
  if (text.trim() === '') return cellReview(text, text, SETTLED_ALONE);
  if (text === column.header) return cellReview(text, text);
  const notAName = notAPerson(text, column);
  if (notAName) return cellReview(text, text, {notAName});
  const isLone = !hasCompany && hasLoneShape(text, column, language);
  const settled = settledName(text, column, language, hasCompany);
  if (settled !== undefined) return cellReview(text, settled, isLone ? SETTLED_ALONE : SETTLED);
  if (!isLone || mayJoin(text, column, language)) return cellReview(text, text);
  const piece = pieceOf(0, column.part, text);
  const {after, doubts, warnings} = reviewAt(judgeCell(piece, column, language.rules), 0, piece);
  // The care in the rest of the name may yet vouch for an odd capital.
  if (after !== text && showsCare(text) && column.part !== 'full') return cellReview(text, text);
  return cellReview(text, after, {doubts, warnings, standsAlone: true});
}
