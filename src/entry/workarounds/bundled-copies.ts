// A process may hold several copies of this library: two extensions each bundle their own, and each
// entry point of the package is a whole copy too.
import GObject from 'gi://GObject?version=2.0';

/** `name`, or if another copy has registered that type already, `name` with a number. */
export function freeTypeName(name: string): string {
  let free = name;
  for (let copy = 2; GObject.type_from_name(free); copy++) free = `${name}${copy}`;
  return free;
}

/** A map that all copies share. Since they may be of any release, its values' type must never change. */
export function sharedMap<Key extends object, Value>(name: string): WeakMap<Key, Value> {
  const shared = globalThis as unknown as Record<symbol, WeakMap<Key, Value> | undefined>;
  return (shared[Symbol.for(`nameify.${name}`)] ??= new WeakMap());
}
