export type FileFault =
  | 'missing'
  | 'folder'
  | 'denied'
  | 'read-only'
  | 'full'
  | 'changed'
  | 'busy'
  | 'memory'
  | 'sandbox'
  | 'stranded'
  | 'other';

/** Why a file could not be loaded or saved. */
export interface FileProblem {
  code: 'unreadable' | 'unwritable';
  fault: FileFault;
  /** The system's own reason. */
  detail?: string;
  /** For `stranded`, where the file may be gone from its place: where its contents are. */
  copies?: {new: string; old?: string};
}

/** Why one of Nameify's own files, such as that of the user's answers, cannot be used. */
export interface PrivateFileProblem {
  code: 'private-file';
  path: string;
  cause: 'damaged' | 'newer' | FileProblem;
}
