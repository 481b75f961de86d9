import {type Formatter, withTraits} from '../formatter.js';
import {withAsciiDigits} from './digits.js';
import {formatMasked} from './mask-edit.js';
import {Mask} from './mask.js';

/** Only digits. Those of other scripts become 0 to 9. */
export function digits(): Formatter {
  return (typed) => withAsciiDigits(typed).replace(/\D+/g, '');
}

/**
 * A fixed layout, such as `+91 ##### #####`: `#` is a digit, `A` a letter, `*` either, and `\` makes
 * a literal of the next character. Throws if the pattern is malformed.
 */
export function pattern(layout: string): Formatter {
  const mask = new Mask(layout);
  return withTraits((typed) => formatMasked(mask, typed), {mask});
}
