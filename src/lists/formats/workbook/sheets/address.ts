/** The most that any spreadsheet program has. */
export const [MAX_COLUMNS, MAX_LINES] = [1 << 14, 1 << 24];

/** Cells of a sheet, edges included. Lines count from 1, and columns from 0. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** A cell of a workbook. Sheets count from 0. */
export interface Place {
  readonly sheet: number;
  readonly line: number;
  readonly column: number;
}

/** A number that no other cell of the workbook has. */
export const keyOf = ({sheet, line, column}: Place): number =>
  (sheet * MAX_COLUMNS + column) * MAX_LINES + line - 1;

/** The smallest area that holds both. */
export const around = (a: Area, b: Area): Area => ({
  top: Math.min(a.top, b.top),
  bottom: Math.max(a.bottom, b.bottom),
  left: Math.min(a.left, b.left),
  right: Math.max(a.right, b.right),
});

/** The column of an address such as `B7`, or -1. */
export function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address.charCodeAt(i) > 0x40; i++)
    column = column * 26 + (address.charCodeAt(i) & 0x1f);
  return column - 1;
}

/** The line of an address such as `B7`, or 0. */
export function lineOf(address: string): number {
  let line = 0;
  for (let i = 0; i < address.length; i++) {
    const digit = address.charCodeAt(i) - 0x30;
    if (digit >= 0 && digit <= 9) line = line * 10 + digit;
  }
  return line;
}

export function addressOf(line: number, column: number): string {
  let letters = '';
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1)
    letters = String.fromCharCode(0x41 + (rest % 26)) + letters;
  return letters + line;
}

/** The reverse of `parseArea`. */
export function areaText({top, bottom, left, right}: Area): string {
  const [first, last] = [addressOf(top, left), addressOf(bottom, right)];
  return first === last ? first : `${first}:${last}`;
}

/** `B7` or `B7:C9`. */
export function parseArea(text = ''): Area | undefined {
  const match = /^([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/i.exec(text.replaceAll('$', ''));
  if (!match) return undefined;
  const [, left = '', top, right = left, bottom = top] = match;
  const [first, last] = [top, bottom].map((line) => Math.min(Number(line), MAX_LINES));
  return {top: first!, bottom: last!, left: columnOf(left), right: columnOf(right)};
}
