// Escapes and unescapes values. `isOld` says that the card is of version 2.1, which escapes only the
// semicolon: any other backslash there is text.

/** An escape, or a character that could have one. */
const special = (isOld: boolean): RegExp =>
  isOld ? /\\;|\r\n|[;\n]/g : /\\[\\,;nN]|\r\n|[\\,;\n]/g;

function meaningOf(written: string): string {
  return /^\\[nN]|\n/.test(written) ? '\n' : written.at(-1)!;
}

export const unescapeValue = (written: string, isOld: boolean): string =>
  written.replace(special(isOld), meaningOf);

/** The parts of a structured value, as they are written. */
export function splitParts(value: string, isOld: boolean): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const {0: found, index} of value.matchAll(isOld ? /\\;|;/g : /\\[^]|;/g)) {
    if (found !== ';') continue;
    parts.push(value.slice(start, index));
    start = index + 1;
  }
  return [...parts, value.slice(start)];
}

/** A space keeps a backslash at the end of a part from escaping the semicolon after it. */
export function joinParts(parts: readonly string[], isOld: boolean): string {
  const isOpen = (part: string, i: number): boolean =>
    i < parts.length - 1 && splitParts(`${part};`, isOld).length === 1;
  return parts.map((part, i) => (isOpen(part, i) ? `${part} ` : part)).join(';');
}

function usualEscape(character: string, isOld: boolean): string {
  if (character === '\n') return isOld ? '\r\n' : '\\n';
  return `\\${character}`;
}

/**
 * How to write `text` in the place of `old`. Each comma and the like is written as its counterpart
 * was, so that the commas of a list stay separators, and escaped ones stay text.
 */
export function escapeValue(text: string, old: string, isOld: boolean): string {
  const ways = old.match(special(isOld)) ?? [];
  const counts = new Map<string, number>();
  const lines = text.replace(/\r\n?/g, '\n');
  return lines.replace(isOld ? /[;\n]/g : /[\\,;\n]/g, (character, at: number) => {
    const own = ways.filter((way) => meaningOf(way) === character);
    const count = counts.get(character) ?? 0;
    counts.set(character, count + 1);
    const way = own[count] ?? own.at(-1);
    // A bare backslash must not come before something that it would escape.
    const isUnsafe = isOld
      ? lines[at - 1] === '\\'
      : way === '\\' && /[\\,;nN\n]/.test(lines[at + 1] ?? '');
    return way === undefined || isUnsafe ? usualEscape(character, isOld) : way;
  });
}
