import GObject from 'gi://GObject?version=2.0';

type Callback<Args extends unknown[], Result> = (...args: Args) => Result;

const callbacksOf = new WeakMap<GObject.Object, Map<symbol, unknown>>();

/** Apart from the class, so that the closure can capture nothing but these two. */
function forwarder<Args extends unknown[], Result>(
  owner: GObject.BindingGroup,
  key: symbol,
): Callback<Args, Result | undefined> {
  return (...args) => {
    // Not dup_source(), which leaks a reference through GLib 2.74's annotations.
    const widget = owner.source as GObject.Object | null;
    const callback = widget && callbacksOf.get(widget)?.get(key);
    return (callback as Callback<Args, Result> | null | undefined)?.(...args);
  };
}

type Method = Callback<unknown[], unknown>;
type Around = (call: () => unknown, args: unknown[]) => unknown;

/** Someone may have bound the stand-in, so it must go on working after `around` is released. */
function standIn(
  original: Method,
  around: (...args: Parameters<Around>) => [unknown] | undefined,
): Method {
  return function (this: unknown, ...args) {
    const call = (): unknown => original.apply(this, args);
    return (around(call, args) ?? [call()])[0];
  };
}

/** The accessors that the object inherits, with `around` in place of the setter. */
function standInAccessors(
  prototype: object,
  property: string,
  around: Parameters<typeof standIn>[1],
): PropertyDescriptor {
  function set(this: unknown, value: unknown): void {
    Reflect.set(prototype, property, value, this);
  }
  return {
    get(): unknown {
      return Reflect.get(prototype, property, this);
    },
    set: standIn(set, around),
  };
}

/**
 * The signal handlers and wrapped methods of a widget and its children, to be removed all at once.
 *
 * GJS keeps a part's handlers alive for as long as the widget holds the part. A handler that refers
 * back to the widget closes a cycle that the collector cannot see, and the widget leaks. So only the
 * widget holds the callbacks, and its parts reach them through a weak reference. That is the source
 * of a binding group, because GJS 1.74 never clears a `WeakRef`.
 */
export class WeakConnections {
  private readonly owner: GObject.BindingGroup;
  private readonly callbacks: Map<symbol, unknown>;
  private readonly cleanUps: (() => void)[] = [];

  constructor(widget: GObject.Object) {
    this.owner = new GObject.BindingGroup({source: widget});
    this.callbacks = callbacksOf.get(widget) ?? new Map<symbol, unknown>();
    callbacksOf.set(widget, this.callbacks);
    // GJS may discard and remake the wrapper, our key, of an object that has no state of its own.
    Object.assign(widget, {_nameifyKeepsWrapper: true});
  }

  get active(): boolean {
    return this.cleanUps.length > 0;
  }

  /** A stand-in for `callback` that a part of the widget may hold. */
  weaken<Args extends unknown[], Result>(
    callback: Callback<Args, Result>,
  ): Callback<Args, Result | undefined> {
    const key = Symbol();
    this.callbacks.set(key, callback);
    this.onRelease(() => this.callbacks.delete(key));
    return forwarder(this.owner, key);
  }

  connect<Args extends unknown[]>(
    source: GObject.Object,
    signal: string,
    callback: Callback<Args, unknown>,
    when: 'before' | 'after' = 'before',
  ): number {
    const handler = this.weaken(callback) as Callback<unknown[], void>;
    const id = source[when === 'after' ? 'connect_after' : 'connect'](signal, handler);
    this.onRelease(() => {
      // A disposed object has dropped its handlers already.
      if (GObject.signal_handler_is_connected(source, id)) source.disconnect(id);
    });
    return id;
  }

  /** Runs `around` in place of each JavaScript call of one object's method or property setter. */
  intercept(source: object, name: string, around: Around): void {
    const weakened = this.weaken((...args: Parameters<Around>): [unknown] => [around(...args)]);
    const original: unknown = Reflect.get(source, name);
    const replacement =
      typeof original === 'function'
        ? {value: standIn(original as Method, weakened), writable: true}
        : standInAccessors(Object.getPrototypeOf(source) as object, name, weakened);
    Object.defineProperty(source, name, {...replacement, configurable: true});
    this.onRelease(() => Reflect.deleteProperty(source, name));
  }

  onRelease(undo: () => void): void {
    this.cleanUps.push(undo);
  }

  release(): void {
    for (const undo of this.cleanUps.splice(0).reverse()) undo();
  }
}
