import type Adw from 'gi://Adw?version=1';
import type Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../i18n.js';
import type {CellReview} from '../lists/review/review.js';
import {excerpt} from '../messages/printable.js';
import type {NamePart, NameRules} from '../names/rules.js';
import {ask} from './widgets/dialogs.js';
import {NameField} from './field/name-field.js';

/** Resolves to the cell's new text, and whether to store it as a spelling; undefined for Cancel. */
export async function editName(
  parent: Gtk.Window,
  rules: NameRules,
  {before, after}: CellReview,
  part: NamePart,
): Promise<{text: string; teach: boolean} | undefined> {
  const field = new NameField();
  let teach = false;
  const teachAndApply = (): void => {
    teach = true;
    const dialog = field.get_root() as unknown as Adw.MessageDialog;
    dialog.response('apply');
    dialog.destroy();
  };
  field.setUp({rules}, {teach: teachAndApply}, part);
  field.reset(after);
  field.entry.activates_default = true;
  let text = after;
  field.connect('edited', () => (text = field.finished));
  const answer = await ask(parent, {
    heading: _('Edit Name'),
    // Translators: {name} is the name as the file has it.
    body: fill(_('Originally “{name}”'), {name: excerpt(before)}),
    child: field,
    focus: field.entry,
    responses: {apply: _('_Apply')},
    suggested: 'apply',
  });
  return answer && {text, teach};
}
