import type {Table} from '../formats/table.js';
import type {Reviewer} from '../review/reviewer.js';
import type {RulesByLocale} from '../review/rules-by-locale.js';
import {Splitter} from '../split/splitter.js';
import {type Steps, within} from '../steps.js';
import type {NameList} from './people.js';

/** A table's names as the file has them. */
export function* tableNames(
  table: Table,
  reviewers: readonly Reviewer[],
  rulesByLocale: RulesByLocale,
): Steps<NameList> {
  const sections = reviewers.map(({section}) => section);
  const splitters: Splitter[] = [];
  for (const {section, namesLocale} of reviewers)
    splitters.push(
      yield* within(0, 0, Splitter.of(table, section, rulesByLocale.forLocale(namesLocale))),
    );
  return {
    table,
    sections,
    rowsIn(section) {
      const {start, end} = sections[section]!;
      return Array.from({length: end - start}, (_none, offset) => start + offset);
    },
    cell: (row, column) => table.cell(row, column),
    nameOf(section, row) {
      const reviewer = reviewers[section]!;
      return splitters[section]!.split(reviewer.review(row), reviewer.rulesOf(row));
    },
  };
}
