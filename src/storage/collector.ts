import System from 'system';

/**
 * Call this after making a lot of garbage, before going back to the main loop.
 *
 * GJS 1.74 lets a collection pause halfway, and until it is finished drops every callback as if it
 * came from a finaliser. Nothing allocates meanwhile, so it is never finished and the program hangs.
 * Collecting in full ends such a pause and puts off the next one. It takes about 10 ms.
 */
export function finishCollecting(): void {
  System.gc();
}
