import {_, fill} from '../../i18n.js';
import {answer, spellingsChosenIn} from '../../lists/draft/answering.js';
import type {Change, Draft} from '../../lists/draft/draft.js';
import type {Section} from '../../lists/layout/section.js';
import type {Steps} from '../../lists/steps.js';
import {excerpt} from '../../messages/printable.js';
import {spellingKey} from '../../names/casing/spellings.js';
import type {Revertible} from '../../storage/memory/record-file.js';
import type {UserRules} from '../../storage/user-rules.js';
import type {Document} from '../files/document.js';
import type {Step} from './history.js';
import {kindView} from '../questions/kinds/views.js';
import type {GivenAnswer} from '../questions/questions-page.js';

/** Brings what a step changed into view. */
export type Reveal = (row: number, question?: string) => void;

type MakeChange = (draft: Draft) => Steps<Change> | Change;

/** Changes the list or what is stored for the user. Each method gives the step that undoes and redoes it. */
export class ListSteps {
  constructor(
    private readonly document: Document,
    private readonly userRules: UserRules,
    private readonly reveal: Reveal,
  ) {}

  /** Gives no step if nothing changed. */
  async change(make: MakeChange): Promise<Step | undefined> {
    return this.stepOf(await this.apply(make));
  }

  /**
   * As `change`, and remembers the spellings that it chooses, with whatever `keepMore` stores. `question`
   * is the key of the one that Undo should show.
   */
  async changeAndKeep(
    make: MakeChange,
    question?: string,
    keepMore?: () => Revertible | undefined,
  ): Promise<Step | undefined> {
    const change = await this.apply(make);
    const step = this.stepOf(change, question);
    if (!step) return undefined;
    const kept = [this.userRules.answers.keep(spellingsChosenIn(change)), keepMore?.()];
    return {
      apply(forward) {
        for (const one of kept) one?.[forward ? 'redo' : 'undo']();
        return step.apply(forward);
      },
    };
  }

  async chooseColumns(sections: readonly Section[]): Promise<Step> {
    const earlier = this.document.draft!.sections;
    const apply = (forward: boolean): Promise<void> =>
      this.document.review(forward ? sections : earlier);
    await apply(true);
    return {apply};
  }

  async answer(given: GivenAnswer): Promise<Step | undefined> {
    const {asked, choice, rows, topic, remembers} = given;
    const sections = asked.question.chooseColumns?.(this.document.draft!.sections, choice);
    if (sections) {
      const step = await this.chooseColumns(sections);
      return {apply: (forward) => step.apply(forward).then(() => this.reveal(rows[0]!, topic))};
    }
    const step = await this.changeAndKeep(
      (draft) => answer(draft, [given]),
      topic,
      () => kindView(asked).keep?.(given, this.document.draft!, this.userRules.answers),
    );
    let stored: Step | undefined;
    try {
      if (remembers) stored = await this.storeSpelling(choice);
    } catch (error) {
      await step?.apply(false);
      throw error;
    }
    const apply = async (forward: boolean): Promise<void> => {
      await stored?.apply(forward);
      await step?.apply(forward);
    };
    return {apply, news: stored?.news};
  }

  async storeSpelling(spelling: string): Promise<Step> {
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

  private apply(make: MakeChange): Promise<Change> {
    return this.document.edit(function* (draft) {
      const work = make(draft);
      const change = 'next' in work ? yield* work : work;
      yield* draft.apply(change, true);
      return change;
    });
  }

  private stepOf(change: Change, question?: string): Step | undefined {
    const [row] = change.rows.keys();
    if (row === undefined && !change.newColumns) return undefined;
    return {
      apply: async (forward) => {
        await this.document.edit((draft) => draft.apply(change, forward));
        if (row !== undefined) this.reveal(row, question);
      },
    };
  }
}
