import {_, fill, ngettext} from '../../i18n.js';
import type {Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {type CellReview, needsLook} from '../../lists/review/cell-review.js';
import {sourceColumns} from '../../lists/split/name-source.js';
import type {RowName} from '../../lists/split/row-name.js';
import {excerpt, printable} from '../../messages/printable.js';
import {describeReview} from '../../messages/reviews.js';
import {describeGuess} from '../../messages/split.js';

/** What `split` tells of each row. Lines start with `FILE:LINE:`, which editors can jump to. */
export class SplitReport {
  readonly counts = {names: 0, doubtful: 0};
  /** One for each doubtful split, and for each cell that has doubtful capitals or is no name. */
  readonly lines: string[] = [];
  private readonly places = new Map<Section, number[]>();

  /** `file` is printable. */
  constructor(
    private readonly file: string,
    private readonly table: Table,
  ) {}

  add(section: Section, row: number, cells: readonly CellReview[], name: RowName): void {
    const hasName = name.given !== '' || name.family !== '';
    if (hasName) this.counts.names++;
    if (name.doubtful) this.counts.doubtful++;
    for (const place of this.placesIn(section)) {
      const cell = cells[place]!;
      const {index, part} = section.nameColumns[place]!;
      const isSplit = name.doubtful && part !== 'title' && part !== 'suffix' && cell.after !== '';
      const hasRemark = needsLook(cell) && !(cell.notAName && hasName);
      if (!isSplit && !hasRemark) continue;
      const sentences = [
        ...(isSplit ? describeGuess(name) : []),
        ...(hasRemark ? describeReview(cell) : []),
      ];
      const where = printable(this.table.address?.(row, index) ?? `${this.table.line(row)}`);
      this.lines.push(`${this.file}:${where}: ${excerpt(cell.after)}: ${sentences.join(' ')}`);
    }
  }

  describeCounts(): string[] {
    const {names, doubtful} = this.counts;
    // Translators: {count} is a number of names.
    const done = ngettext('{count} name divided.', '{count} names divided.', names);
    // Translators: {count} is a number of names whose division is a guess.
    const guessed = ngettext('{count} is a guess.', '{count} are guesses.', doubtful);
    return [fill(done, {count: names}), doubtful > 0 ? fill(guessed, {count: doubtful}) : ''];
  }

  /** The places, among a section's name columns, of those that the names come from. */
  private placesIn(section: Section): number[] {
    const {nameColumns} = section;
    if (!this.places.has(section))
      this.places.set(
        section,
        sourceColumns(nameColumns).map((one) => nameColumns.indexOf(one)),
      );
    return this.places.get(section)!;
  }
}

/** Which columns were added, or nothing for a file that has its own. */
export function describeAdded(headers: readonly string[]): string {
  // Translators: {columns} are the headers of the new columns.
  return headers.length > 0 ? fill(_('Added: {columns}.'), {columns: headers.join(', ')}) : '';
}
