import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

type ActionMap = Pick<Gio.ActionMap, 'add_action'>;

export function addActions<Name extends string>(
  map: ActionMap,
  handlers: Readonly<Record<Name, () => void>>,
): Record<Name, Gio.SimpleAction> {
  const actions = Object.entries<() => void>(handlers).map(([name, handler]) => {
    const action = new Gio.SimpleAction({name});
    action.connect('activate', () => handler());
    map.add_action(action);
    return [name, action];
  });
  return Object.fromEntries(actions) as Record<Name, Gio.SimpleAction>;
}

/** Binds keys to actions while the focus is within `widget`, or anywhere in its window. */
export function bindKeys(
  widget: Gtk.Widget,
  keys: Readonly<Record<string, readonly string[]>>,
  scope = Gtk.ShortcutScope.LOCAL,
): void {
  const controller = new Gtk.ShortcutController({scope});
  for (const [name, accelerators] of Object.entries(keys)) {
    const trigger = Gtk.ShortcutTrigger.parse_string(accelerators.join('|'));
    controller.add_shortcut(new Gtk.Shortcut({trigger, action: Gtk.NamedAction.new(name)}));
  }
  widget.add_controller(controller);
}

/** Calls a function for each trigger, such as `1|KP_1`. One that returns false lets its key go on. */
export function onKeys(
  widget: Gtk.Widget,
  handlers: Readonly<Record<string, () => unknown>>,
  phase = Gtk.PropagationPhase.BUBBLE,
  scope = Gtk.ShortcutScope.LOCAL,
): void {
  const controller = new Gtk.ShortcutController({scope, propagation_phase: phase});
  for (const [keys, handler] of Object.entries(handlers)) {
    // The type declarations leave out this constructor's argument.
    const action = (Gtk.CallbackAction.new as (callback: unknown) => Gtk.CallbackAction)(
      () => handler() !== false,
    );
    controller.add_shortcut(
      new Gtk.Shortcut({trigger: Gtk.ShortcutTrigger.parse_string(keys), action}),
    );
  }
  widget.add_controller(controller);
}
