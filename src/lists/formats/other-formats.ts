// Text formats that hold names, but that would be ruined if their lines were recased as a list's.
// Each is known by what no list of people has, so that a list with a colon or a dash in it passes.
import {ProblemError} from '../problem.js';

/** The start of a file: its whole `text`, and its `lines` but for blank ones and comments. */
interface Head {
  readonly text: string;
  readonly lines: readonly string[];
}

const COMMENT = /^\s*(?:#|%|;|\/\/|--\s)/;
/** A key as programs write one: `givenName`, `last_name`. People write `Chair:` or `First name:`. */
const KEY = String.raw`"?[a-z_][\w.-]*"?`;
const YAML_ENTRY = new RegExp(String.raw`^\s*(?:- +)?${KEY}:(?: |$)`);
const NESTED_YAML_ENTRY = /^(?: *- +| +)"?[\w.-]+"?:(?: |$)/;
const ASSIGNMENT = /^\s*[\w.-]+\s*=/;

const count = ({lines}: Head, pattern: RegExp): number =>
  lines.filter((line) => pattern.test(line)).length;
const starts = ({lines}: Head, pattern: RegExp): boolean => pattern.test(lines[0] ?? '');
const isMostly = (head: Head, pattern: RegExp): boolean =>
  count(head, pattern) >= Math.max(2, head.lines.length / 2);

function isYaml(head: Head): boolean {
  if (/^%YAML \d/.test(head.text)) return true;
  const startsLikeYaml = starts(head, /^(?:---\s*$|- +"?[\w.-]+"?:(?: |$)|"?[\w.-]+"?:(?: |$))/);
  const isKeyWithItems =
    head.lines.length > 1 &&
    head.lines.some((line) => YAML_ENTRY.test(line)) &&
    head.lines.every((line) => YAML_ENTRY.test(line) || /^(?: *- |---\s*$)/.test(line));
  const hasFlowItems = head.lines.some((line) => /^ *- +\{ *"?[\w.-]+"?: /.test(line));
  return (
    hasFlowItems ||
    (startsLikeYaml &&
      (isKeyWithItems || isMostly(head, YAML_ENTRY) || isMostly(head, NESTED_YAML_ENTRY)))
  );
}

const TESTS: readonly (readonly [name: string, test: (head: Head) => boolean])[] = [
  [
    'HTML',
    ({text}) =>
      /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<(?:!doctype html|html|table|meta)\b/i.test(text),
  ],
  [
    'XML',
    ({text}) =>
      /^\s*<(?:\?xml|!doctype|!--|[a-z][\w:.-]*(?:\s+[\w:.-]+=[^>]*)?>\s*<[a-z!])/i.test(text),
  ],
  ['RTF', ({text}) => /^\s*\{\\rtf/.test(text)],
  [
    'JSON',
    ({text}) => /^\s*(?:(?:\[\s*)*\{\s*"[^"\n]*"\s*:|(?:\[\s*)+"[^"\n]*"\s*[,\]])/.test(text),
  ],
  ['iCalendar', (head) => starts(head, /^\s*BEGIN\s*:\s*V(?:CALENDAR|EVENT|TODO)/i)],
  [
    'LDIF',
    (head) => starts(head, /^(?:dn|version):/i) && count(head, /^dn(?::: ?\S|: ?[\w-]+ ?=)/i) > 0,
  ],
  ['GEDCOM', (head) => starts(head, /^\s*0 +(?:HEAD\s*$|@[^@\s]+@ +[A-Z]+)/)],
  ['BibTeX', ({text}) => /^[ \t]*@\w+\s*[{(]\s*(?:[^\s,]*\s*,\s*)?[\w-]+\s*=/m.test(text)],
  ['RIS', (head) => count(head, /^TY {2}- /) > 0 && isMostly(head, /^[A-Z][A-Z\d] {2}-/)],
  ['MEDLINE', (head) => starts(head, /^PMID- \d/)],
  ['EndNote', ({text}) => /^\s*%0 \S.*\s+%[A-Z\d] /.test(text)],
  ['LaTeX', (head) => starts(head, /^\s*\\(?:documentclass|begin\{|input|usepackage)/)],
  [
    'SQL',
    (head) =>
      count(
        head,
        /^\s*(?:CREATE TABLE [^(]+\(|INSERT INTO \S+ *(?:\(|VALUES\b)|COPY .* FROM stdin;)/i,
      ) > 0,
  ],
  [
    'MIME',
    (head) =>
      starts(head, /^(?:From \S+ +\w{3} \w{3} |[\w-]+: )/) &&
      count(head, /^(?:MIME-Version|Message-ID|Received|Return-Path|Content-Type): /i) > 0,
  ],
  [
    'INI/TOML',
    (head) =>
      (starts(head, /^\[\[?[^\]]+\]\]?\s*$/) && count(head, ASSIGNMENT) > 0) ||
      isMostly(head, new RegExp(String.raw`^${KEY} *= *["[]`)),
  ],
  ['YAML', isYaml],
];

/** Throws a `ProblemError` that names the format, if the start of a text shows it to be one of these. */
export function refuseOtherFormat(text: string): void {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '' && !COMMENT.test(line));
  const format = TESTS.find(([, test]) => test({text, lines}))?.[0];
  if (format) throw new ProblemError({code: 'other-format', format});
}
