// A value between the way a card writes it and its text.

/** An escape, or a character that could have one. */
const SPECIAL = /\\[\\,;nN]|\r\n|[\\,;\n]/g;

function meaningOf(written: string): string {
  return /^\\[nN]|\n/.test(written) ? '\n' : written.at(-1)!;
}

export const unescapeValue = (written: string): string => written.replace(SPECIAL, meaningOf);

/** The parts of a structured value, as they are written. */
export function splitParts(value: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const {0: found, index} of value.matchAll(/\\[^]|;/g)) {
    if (found !== ';') continue;
    parts.push(value.slice(start, index));
    start = index + 1;
  }
  return [...parts, value.slice(start)];
}

function usualEscape(character: string, isOld: boolean): string {
  if (character === '\n') return isOld ? '\r\n' : '\\n';
  return isOld && character === ',' ? ',' : `\\${character}`;
}

/**
 * How to write `text` in the place of `old`. Each comma and the like is written as its counterpart
 * was, so that the commas of a list stay separators, and escaped ones stay text.
 */
export function escapeValue(text: string, old: string, isOld: boolean): string {
  const ways = old.match(SPECIAL) ?? [];
  const counts = new Map<string, number>();
  return text.replace(/\r\n?/g, '\n').replace(/[\\,;\n]/g, (character, at: number, all: string) => {
    const own = ways.filter((way) => meaningOf(way) === character);
    const count = counts.get(character) ?? 0;
    counts.set(character, count + 1);
    const way = own[count] ?? own.at(-1);
    // A bare backslash must not come before something that it would escape.
    const isUnsafe = way === '\\' && /[\\,;nN\n]/.test(all[at + 1] ?? ';');
    return way === undefined || isUnsafe ? usualEscape(character, isOld) : way;
  });
}
