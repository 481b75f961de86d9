import {_, fill} from '../i18n.js';
import {headerKind, saysName} from '../lists/layout/words/header-kind.js';
import type {Column, Section} from '../lists/layout/section.js';
import type {NotAName} from '../lists/layout/cells/not-a-name.js';
import {type CellReview, answered, concernsCell} from '../lists/review/cell-review.js';
import {excerpt} from './printable.js';
import {describeWarning} from './warnings.js';

export function describeNotAName(kind: NotAName): string {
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
    case 'user-name':
      return _('Left as it is: a user name, not a name.');
    case 'total':
      return _('Left as it is: a total, not a name.');
    case 'remark':
      return _('Left as it is: a heading or a remark, not a name.');
    case 'shifted':
      return _('Left as it is: its row has a cell too many.');
    case 'maybe-header':
      return _('Left as it is: its row may be a header.');
    case 'too-long':
      return _('Left as it is: too long for a name.');
  }
}

/** Why a cell needs a look, a sentence for each reason; none if it does not. */
export function describeReview(cell: CellReview): string[] {
  if (cell.notAName) return [describeNotAName(cell.notAName)];
  const doubt = cell.doubts.find(concernsCell);
  if (!doubt || cell.warnings.length > 0) return cell.warnings.map(describeWarning);
  const other = doubt.spellings
    .map((spelling) => answered(cell, doubt, spelling).after)
    .find((text) => text !== cell.after);
  if (other === undefined) return [_('The spelling is uncertain.')];
  // Translators: {name} is another spelling of a name.
  return [fill(_('It could also be “{name}”.'), {name: excerpt(other)})];
}

/** Why no column of these sections was taken for names. */
export function describeNoColumn(sections: readonly Section[]): string {
  if (sections.some(({isPacked}) => isPacked))
    return _(
      'The table was saved as one column: each whole row is in one cell. Split it into columns in a spreadsheet, and save it again.',
    );
  const things = sections.flatMap(({columns}) =>
    columns.filter(
      ({header = '', content}) =>
        content === 'things' && (columns.length === 1 || saysName(headerKind(header))),
    ),
  );
  const none = _('No column could be recognised as holding names.');
  if (things.length === 0) return none;
  // Translators: {column} is a header, or “Column 1”.
  return `${none} ${fill(_('The values under “{column}” do not look like people.'), {column: describeColumn(things[0]!)})}`;
}

/** A column's header, or else its number. */
export function describeColumn({header, index}: Column): string {
  // Translators: {number} is the place of a column in a table without a header.
  return header ? excerpt(header) : fill(_('Column {number}'), {number: index + 1});
}
