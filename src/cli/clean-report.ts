import {_, fill, ngettext} from '../i18n.js';
import type {Column} from '../lists/layout/section.js';
import type {Table} from '../lists/formats/table.js';
import type {CellReview} from '../lists/review/review.js';
import {excerpt, printable} from '../messages/printable.js';
import {describeColumn, describeGuessedEncoding, describeReview} from '../messages/reviews.js';
import type {Progress} from './progress.js';
import {write, writeError} from './streams.js';

/** What `clean` tells of its work. Lines start with `FILE:LINE:`, which editors can jump to. */
export class CleanReport {
  changed = 0;
  #names = 0;
  #toLookAt = 0;
  #changes = '';
  #warnings = '';
  readonly #file: string;

  constructor(
    file: string,
    private readonly list: Table,
    private readonly isCheck: boolean,
    private readonly progress: Progress,
  ) {
    this.#file = printable(file);
  }

  add(review: CellReview, row: number, column: Column): void {
    const {before, after} = review;
    if (before.trim() === '') return;
    if (!review.notAName) this.#names++;
    if (after !== before) {
      this.changed++;
      if (this.isCheck)
        this.#changes += `${this.#place(row, column)} ${printable(before)} → ${printable(after)}\n`;
    }
    if (review.needsLook) {
      this.#toLookAt++;
      this.#warnings += `${this.#place(row, column)} ${excerpt(after)}: ${describeReview(review).join(' ')}\n`;
    }
  }

  /** Prints the lines gathered so far. */
  flush(): void {
    const [changes, warnings] = [this.#changes, this.#warnings];
    this.#changes = this.#warnings = '';
    if (changes || warnings) this.progress.clear();
    write(changes);
    writeError(warnings);
  }

  summary(columns: readonly Column[]): string {
    const {list} = this;
    const {start, end, headerRow} = list.sections[0]!;
    const width = list.sections[0]!.columns.length;
    const counts = {changed: this.changed, total: this.#names, count: this.#toLookAt};
    const sentences = [
      this.isCheck
        ? ngettext(
            // Translators: {changed} and {total} are numbers of names.
            '{changed} of {total} name would change.',
            '{changed} of {total} names would change.',
            counts.total,
          )
        : ngettext(
            // Translators: {changed} and {total} are numbers of names.
            '{changed} of {total} name changed.',
            '{changed} of {total} names changed.',
            counts.total,
          ),
    ];
    if (counts.count > 0) {
      // Translators: {count} is a number of names.
      sentences.push(ngettext('{count} needs a look.', '{count} need a look.', counts.count));
    }
    if (width > 1) {
      // Translators: {columns} are the headers or the numbers of the columns that hold names.
      sentences.push(ngettext('Column: {columns}.', 'Columns: {columns}.', columns.length));
    }
    // Which lines we took for a title or a header is a judgement that the user may want to check.
    const hasTitle = start > (headerRow !== undefined && width > 1 ? 1 : 0);
    if (hasTitle && end > start) {
      // Translators: {line} is a line number.
      sentences.push(_('The names start on line {line}.'));
    }
    if (list.reading.encoding?.guessed)
      sentences.push(describeGuessedEncoding(list.reading.encoding.codec.name));
    const names = columns
      .map(({header, index}) => (header ? excerpt(header) : index + 1))
      .join(', ');
    const line = end > start ? list.line(start) : 0;
    return `${this.#file}: ${fill(sentences.join(' '), {...counts, columns: names, line})}`;
  }

  #place(row: number, column: Column): string {
    const label = this.list.sections[0]!.columns.length > 1 ? ` ${describeColumn(column)}:` : '';
    return `${this.#file}:${this.list.line(row)}:${label}`;
  }
}
