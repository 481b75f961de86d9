// What a document's file holds, and saving to it.
import type Gio from 'gi://Gio?version=2.0';
import {writeDraft} from '../../lists/draft/draft-output.js';
import type {Draft} from '../../lists/draft/draft.js';
import {outputFor} from '../../lists/formats/output/output.js';
import {type SaveNote, needsConfirmation} from '../../lists/formats/save-note.js';
import {STAMP_ATTRIBUTES, queryInfo, stampOf} from '../../storage/gio.js';
import {PLATFORM} from '../../storage/platform.js';
import {checksumOf} from '../../storage/recovery/checksum.js';
import {saveFile} from '../../storage/save-file.js';
import type {Job} from '../widgets/jobs.js';

export interface SavedState {
  readonly file: Gio.File | null;
  readonly stamp?: string;
  /** The draft's digest when it last matched the file; undefined if it never has. */
  readonly digest: number | undefined;
  /** The checksum of the saved bytes; undefined while the file has those that the table was read from. */
  readonly checksum?: string;
  readonly asUtf8?: boolean;
  /** Whether it was only opened: neither saved since, nor read in another way. */
  readonly isAsOpened?: boolean;
  /** What the last save had to say of the file. */
  readonly notes?: readonly SaveNote[];
}

export const NOTHING_SAVED: SavedState = {file: null, digest: 0};

export interface SaveChoices {
  readonly asUtf8?: boolean;
  readonly overwrite?: boolean;
  /** Whether to save even though a workbook's figures may change. */
  readonly isConfirmed?: boolean;
}

/** Nothing was written, since the user should first hear these notes. */
export class UnconfirmedSave extends Error {
  constructor(readonly notes: readonly SaveNote[]) {
    super('The save needs confirmation');
  }
}

export const isNewNote = (note: SaveNote, {notes = []}: SavedState): boolean =>
  notes.every((other) => JSON.stringify(other) !== JSON.stringify(note));

/** `origin` is the file that the draft's table was read from. Resolves to the state after the save. */
export async function saveDraft(
  job: Job,
  {draft, origin, saved}: {draft: Draft; origin: Gio.File | undefined; saved: SavedState},
  file: Gio.File,
  {asUtf8 = saved.asUtf8, overwrite, isConfirmed}: SaveChoices,
): Promise<SavedState> {
  const names = {target: file.get_uri()!, source: origin?.get_uri() ?? undefined};
  const output = outputFor(draft.table, names, PLATFORM);
  const notes: SaveNote[] = [];
  // An export has no formulas, filters or protection for a note to be about.
  const onNote = (note: SaveNote): unknown => output.isExport || notes.push(note);
  const chunks = await job.steps(writeDraft(draft, {asUtf8, output, onNote}), 0, 0.85);
  if (!isConfirmed && notes.some((note) => needsConfirmation(note) && isNewNote(note, saved)))
    throw new UnconfirmedSave(notes);
  const checksum = await job.steps(checksumOf(chunks), 0.85, 0.9);
  const expectedStamp = !overwrite && saved.file?.equal(file) ? saved.stamp : undefined;
  const stamp = await saveFile(file, chunks, {cancellable: job.cancellable, expectedStamp});
  return {file, stamp, digest: draft.findings.tally.digest, checksum, asUtf8, notes};
}

/** Gives the file the bytes that it had when it was opened, unless another program has changed it. */
export async function saveOriginal(saved: SavedState, bytes: Uint8Array): Promise<SavedState> {
  const stamp = await saveFile(saved.file!, [bytes], {expectedStamp: saved.stamp});
  return {...saved, stamp, digest: 0, checksum: undefined};
}

export type FileChange = 'same' | 'changed' | 'gone';

/** What another program has done to the file. */
export async function changeOf({file, stamp}: SavedState): Promise<FileChange> {
  if (!file || !stamp) return 'same';
  const info = await queryInfo(file, STAMP_ATTRIBUTES);
  if (!info) return 'gone';
  return stampOf(info) === stamp ? 'same' : 'changed';
}
