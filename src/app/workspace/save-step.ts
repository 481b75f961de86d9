import {_, fill} from '../../i18n.js';
import type {Document} from '../files/document.js';
import {displayName} from '../files/file-names.js';
import type {History, Step} from './history.js';
import type {Shell} from './shell.js';

/**
 * Makes the first save over the opened file a step of the history, so that Undo gives the file its
 * original bytes again. Later saves are no steps: Undo passes them on its way back to the first.
 */
export class SaveStep {
  private step: Step | undefined;

  constructor(
    private readonly document: Document,
    private readonly history: History,
    private readonly shell: Pick<Shell, 'dialogs' | 'toaster'>,
  ) {}

  /** `news` says that the list was saved. */
  async afterSave(news: string): Promise<void> {
    const {document, history, step} = this;
    const hasReplacedOriginal = document.isInOpenedFile && document.saved.digest !== 0;
    if (hasReplacedOriginal && !(step && history.isDone(step)))
      return history.take(() => Promise.resolve((this.step = this.makeStep(news))));
    // After Save As, Undo must not reach into a file that the window no longer shows.
    if (step && !hasReplacedOriginal) await history.forget(step);
    this.shell.toaster.show(news);
  }

  private makeStep(news: string): Step {
    const {document, shell} = this;
    const file = document.file!;
    const values = {file: displayName(file)};
    // Translators: {file} is the name of a file.
    const restored = fill(_('Restored the original “{file}”'), values);
    const step = {
      news,
      undoneNews: '',
      // A failure is reported and not thrown, or it would bar the way to the earlier steps.
      async apply(forward: boolean): Promise<void> {
        try {
          await (forward ? document.save(file, {isConfirmed: true}) : document.restoreOriginal());
          step.undoneNews = restored;
        } catch (error) {
          step.undoneNews = '';
          // Translators: {file} is the name of a file.
          await shell.dialogs.reportFailure(fill(_('Could Not Save “{file}”'), values), error);
        }
      },
    };
    return step;
  }
}
