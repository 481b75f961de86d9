/** A value that is made on first use, to keep it out of every program's start. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
