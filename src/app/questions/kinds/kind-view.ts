import type Gtk from 'gi://Gtk?version=4.0';
import type {Decision} from '../../../lists/draft/answering.js';
import type {Draft} from '../../../lists/draft/draft.js';
import type {Asked, Question} from '../../../lists/questions/question.js';
import type {CellReview} from '../../../lists/review/cell-review.js';
import type {AnswerStore} from '../../../storage/memory/answer-store.js';
import type {Revertible} from '../../../storage/memory/record-file.js';

/** How the Questions page shows one kind of question. Every text is plain, not markup. */
export interface KindView<Q extends Question = Question> {
  /** A few words for the sidebar. */
  title(question: Q, draft: Draft): string;
  /** The question itself. */
  heading(question: Q, draft: Draft): string;
  /** A choice, for its button and, once it is chosen, for the sidebar. */
  label(question: Q, choice: string, draft: Draft): string;
  /** Sentences that help to decide. */
  evidence?(asked: Asked<Q>, draft: Draft): string[];
  /** Whether the user may type another spelling, and have the answer remembered for everyone. */
  readonly takesSpelling?: boolean;
  /** Which cell the question is about, in a row that has several names. */
  isAbout?(question: Q, cell: CellReview): boolean;
  /** What to ask about one person alone, if that is another question. */
  askedOf?(asked: Asked<Q>, row: number): Asked;
  /**
   * What to show below the choices, in place of the list of people, who then cannot be answered for
   * one by one. It is made anew whenever the question is shown, and scrolls.
   */
  body?(asked: Asked<Q>, draft: Draft): Gtk.Widget;
  /** Remembers an answer for later lists. Spellings need none of this: every step keeps those. */
  keep?(decision: Decision & {asked: Asked<Q>}, draft: Draft, store: AnswerStore): Revertible;
}
