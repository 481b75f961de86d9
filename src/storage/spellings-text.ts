// The spellings file as text. Edits touch only the lines concerned, since people edit it too.
import {spellingKey} from '../names/casing/spellings.js';
import {tidy} from '../names/rules.js';
import {ProblemError} from '../lists/problem.js';

const MARK = '\ufeff';

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
const isEntry = (tidied: string): boolean => tidied !== '' && !tidied.startsWith('#');

/** The spellings in the order of the file. Of two for the same name, the later counts. */
export function parseSpellings(text: string): string[] {
  const entries = linesOf(text).map(tidy).filter(isEntry);
  return [...new Map(entries.map((entry) => [spellingKey(entry), entry])).values()];
}

/** Puts `replacement` in the place of the first line for `spelling`, and drops any others. */
function replaceLines(text: string, spelling: string, replacement?: string): string {
  const mark = text.startsWith(MARK) ? MARK : '';
  const key = spellingKey(spelling);
  const lines = linesOf(text.slice(mark.length));
  const isMatch = (line: string): boolean => isEntry(tidy(line)) && spellingKey(line) === key;
  const first = lines.findIndex(isMatch);
  const edited = lines.map((line, i) => {
    if (i === first && replacement) return line.replace(/^[^\r\n]*/, () => replacement);
    return isMatch(line) ? '' : line;
  });
  if (first < 0 && replacement) {
    const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
    edited.push(/[^\r\n]$/.test(lines.at(-1) ?? '') ? lineEnd : '', replacement, lineEnd);
  }
  return mark + edited.join('');
}

export function withSpelling(text: string, spelling: string): string {
  const entry = tidy(spelling);
  if (!isEntry(entry) || /[\p{Cc}\p{Cs}]/u.test(entry))
    throw new ProblemError({code: 'bad-spelling', text: spelling});
  return replaceLines(text, entry, entry);
}

export const withoutSpelling = (text: string, spelling: string): string =>
  replaceLines(text, spelling);
