import System from 'system';

/** What a read costs in memory beyond its bytes. */
const READ_OVERHEAD = 512;

/**
 * GJS does not count what Gio has read as memory in use, so left to itself it lets that pile up.
 * Tell the returned function of each read, and it collects whenever `limit` bytes have come.
 */
export function readCollector(limit: number): (bytesRead: number) => void {
  let uncollected = 0;
  return (bytesRead) => {
    uncollected += bytesRead + READ_OVERHEAD;
    if (uncollected < limit) return;
    System.gc();
    uncollected = 0;
  };
}
