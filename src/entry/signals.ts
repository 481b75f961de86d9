import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';

const signalNames: (string | null)[] = [];

/** Differs from one turn of the main loop to the next, and so from one user action to the next. */
export const currentTurn = (): number => GLib.main_current_source()?.get_time() ?? 0;

/** Whether `signal` is the innermost one that `source` is emitting. */
export function isEmitting(source: GObject.Object | null | undefined, signal: string): boolean {
  const hint = source && GObject.signal_get_invocation_hint(source);
  if (!hint) return false;
  const id = hint.signal_id;
  return (signalNames[id] ??= GObject.signal_name(id)) === signal;
}

/** Blocks the given handlers, and returns what unblocks them. */
export function block(source: GObject.Object, handlers: readonly number[]): () => void {
  for (const id of handlers) GObject.signal_handler_block(source, id);
  return () => handlers.forEach((id) => GObject.signal_handler_unblock(source, id));
}

/** Runs `work` with the given handlers blocked, and unblocks them even if it throws. */
export function whileBlocked(
  source: GObject.Object,
  handlers: readonly number[],
  work: () => void,
): void {
  const unblock = block(source, handlers);
  try {
    work();
  } finally {
    unblock();
  }
}

// The declarations know only GJS's short form, which cannot ask for unblocked ones.
const findHandler = GObject.signal_handler_find as (...args: unknown[]) => number;

let notifyId = 0;

/** Whether anybody listens to any of the object's properties. */
export function hasNotifyHandlers(source: GObject.Object): boolean {
  notifyId ||= GObject.signal_lookup('notify', GObject.TYPE_OBJECT);
  return findHandler(source, GObject.SignalMatchType.ID, notifyId, 0, null, null, null) !== 0;
}

/** The handlers that would hear a signal now. GObject finds only the first, so each is blocked. */
export function handlersOf(source: GObject.Object, signal: string): number[] {
  const {ID, UNBLOCKED} = GObject.SignalMatchType;
  const id = GObject.signal_lookup(signal, (source.constructor as typeof GObject.Object).$gtype);
  const found: number[] = [];
  for (
    let next;
    (next = findHandler(source, ID | UNBLOCKED, id, 0, null, null, null));
    found.push(next)
  )
    GObject.signal_handler_block(source, next);
  for (const handler of found) GObject.signal_handler_unblock(source, handler);
  return found;
}

/** Runs `work`, and only then lets the object tell its listeners what changed. */
export function whileFrozen<Result>(source: GObject.Object, work: () => Result): Result {
  source.freeze_notify();
  try {
    return work();
  } finally {
    source.thaw_notify();
  }
}

/** Whether the object holds its notifications back. The only way to ask is to send one. */
export function isFrozen(source: GObject.Object, harmlessProperty: string): boolean {
  let heard = false;
  const id = source.connect(`notify::${harmlessProperty}`, () => (heard = true));
  source.notify(harmlessProperty);
  source.disconnect(id);
  return !heard;
}
