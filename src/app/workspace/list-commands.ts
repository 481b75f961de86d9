import {_, fill} from '../../i18n.js';
import {type CellReview, answered, concernsCell} from '../../lists/review/cell-review.js';
import {
  type NewName,
  addRows,
  removeRow,
  setNewColumns,
  setTexts,
} from '../../lists/draft/changes.js';
import {takeGuesses} from '../../lists/draft/answering.js';
import type {Draft} from '../../lists/draft/draft.js';
import {alreadyListed} from '../../lists/draft/duplicates.js';
import type {Section} from '../../lists/layout/section.js';
import {spoken, viewOf} from '../../lists/draft/person-view.js';
import {type Snapshot, restore} from '../../lists/draft/snapshot.js';
import type {NewColumn} from '../../lists/split/new-columns.js';
import {describeListed} from '../../messages/duplicates.js';
import {excerpt} from '../../messages/printable.js';
import {explain} from '../../names/explain.js';
import type {UserRules} from '../../storage/user-rules.js';
import type {Document} from '../files/document.js';
import type {History} from './history.js';
import {ListSteps, type Reveal} from './list-steps.js';
import type {GivenAnswer} from '../questions/questions-page.js';
import type {Target} from '../table/row-actions.js';

function otherSpelling(draft: Draft, {row, place}: Target, cell: CellReview): string | undefined {
  const doubt = cell.doubts.find(concernsCell);
  if (doubt)
    return doubt.spellings
      .map((spelling) => answered(cell, doubt, spelling).after)
      .find((text) => text !== cell.after);
  const {part} = draft.sectionOf(row).nameColumns[place]!;
  const {name, alternatives} = explain(
    cell.after,
    draft.rulesOf(row).rules.knowledge,
    part === 'given' || part === 'family' ? part : 'full',
  );
  return cell.notAName ? undefined : [name, ...alternatives].find((text) => text !== cell.after);
}

/** What the user does to the list and to their spellings. Each is one step of the history. */
export class ListCommands {
  private readonly steps: ListSteps;

  constructor(
    private readonly document: Document,
    userRules: UserRules,
    private readonly history: History,
    private readonly reveal: Reveal,
  ) {
    this.steps = new ListSteps(document, userRules, reveal);
  }

  answer(read: () => GivenAnswer | undefined): Promise<void> {
    return this.history.take(async () => {
      const given = read();
      return given && this.steps.answer(given);
    });
  }

  /** Brings back work that was not saved when the window last closed. */
  restore(snapshot: Snapshot): Promise<void> {
    return this.history.take(() => this.steps.change((draft) => restore(draft, snapshot)));
  }

  takeGuesses(): Promise<void> {
    return this.history.take(() => this.steps.change(takeGuesses));
  }

  /** Takes other columns for names, or for the country. */
  chooseColumns(sections: readonly Section[]): Promise<void> {
    const meant = this.document.draft;
    return this.history.take(async () =>
      meant && meant === this.document.draft ? this.steps.chooseColumns(sections) : undefined,
    );
  }

  /** Adds columns made from the names, in place of any that were added before. */
  setNewColumns(columns: readonly NewColumn[]): Promise<void> {
    return this.history.take(() => this.steps.change((draft) => setNewColumns(draft, columns)));
  }

  add(section: () => number, names: Iterable<NewName>): Promise<void> {
    return this.history.take(async () => {
      const firstNew = this.document.draft?.rowCount ?? 0;
      const step = await this.steps.change((draft) => addRows(draft, section(), names));
      if (!step) return undefined;
      const draft = this.document.draft!;
      this.reveal(draft.rowCount - 1);
      const listed = await this.document.edit(() => alreadyListed(draft, firstNew));
      if (listed.length === 0) return step;
      return {...step, news: describeListed(spoken(viewOf(draft, listed[0]!).name), listed.length)};
    });
  }

  setTexts(row: number, texts: ReadonlyMap<number, string>): Promise<void> {
    return this.rewrite({row, place: 0, isWhole: true}, (_cell, place) => texts.get(place));
  }

  revert(target: Target): Promise<void> {
    return this.rewrite(target, ({before}) => before);
  }

  /** Uses a cell's other spelling. For a whole row, that is done in the last cell that has one. */
  switch(target: Target): Promise<void> {
    return this.rewrite(target, (cell, place, draft) => {
      const later = target.isWhole ? draft.cells(target.row).slice(place + 1) : [];
      const isLast = later.every(
        (other, i) => otherSpelling(draft, {...target, place: place + 1 + i}, other) === undefined,
      );
      return isLast ? otherSpelling(draft, {...target, place}, cell) : undefined;
    });
  }

  remove({row}: Target): Promise<void> {
    return this.history.take(async () => {
      const draft = this.document.draft;
      if (!draft || draft.isRemoved(row)) return undefined;
      const name = excerpt(spoken(viewOf(draft, row).name));
      const step = await this.steps.change(() => removeRow(draft, row));
      // Translators: {name} is a name.
      const whole = _('Whole row of “{name}” removed');
      // Translators: {name} is a name.
      const news = draft.sectionOf(row).columns.length > 1 ? whole : _('“{name}” removed');
      return step && {...step, news: fill(news, {name})};
    });
  }

  remember(spelling: string): Promise<void> {
    return this.history.take(() => this.steps.storeSpelling(spelling));
  }

  private rewrite(
    {row, place, isWhole}: Target,
    textOf: (cell: CellReview, place: number, draft: Draft) => string | undefined,
  ): Promise<void> {
    const meant = this.document.draft;
    return this.history.take(async () => {
      // Another list may have been opened while this waited.
      if (!meant || meant !== this.document.draft || meant.isRemoved(row)) return undefined;
      const texts = meant.cells(row).flatMap((cell, at) => {
        const text = isWhole || at === place ? textOf(cell, at, meant) : undefined;
        return text === undefined ? [] : [[at, text] as const];
      });
      return this.steps.changeAndKeep((draft) => setTexts(draft, row, new Map(texts)));
    });
  }
}
