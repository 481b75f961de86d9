import {_, fill, ngettext} from '../i18n.js';
import {type SaveNote, type SaveNoteCode, needsConfirmation} from '../lists/formats/save-note.js';
import {excerpt} from './printable.js';
import {shortList} from './short-list.js';

function sentenceFor(code: SaveNoteCode, count: number): string {
  switch (code) {
    case 'case-matters':
      return ngettext(
        // Translators: {places} is a list of cells, such as Members!B7.
        'The formula in {places} tells capitals from small letters, so its result may change with the names. Check it in a spreadsheet program.',
        'The formulas in {places} tell capitals from small letters, so their results may change with the names. Check them in a spreadsheet program.',
        count,
      );
    case 'reads-new-text':
      return ngettext(
        // Translators: {places} is a list of cells, such as Members!B7.
        'The formula in {places} may read a cell that gets new text, not just new capitals, so its result may change when the workbook is calculated again.',
        'The formulas in {places} may read cells that get new text, not just new capitals, so their results may change when the workbook is calculated again.',
        count,
      );
    case 'old-results':
      return ngettext(
        // Translators: {places} is a list of cells, such as Members!B7.
        'The result of the formula in {places} may show the old spelling until the workbook is calculated again.',
        'The results of the formulas in {places} may show the old spelling until the workbook is calculated again.',
        count,
      );
    case 'old-validation':
      // Translators: {places} is a list of cells, such as Members!B7.
      return _('The list of allowed values for {places} still has the old spelling.');
    case 'old-filter':
      return ngettext(
        // Translators: {places} is a list of sheets.
        'A filter on the sheet {places} still has the old spelling.',
        'Filters on the sheets {places} still have the old spelling.',
        count,
      );
    case 'old-pivot-table':
      return ngettext(
        // Translators: {places} is a list of sheets.
        'A pivot table of the sheet {places} shows the old spelling until it is refreshed.',
        'Pivot tables of the sheets {places} show the old spelling until they are refreshed.',
        count,
      );
    case 'outside-table':
      return ngettext(
        // Translators: {places} is a list of sheets.
        'On the sheet {places}, the new columns are outside the table or filtered range. Extend it over them before you sort it.',
        'On the sheets {places}, the new columns are outside the tables or filtered ranges. Extend those over them before you sort.',
        count,
      );
    case 'protected-sheet':
      return ngettext(
        // Translators: {places} is a list of sheets.
        'The sheet {places} is protected. The changes apply to it too, and it stays protected.',
        'The sheets {places} are protected. The changes apply to them too, and they stay protected.',
        count,
      );
  }
}

/** A short paragraph of plain text for each note, the weightiest first. */
export function describeSaveNotes(notes: readonly SaveNote[]): string[] {
  return [...notes]
    .sort((a, b) => Number(needsConfirmation(b)) - Number(needsConfirmation(a)))
    .map(({code, places, count}) =>
      fill(sentenceFor(code, count), {places: shortList(places.map(excerpt), count)}),
    );
}
