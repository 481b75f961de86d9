// Why one spelling may be likelier than another, for a question in the window.
import {_, fill, ngettext} from '../i18n.js';
import type {CellDoubt} from '../lists/review/cell-review.js';
import {excerpt} from './printable.js';

/** Rarer spellings than this are not worth a figure. */
const LEAST_SHARE = 0.05;

/** “3 others in this list write Mackenzie.”, for each spelling that the list has. */
export function describeUses({spellings, uses = []}: CellDoubt): string[] {
  return uses.flatMap((count, i) => {
    const text = ngettext(
      // Translators: {count} is a number of people, {name} a spelling.
      '{count} other in this list writes {name}.',
      '{count} others in this list write {name}.',
      count,
    );
    const values = {count: count.toLocaleString(), name: excerpt(spellings[i]!)};
    return count > 0 ? [fill(text, values)] : [];
  });
}

/** How common each spelling is. The figures are estimates, and so are given in tenths. */
export function describeShares({spellings, shares = []}: CellDoubt): string[] {
  const parts = shares.flatMap((share, i) => {
    // Translators: {count} is a number from 1 to 9, {name} a spelling.
    const text = _('{name} about {count} in 10');
    const count = Math.min(9, Math.round(10 * share));
    return share < LEAST_SHARE ? [] : [fill(text, {count, name: excerpt(spellings[i]!)})];
  });
  // Translators: {shares} is “MacKay about 7 in 10, Mackay about 3 in 10”.
  const text = _('Among people of this name: {shares}.');
  return parts.length > 0 ? [fill(text, {shares: parts.join(', ')})] : [];
}
