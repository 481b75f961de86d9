import Gio from 'gi://Gio?version=2.0';
import {problemOf} from '../../../lists/problem.js';
import {finish} from '../../../lists/steps.js';
import {type LoadedFile, loadFile} from '../../../storage/load-file.js';
import {checksumOf} from '../../../storage/recovery/checksum.js';
import type {RecoveryFile} from '../../../storage/recovery/recovery-file.js';
import {type UnsavedWork, needsCopy} from '../../../storage/recovery/unsaved-work.js';
import {withColumns} from '../column-choices.js';
import type {Document} from '../document.js';
import type {SavedState} from '../saved-state.js';

/** Unsaved work from an earlier run, with all that it takes to go on with it. */
export interface FoundWork {
  readonly stored: RecoveryFile;
  readonly work: UnsavedWork;
  /** What its table was read from. */
  readonly bytes: Uint8Array;
  readonly saved: SavedState;
}

export const fileOf = ({file}: UnsavedWork): Gio.File | null =>
  file ? Gio.File.new_for_uri(file.uri) : null;

/** Checks the work against its file, which is `unreachable` if it is on a disk that is not there, say. */
export async function loadWork(
  stored: RecoveryFile,
  work: UnsavedWork,
): Promise<FoundWork | 'changed' | 'unreachable'> {
  const file = fileOf(work);
  let loaded: LoadedFile | undefined;
  try {
    if (file) loaded = await loadFile(file);
  } catch (error) {
    if (!problemOf(error)) throw error;
    return 'unreachable';
  }
  if (loaded && finish(checksumOf([loaded.bytes])) !== work.file!.checksum) return 'changed';
  const {checksum, asUtf8} = work.file ?? {};
  const saved = {file, stamp: loaded?.stamp, asUtf8};
  return needsCopy(work)
    ? {stored, work, bytes: stored.readCopy(work), saved: {...saved, checksum, digest: undefined}}
    : {stored, work, bytes: loaded!.bytes, saved: {...saved, digest: 0}};
}

/** Gives a document the work's list as it was before the user's changes. */
export async function reopen(document: Document, {work, bytes, saved}: FoundWork): Promise<void> {
  const {kind, uri} = work.source;
  if (kind === 'typed') {
    await document.clear();
    return void document.startTyping(saved);
  }
  const source = await document.read({
    content: kind === 'file' ? bytes : new TextDecoder().decode(bytes),
    file: uri === undefined ? undefined : Gio.File.new_for_uri(uri),
    answers: work.reading,
  });
  const chosen = new Map(work.columns.map((columns) => [columns.section, columns]));
  const sections = source.table.sections.map((section, at) => withColumns(section, chosen.get(at)));
  await document.use(source, {sections, language: work.language}, saved);
}
