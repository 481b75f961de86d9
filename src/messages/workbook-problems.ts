import {_, fill} from '../i18n.js';
import type {CellObstacle, WorkbookProblem} from '../lists/workbook-problem.js';
import {excerpt} from './printable.js';
import {describeSize} from './size.js';

function describeObstacle(obstacle: CellObstacle): string {
  switch (obstacle) {
    case 'formula':
      // Translators: {cell} is an address such as Members!B7.
      return _('{cell} holds a formula. Change it in a spreadsheet program instead.');
    case 'merged':
      // Translators: {cell} is an address such as Members!B7.
      return _('{cell} is hidden under a merged cell. Put the text in the first of those cells.');
    case 'table-label':
      // Translators: {cell} is an address such as Members!B7.
      return _('{cell} is a label of a table. Change it in a spreadsheet program instead.');
    case 'text':
      return _(
        // Translators: {cell} is an address such as Members!B7.
        '{cell} cannot hold its new text, which is too long or has control characters in it.',
      );
  }
}

export function describeWorkbookProblem(problem: WorkbookProblem): string {
  switch (problem.code) {
    case 'old-workbook':
      return _(
        'This is an .xls workbook or another old office document. Save it as .xlsx or .ods, and use that file.',
      );
    case 'encrypted':
      return _('This file is encrypted. Save a copy without a password, and use that file.');
    case 'other-archive':
      return _(
        'This is an archive or an office document, but not an .xlsx, .xlsm or .ods workbook. Unpack it, or save the names in one of those formats or as CSV.',
      );
    case 'damaged-zip':
      return _(
        'This workbook or archive is damaged or incomplete. Get a new copy, or let a spreadsheet program repair it.',
      );
    case 'damaged-part':
      return fill(
        // Translators: {part} is a file within the workbook, such as xl/workbook.xml.
        _('The workbook is damaged in “{part}”. Let a spreadsheet program repair it.'),
        {part: excerpt(problem.part)},
      );
    case 'doctype':
      return fill(
        _(
          // Translators: {part} is a file within the workbook, such as xl/workbook.xml.
          'The workbook declares an XML document type in “{part}”, which is not safe to read. If you trust it, save it anew from a spreadsheet program.',
        ),
        {part: excerpt(problem.part)},
      );
    case 'unpacks-too-large':
      // Translators: {limit} is a size, such as “200 MB”.
      return fill(_('The workbook unpacks to more than {limit}. Split it into smaller files.'), {
        limit: describeSize(problem.limit),
      });
    case 'too-many-sheets':
      // Translators: {limit} is a number.
      return fill(_('The workbook has more than {limit} sheets. Split it into smaller files.'), {
        limit: problem.limit.toLocaleString(),
      });
    case 'too-many-parts':
      return fill(
        _(
          // Translators: {limit} is a number.
          'The workbook or archive holds more than {limit} files, such as sheets and pictures. Split it into smaller ones.',
        ),
        {limit: problem.limit.toLocaleString()},
      );
    case 'no-room-for-columns':
      return fill(
        // Translators: {sheet} is the name of a sheet.
        _('The sheet “{sheet}” has no room for more columns after the last one in use.'),
        {sheet: excerpt(problem.sheet)},
      );
    case 'unknown-sheet':
      // Translators: {sheet} is what the user gave as the name or number of a sheet.
      return fill(_('The workbook has no sheet “{sheet}”.'), {sheet: excerpt(problem.sheet)});
    case 'no-sheets':
      return _('This file is not a workbook, so it has no sheets to choose from.');
    case 'fixed-cell':
      return fill(describeObstacle(problem.obstacle), {cell: excerpt(problem.address)});
  }
}
