import {_, fill} from '../i18n.js';
import {type CellReview, answered, concernsCell} from '../lists/review/cell-review.js';
import {
  type NewName,
  addRows,
  answer,
  removeRow,
  setTexts,
  takeGuesses,
} from '../lists/draft/changes.js';
import type {Change, Draft} from '../lists/draft/draft.js';
import type {Section} from '../lists/layout/section.js';
import {spoken, viewOf} from '../lists/draft/person-view.js';
import type {Steps} from '../lists/steps.js';
import {countPeople} from '../messages/people.js';
import {excerpt} from '../messages/printable.js';
import {spellingKey} from '../names/casing/spellings.js';
import {explain} from '../names/explain.js';
import type {UserRules} from '../storage/user-rules.js';
import type {Document} from './files/document.js';
import type {History, Step} from './history.js';
import type {Answer} from './questions/questions-page.js';
import type {Target} from './table/row-actions.js';

/** Brings what a step changed into view. */
export type Reveal = (row: number, question?: string) => void;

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
  constructor(
    private readonly document: Document,
    private readonly userRules: UserRules,
    private readonly history: History,
    private readonly reveal: Reveal,
  ) {}

  answer(read: () => Answer | undefined): Promise<void> {
    return this.history.take(async () => {
      const given = read();
      if (!given) return undefined;
      const {key, spelling, rows, remembers} = given;
      const step = await this.change((draft) => answer(draft, key, spelling, rows), key);
      let stored: Step | undefined;
      try {
        if (remembers) stored = await this.store(spelling);
      } catch (error) {
        await step?.apply(false);
        throw error;
      }
      // Translators: {name} is a spelling, {people} is “38 people”.
      const news = fill(_('“{name}” for {people}'), {
        name: excerpt(spelling),
        people: countPeople(rows.length),
      });
      const apply = async (forward: boolean): Promise<void> => {
        await stored?.apply(forward);
        await step?.apply(forward);
      };
      return {apply, news: stored?.news ?? news};
    });
  }

  takeGuesses(): Promise<void> {
    return this.history.take(() => this.change(takeGuesses));
  }

  /** Takes other columns for names, or for the country. */
  chooseColumns(sections: readonly Section[]): Promise<void> {
    const {document} = this;
    const meant = document.draft;
    return this.history.take(async () => {
      if (!meant || meant !== document.draft) return undefined;
      const earlier = meant.sections;
      const apply = (forward: boolean): Promise<void> =>
        document.review(forward ? sections : earlier);
      await apply(true);
      return {apply};
    });
  }

  add(section: () => number, names: Iterable<NewName>): Promise<void> {
    return this.history.take(async () => {
      const step = await this.change((draft) => addRows(draft, section(), names));
      if (step) this.reveal(this.document.draft!.rowCount - 1);
      return step;
    });
  }

  setTexts(row: number, texts: ReadonlyMap<number, string>): Promise<void> {
    return this.rewrite({row, place: 0, isWhole: true}, (_cell, place) => texts.get(place));
  }

  revert(target: Target): Promise<void> {
    return this.rewrite(target, ({before}) => before);
  }

  /** In a whole row, the last cell that has another spelling gets it. */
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
      const step = await this.change(() => removeRow(draft, row));
      // Translators: {name} is a name.
      const whole = _('Whole row of “{name}” removed');
      // Translators: {name} is a name.
      const news = draft.sectionOf(row).columns.length > 1 ? whole : _('“{name}” removed');
      return step && {...step, news: fill(news, {name})};
    });
  }

  remember(spelling: string): Promise<void> {
    return this.history.take(() => this.store(spelling));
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
      return this.change((draft) => setTexts(draft, row, new Map(texts)));
    });
  }

  private async change(
    make: (draft: Draft) => Steps<Change> | Change,
    question?: string,
  ): Promise<Step | undefined> {
    const change = await this.document.edit(function* (draft) {
      const work = make(draft);
      const made = 'next' in work ? yield* work : work;
      yield* draft.apply(made, true);
      return made;
    });
    const [row] = change.keys();
    if (row === undefined) return undefined;
    return {
      apply: async (forward) => {
        await this.document.edit((draft) => draft.apply(change, forward));
        this.reveal(row, question);
      },
    };
  }

  private async store(spelling: string): Promise<Step> {
    const {userRules} = this;
    const earlier = userRules.spellings.find(
      (other) => spellingKey(other) === spellingKey(spelling),
    );
    const apply = (forward: boolean): Promise<void> => {
      if (forward) return userRules.teach(spelling);
      return earlier ? userRules.teach(earlier) : userRules.forget(spelling);
    };
    await apply(true);
    // Translators: {name} is a name.
    return {apply, news: fill(_('Always spelling “{name}”'), {name: excerpt(spelling)})};
  }
}
