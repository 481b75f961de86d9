import {_} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {askAll, searchDuplicates} from '../../lists/draft/duplicates.js';
import type {Steps} from '../../lists/steps.js';
import type {AnswerStore} from '../../storage/memory/answer-store.js';
import type {Toaster} from '../widgets/toaster.js';

export interface DuplicatesHost {
  readonly answers: AnswerStore;
  readonly toaster: Toaster;
  /** Runs long work that only reads the list, and that the user can cancel. */
  inspect<T>(work: (draft: Draft) => Steps<T>, title: string): Promise<T>;
  edit<T>(work: (draft: Draft) => Steps<T>): Promise<T>;
  showQuestion(key: string): void;
}

/** The command “Find Duplicates”. It only adds questions, and so is no step of the history. */
export async function findDuplicates(host: DuplicatesHost): Promise<void> {
  const [searched, questions] = await host.inspect(function* (draft) {
    return [draft, yield* searchDuplicates(draft, host.answers.knownDifferent())] as const;
  }, _('Looking for duplicates…'));
  if (questions.length === 0) return host.toaster.show(_('No duplicates found'));
  const isAsked = await host.edit(function* (draft) {
    // Another list may have been opened since the search.
    if (draft === searched) yield* askAll(draft, questions);
    return draft === searched;
  });
  if (isAsked) host.showQuestion(questions[0]!.key);
}
