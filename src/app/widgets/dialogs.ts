import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import {problemOf} from '../../lists/problem.js';
import {isCancelled} from '../../storage/gio.js';
import {onKeys} from './actions.js';
import {ENTER} from './shortcuts.js';
import {closeMenu} from './menus.js';
import {boxedList, choiceRow} from './widgets.js';

export interface Prompt<Id extends string> {
  /** Plain text, as is `body`. */
  readonly heading: string;
  readonly body?: string;
  readonly child?: Gtk.Widget;
  readonly focus?: Gtk.Widget;
  /** Labels by id, to stand beside Cancel. With none, the only button is Close. */
  readonly responses?: Readonly<Record<Id, string>>;
  /** In place of Cancel's label. */
  readonly cancel?: string;
  readonly suggested?: NoInfer<Id>;
  readonly destructive?: NoInfer<Id>;
}

export interface Option {
  readonly title: string;
  readonly subtitle: string;
}

/** How a part of a window talks to the user, without holding the window. */
export interface Dialogs {
  /** Resolves to the chosen response, or to undefined for Cancel. */
  ask<Id extends string>(prompt: Prompt<Id>): Promise<Id | undefined>;
  /** Resolves to the index of the option that the user picked, or to undefined for Cancel. */
  pick(
    prompt: Pick<Prompt<never>, 'heading' | 'body'>,
    verb: string,
    options: readonly Option[],
  ): Promise<number | undefined>;
  /** Tells the user why something failed, unless it was they who cancelled it. */
  reportFailure(heading: string, error: unknown): Promise<void>;
  /** Shows a dialog over the window, and no wider than it. */
  present(dialog: Gtk.Window | Gtk.NativeDialog): void;
}

/** GTK 4.8 would leave a closed dialog pointing at its parent, after that has been freed. */
function forgetParentOnceClosed(dialog: Gtk.Window): void {
  dialog.connect('unrealize', () => dialog.set_transient_for(null));
}

function present(parent: Gtk.Window, dialog: Gtk.Window | Gtk.NativeDialog): void {
  dialog.transient_for = parent;
  dialog.modal = true;
  if (dialog instanceof Gtk.NativeDialog) return dialog.show();
  dialog.connect('close-request', () => (closeMenu(dialog), false));
  forgetParentOnceClosed(dialog);
  dialog.default_width = Math.min(dialog.default_width, parent.get_width());
  dialog.present();
}

export const dialogsOf = (parent: Gtk.Window): Dialogs => ({
  ask: (prompt) => ask(parent, prompt),
  pick: (prompt, verb, options) => pick(parent, prompt, verb, options),
  reportFailure: (heading, error) => reportFailure(parent, heading, error),
  present: (dialog) => present(parent, dialog),
});

function ask<Id extends string>(parent: Gtk.Window, prompt: Prompt<Id>): Promise<Id | undefined> {
  const {heading, body = '', child, focus, cancel, responses, suggested, destructive} = prompt;
  const dialog = new Adw.MessageDialog({
    transient_for: parent,
    modal: true,
    destroy_with_parent: true,
    heading,
    body,
  });
  if (child) dialog.set_extra_child(child);
  dialog.add_response('close', cancel ?? (responses ? _('_Cancel') : _('_Close')));
  for (const [id, label] of Object.entries<string>(responses ?? {})) dialog.add_response(id, label);
  if (suggested) dialog.set_response_appearance(suggested, Adw.ResponseAppearance.SUGGESTED);
  if (destructive) dialog.set_response_appearance(destructive, Adw.ResponseAppearance.DESTRUCTIVE);
  dialog.set_default_response(suggested ?? 'close');
  forgetParentOnceClosed(dialog);
  dialog.present();
  focus?.grab_focus();
  return new Promise((resolve) =>
    dialog.connect('response', (_dialog, id: string) => {
      // GTK 4.8 would leave a closed dialog pointing at its parent, after that has been freed.
      dialog.destroy_with_parent = false;
      resolve(id === 'close' ? undefined : (id as Id));
    }),
  );
}

async function pick(
  parent: Gtk.Window,
  {heading, body}: Pick<Prompt<never>, 'heading' | 'body'>,
  verb: string,
  options: readonly Option[],
): Promise<number | undefined> {
  const child = boxedList(heading);
  const radios = options.map(({title, subtitle}) => {
    const radio = new Gtk.CheckButton({valign: Gtk.Align.CENTER});
    child.append(choiceRow(radio, title, subtitle));
    return radio;
  });
  for (const radio of radios.slice(1)) radio.set_group(radios[0]!);
  radios[0]?.set_active(true);
  // A radio button would keep Enter for itself.
  onKeys(child, {[ENTER]: () => child.activate_default()}, Gtk.PropagationPhase.CAPTURE);
  const answer = await ask(parent, {
    heading,
    body,
    child,
    focus: radios[0],
    responses: {go: verb},
    suggested: 'go',
  });
  return answer && radios.findIndex(({active}) => active);
}

async function reportFailure(parent: Gtk.Window, heading: string, error: unknown): Promise<void> {
  if (isCancelled(error)) return;
  const problem = problemOf(error);
  if (!problem) logError(error as Error);
  // The sentences are many, and the window starts sooner without them.
  const {describeProblem} = await import('../../messages/problems.js');
  const body = problem ? describeProblem(problem) : String(error);
  await ask(parent, {heading, body});
}
