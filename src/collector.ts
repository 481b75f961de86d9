import GLib from 'gi://GLib?version=2.0';
// The library uses this too, and an import of `system` would break a bundler that was told only of `gi://*`.
import System from './system.js';

interface MemoryInfo {
  readonly sliceCount: number;
  readonly zone: Readonly<Record<`${'gc' | 'malloc'}${'' | 'Trigger'}Bytes`, number>>;
}

/** We collect when memory reaches this share of the threshold at which GJS would start to. */
const HEADROOM = 0.6;

let slicesSeen: number | undefined = 0;

/** GJS reports on its heap only by writing a file. Undefined if that cannot be written or understood. */
function memoryInfo(): MemoryInfo | undefined {
  let path: string | undefined;
  try {
    const [descriptor, name] = GLib.file_open_tmp('nameify-heap-XXXXXX');
    path = name;
    GLib.close(descriptor);
    System.dumpMemoryInfo(path);
    const text = new TextDecoder().decode(GLib.file_get_contents(path)[1]);
    return JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1)) as MemoryInfo;
  } catch {
    return undefined;
  } finally {
    if (path) GLib.unlink(path);
  }
}

function isCalm({sliceCount, zone}: MemoryInfo): boolean {
  return (
    sliceCount === slicesSeen &&
    zone.gcBytes < HEADROOM * zone.gcTriggerBytes &&
    zone.mallocBytes < HEADROOM * zone.mallocTriggerBytes
  );
}

/**
 * Call this after work that allocates much, before going back to the main loop.
 *
 * GJS 1.74 lets a collection pause halfway, and until it is finished drops every callback as if it
 * came from a finaliser. Nothing allocates meanwhile, so it is never finished and the program hangs.
 * A full collection ends such a pause. It also discards compiled code, which would halve the speed
 * of long work, so it is made only when the collector has run or is about to.
 */
export function finishCollecting(): void {
  const info = memoryInfo();
  if (info?.zone && isCalm(info)) return;
  System.gc();
  slicesSeen = memoryInfo()?.sliceCount;
}
