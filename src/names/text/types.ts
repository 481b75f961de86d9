export interface NameOptions {
  /** A BCP 47 or POSIX tag. `und`, the default, and languages without a table get general rules. */
  readonly locale?: string;
  /** The user's own words and whole names, which always win. */
  readonly spellings?: Iterable<string>;
  /** For a field that holds only given names, or only the family name. The default is `full`. */
  readonly part?: NamePart;
}

export interface NameWarning {
  readonly code: 'digits' | 'email' | 'mixed-scripts' | 'organisation' | 'symbols';
  /** The offending part of the name. */
  readonly text: string;
}

export interface NameExplanation {
  readonly name: string;
  /** Other plausible spellings of the whole name, the most plausible first. */
  readonly alternatives: string[];
  readonly warnings: NameWarning[];
  /** Whether some casing in the name is a guess that a person should check. */
  readonly doubtful: boolean;
}

/** How much of a name a text holds: a table may keep given and family names apart. */
export type NamePart = 'full' | 'given' | 'family';

/** A word, or a run of words, whose casing is a guess. */
export interface Doubt {
  /** Offsets in the formatted name. */
  readonly start: number;
  readonly end: number;
  /** The guess, then the other ways to write that span, the likeliest first. There may be none. */
  readonly spellings: readonly string[];
  /**
   * How common each of `spellings` is among real names, from 0 to 1. Absent unless the learnt tables
   * have counted these very words.
   */
  readonly shares?: readonly number[];
}
