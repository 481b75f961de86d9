import {_, fill} from '../i18n.js';
import type {Column} from '../lists/layout/section.js';
import type {NotAName} from '../lists/layout/not-a-name.js';
import type {CellReview} from '../lists/review/review.js';
import {excerpt} from './printable.js';
import {describeWarning} from './warnings.js';

function describeNotAName(kind: NotAName): string {
  switch (kind) {
    case 'formula':
      return _('Left as it is: a formula, not a name.');
    case 'email':
      return _('Left as it is: an e-mail address, not a name.');
    case 'url':
      return _('Left as it is: a web address, not a name.');
    case 'number':
      return _('Left as it is: a number or a code, not a name.');
    case 'placeholder':
      return _('Left as it is: a placeholder, not a name.');
    case 'markup':
      return _('Left as it is: it holds markup or control codes.');
    case 'garbled':
      return _('Left as it is: its letters look garbled by a wrong encoding.');
    case 'undecodable':
      return _('Left as it is: not valid text in the encoding of the rest of the file.');
    case 'organisation':
      return _('Left as it is: an organisation, not a person.');
    case 'too-long':
      return _('Left as it is: too long for a name.');
  }
}

/** Why a cell needs a look, a sentence for each reason; none if it does not. */
export function describeReview({
  notAName,
  warnings,
  alternatives,
  needsLook,
}: CellReview): string[] {
  if (notAName) return [describeNotAName(notAName)];
  if (!needsLook || warnings.length > 0) return warnings.map(describeWarning);
  const [other] = alternatives;
  if (other === undefined) return [_('The spelling is uncertain.')];
  // Translators: {name} is another spelling of a name.
  return [fill(_('It could also be “{name}”.'), {name: excerpt(other)})];
}

/** A column's header, or else its number. */
export function describeColumn({header, index}: Column): string {
  // Translators: {number} is the place of a column in a table without a header.
  return header ? excerpt(header) : fill(_('Column {number}'), {number: index + 1});
}

/** For a list whose `encodingGuessed` is set. */
export function describeGuessedEncoding(encoding: string): string {
  // Translators: {encoding} is a name such as windows-1252.
  return fill(_('The text is not UTF-8, and was read as {encoding}.'), {encoding});
}
