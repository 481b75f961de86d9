import {MAX_NOTE_PLACES, type SaveNote, type SaveNoteCode} from '../../save-note.js';

/** A note on some cells or sheets; none if there are none. */
export function noteOn<T>(
  code: SaveNoteCode,
  all: readonly T[],
  nameOf: (one: T) => string,
): SaveNote[] {
  if (all.length === 0) return [];
  return [{code, places: all.slice(0, MAX_NOTE_PLACES).map(nameOf), count: all.length}];
}
