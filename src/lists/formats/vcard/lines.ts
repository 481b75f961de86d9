// Where a vCard's properties are, in a file's units.
import {CR, LF, fromCharCodes} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';

const [TAB, SPACE, QUOTE, COLON, EQUALS] = [0x09, 0x20, 0x22, 0x3a, 0x3d];
const MAX_HEAD_UNITS = 4096;
/** Longer values are copied, but never decoded. */
export const MAX_VALUE_UNITS = 1 << 16;

/** A property, which may be folded over many lines. */
export interface Property {
  readonly start: number;
  /** After the colon. */
  readonly valueStart: number;
  /** Before the line end. */
  readonly end: number;
  /** Where the next one starts. */
  readonly next: number;
  readonly lineCount: number;
  /** In capitals and without its group; '' for a line that is no property. */
  readonly name: string;
  /** Unfolded and in capitals, each with a semicolon before it. */
  readonly parameters: string;
  readonly isQuotedPrintable: boolean;
}

/** How long the line end at `at` is; 0 if there is none. iOS has written CR CR LF. */
export function lineEndLength(units: Uint8Array, at: number): number {
  if (units[at] !== CR) return units[at] === LF ? 1 : 0;
  if (units[at + 1] === LF) return 2;
  return units[at + 1] === CR && units[at + 2] === LF ? 3 : 1;
}

function lineEndFrom(units: Uint8Array, start: number): number {
  let at = start;
  while (at < units.length && units[at] !== LF && units[at] !== CR) at++;
  return at;
}

const isFold = (unit: number | undefined): boolean => unit === SPACE || unit === TAB;

const ahead = (units: Uint8Array, at: number): string => fromCharCodes(units.subarray(at, at + 16));

/** The colon after the name and parameters, if there is one. */
function colonFrom(units: Uint8Array, start: number): number | undefined {
  const limit = Math.min(units.length, start + MAX_HEAD_UNITS);
  for (let at = start, isQuoted = false; at < limit; at++) {
    const length = lineEndLength(units, at);
    if (length > 0 && (at === start || !isFold(units[(at += length)]))) break;
    if (units[at] === QUOTE) isQuoted = !isQuoted;
    else if (units[at] === COLON && !isQuoted) return at;
  }
  return undefined;
}

/** Whether quoted-printable goes on after the line that ends at `end`. */
function isSoftBreak(units: Uint8Array, end: number, next: number): boolean {
  let last = end - 1;
  while (isFold(units[last])) last--;
  return units[last] === EQUALS && !/^END\s*:\s*VCARD/i.test(ahead(units, next));
}

/** Unfolded and in capitals. */
function headOf(units: Uint8Array, start: number, end: number): string {
  let head = '';
  for (let at = start; at < end; at++) {
    const unit = units[at]!;
    if (unit === CR || unit === LF) at += lineEndLength(units, at);
    else head += String.fromCharCode(unit >= 0x61 && unit <= 0x7a ? unit - 0x20 : unit);
  }
  return head;
}

export function propertyAt(units: Uint8Array, start: number): Property {
  const colon = colonFrom(units, start);
  const head = colon === undefined ? '' : headOf(units, start, colon);
  const nameEnd = head.includes(';') ? head.indexOf(';') : head.length;
  const parameters = head.slice(nameEnd);
  const isQuotedPrintable = parameters.includes('QUOTED-PRINTABLE');
  let end = start;
  let next = start;
  let lineCount = 0;
  for (let goesOn = true; goesOn; lineCount++) {
    end = lineEndFrom(units, next);
    next = end + lineEndLength(units, end);
    goesOn =
      next < units.length &&
      ((end > start && isFold(units[next])) ||
        (isQuotedPrintable && isSoftBreak(units, end, next)));
  }
  const name = head.slice(head.lastIndexOf('.', nameEnd) + 1, nameEnd).trim();
  const valueStart = colon === undefined ? end : colon + 1;
  // Joining a file that lacks its last line end to another puts END and BEGIN on one line.
  if (
    name === 'END' &&
    end > valueStart + 'VCARD'.length &&
    /^VCARD[^A-Z\s]*BEGIN/i.test(ahead(units, valueStart))
  )
    [end, next, lineCount] = [valueStart + 'VCARD'.length, valueStart + 'VCARD'.length, 0];
  return {start, valueStart, end, next, lineCount, name, parameters, isQuotedPrintable};
}

/** Throws if a value that has to be read is too long for that. */
export function refuseLongValue({name, valueStart, end}: Property, line: number): void {
  if (end - valueStart > MAX_VALUE_UNITS)
    throw new ProblemError({code: 'value-too-long', property: name, line, limit: MAX_VALUE_UNITS});
}

/** The value of a parameter, in capitals. */
export function parameterOf({parameters}: Property, name: string): string | undefined {
  if (!parameters.includes(name)) return undefined;
  for (const [, own, value] of parameters.matchAll(/;([^;=]*)=((?:"[^"]*"|[^;"])*)/g))
    if (own!.trim() === name) return value!.replaceAll('"', '').trim();
  return undefined;
}

export const charsetOf = (property: Property): string | undefined =>
  parameterOf(property, 'CHARSET')?.replace('WINDOWS', 'windows') || undefined;

export const isBase64 = ({parameters}: Property): boolean =>
  /;\s*(?:ENCODING\s*=\s*"?)?(?:B|BASE64)"?\s*(?:;|$)/.test(parameters);
