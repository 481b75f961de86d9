const LONGEST_KEPT = 64;
const MOST_ARGUMENTS = 8192;

// One for each length, as `String.fromCharCode` takes a whole array.
const kept: number[][] = Array.from({length: LONGEST_KEPT + 1}, (_, length) =>
  Array.from({length}, () => 0),
);

/** An array to write a text's code units in. It is valid until the next call. */
export const unitBuffer = (length: number): number[] => kept[length] ?? new Array<number>(length);

export function textOf(units: number[]): string {
  if (units.length <= MOST_ARGUMENTS) return String.fromCharCode.apply(null, units);
  let text = '';
  for (let at = 0; at < units.length; at += MOST_ARGUMENTS)
    text += textOf(units.slice(at, at + MOST_ARGUMENTS));
  return text;
}
