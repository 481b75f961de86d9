import {_} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {type NewColumn, newColumnsOf} from '../../lists/split/new-columns.js';
import type {Steps} from '../../lists/steps.js';
import {headerFor} from '../../messages/split.js';
import type {Dialogs} from '../widgets/dialogs.js';
import {NameColumnsDialog} from './name-columns-dialog.js';
import {surveyNames} from './survey.js';

export interface NameColumnsHost {
  readonly dialogs: Dialogs;
  /** Runs long work on the list, as one job. */
  work<T>(work: (draft: Draft) => Steps<T>): Promise<T>;
  /** Takes one step of the history. */
  setNewColumns(columns: readonly NewColumn[]): Promise<void>;
}

/** The command “Add Name Columns…”. */
export async function addNameColumns(host: NameColumnsHost): Promise<void> {
  const [draft, survey] = await host.work(function* (draft) {
    return [draft, yield* surveyNames(draft)] as const;
  });
  const hasFixedColumns = draft.table.reading.hasFixedColumns === true;
  const present = draft.newColumns.map(({kind}) => kind);
  if (survey.names === 0) {
    await host.dialogs.ask({
      heading: _('No Names to Divide'),
      body: hasFixedColumns
        ? _('Every person in this file already has a given or a family name.')
        : _('The list has no names of people.'),
    });
    return;
  }
  const dialog = new NameColumnsDialog({...survey, present, hasFixedColumns});
  host.dialogs.present(dialog);
  const kinds = await dialog.outcome;
  // GTK 4.8 would leave the closed dialog pointing at its parent, after that has been freed.
  dialog.set_transient_for(null);
  if (kinds && kinds.join() !== present.join())
    await host.setNewColumns(newColumnsOf(kinds, hasFixedColumns ? [] : draft.sections, headerFor));
}
