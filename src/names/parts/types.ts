/** A name's parts, in the text's own casing. A missing part is ''. */
export interface NameParts {
  readonly title: string;
  /** With any middle names and initials. */
  readonly given: string;
  /** With its particles. A couple or an organisation stands here whole. */
  readonly family: string;
  /** What follows the name: `Jr.`, degrees, a birth name, a remark. */
  readonly suffix: string;
  /** Without its quotation marks or brackets. */
  readonly nickname: string;
}

export interface ParsedName extends NameParts {
  /** Whether the parts are a guess that a person should check. */
  readonly doubtful: boolean;
  /** Other plausible readings, the most plausible first. */
  readonly alternatives: NameParts[];
}

export interface ParseOptions {
  /** A BCP 47 or POSIX tag. `und`, the default, and languages without a table get general rules. */
  readonly locale?: string;
}
