export type FileFault =
  'missing' | 'folder' | 'denied' | 'read-only' | 'full' | 'changed' | 'busy' | 'other';

/** Why a file could not be loaded or saved. `detail` is the system's own reason. */
export type FileProblem = {code: 'unreadable' | 'unwritable'; fault: FileFault; detail?: string};
