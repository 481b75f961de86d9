/** Long work, cut into steps of a few milliseconds. Each yields the fraction done, from 0 to 1. */
export type Steps<T> = Generator<number, T, void>;

export function finish<T>(steps: Steps<T>, onProgress?: (fraction: number) => void): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** Runs `steps` as the stretch of a larger job between two fractions. */
export function* within<T>(from: number, to: number, steps: Steps<T>): Steps<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}
