// What a cell says without its row. Most names need no more, and it is the same for every cell with
// that text, so a table does this once for each distinct value.
import {isOrganisation} from '../../names/doubts/organisations.js';
import {settle} from '../../names/explain.js';
import {notAPerson} from '../layout/not-a-person.js';
import type {Column} from '../layout/section.js';
import {type CellReview, cellReview} from './cell-review.js';
import {showsCare} from './evidence.js';
import {judgeRow} from './judge-row.js';
import type {Language} from './rulebook.js';

// Other letters can show the whole name to be Turkish. A given name of several words or syllables is
// told from a particle by its family name, and two capitals from initials by the care in the rest.
const LONE_GIVEN = /^(?![A-Z]{2}$)[A-Za-zÀ-ÆÈ-æè-ÿ.]+$/;
// A conjunction, or a numeral or a `'t` at its start, needs the given name before it.
const LONE_FAMILY = /^(?!(?:.* )?. |['’]|[ivx]+ )[a-zà-æè-ÿ.'’ -]+$/i;
const SETTLED = {isSettled: true};
const SETTLED_ALONE = {isSettled: true, standsAlone: true};
const ONE_PERSON = [{core: [0], title: undefined, suffix: undefined}];

function hasLoneShape(text: string, {part}: Column, {rules}: Language): boolean {
  if (part === 'full') return true;
  if (rules.knowledge.lexicon.dottedI) return false;
  return part === 'given' ? LONE_GIVEN.test(text) : part === 'family' && LONE_FAMILY.test(text);
}

/** Whether it may be half of a firm's name, or of a name for which the user has a spelling. */
function mayJoin(text: string, {part}: Column, language: Language): boolean {
  if (part === 'full') return false;
  return (
    language.isInLongerSpelling(text) ||
    isOrganisation(part === 'given' ? `${text} Name` : `Name ${text}`)
  );
}

/** `hasCompany` says that the row holds other names too. */
export function judgeAlone(
  text: string,
  column: Column,
  language: Language,
  hasCompany: boolean,
): CellReview {
  if (text.trim() === '') return cellReview(text, text, SETTLED_ALONE);
  if (text === column.header) return cellReview(text, text);
  const notAName = notAPerson(text, column);
  if (notAName || column.part === 'particle') return cellReview(text, text, {notAName});
  const isLone = !hasCompany && hasLoneShape(text, column, language);
  // One word where a whole name belongs may be a user name or a firm's.
  const isOdd =
    column.part === 'full' &&
    (hasCompany || column.content === 'whole-names') &&
    !text.includes(' ');
  const settled = isOdd ? undefined : settle(text, language.rules.knowledge);
  if (settled !== undefined) return cellReview(text, settled, isLone ? SETTLED_ALONE : SETTLED);
  const cells = [cellReview(text, text)];
  if (!isLone || mayJoin(text, column, language)) return cells[0]!;
  judgeRow({columns: [column], people: ONE_PERSON, language, cells, others: () => []});
  const {after, doubts, warnings} = cells[0]!;
  // The care in the rest of the name may yet vouch for an odd capital.
  if (after !== text && showsCare(text) && column.part !== 'full') return cellReview(text, text);
  return cellReview(text, after, {doubts, warnings, standsAlone: true});
}
