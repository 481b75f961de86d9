/** Something that a change of names means for the rest of a file. `messages/save-notes.ts` words it. */
export type SaveNote = {readonly code: 'old-results'};
