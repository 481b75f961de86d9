/* eslint-disable no-control-regex -- control characters are what tell text from other files */
import {ProblemError} from '../problem.js';
import {UTF8, fromCharCodes, skeleton} from './codec.js';

/** How much of a file's start `sniff` looks at. */
export const HEAD_BYTES = 8192;

export interface Signature {
  readonly encoding: string;
  /** The length of the byte-order mark, if there is one. */
  readonly markBytes: number;
}

const MARKS = [
  ['\xef\xbb\xbf', UTF8],
  ['\xff\xfe\0\0', 'UTF-32LE'],
  ['\0\0\xfe\xff', 'UTF-32BE'],
  ['\xff\xfe', 'UTF-16LE'],
  ['\xfe\xff', 'UTF-16BE'],
] as const;

const ZIP = /^PK(?:\x03\x04|\x05\x06)/;
const COMPOUND = /^\xd0\xcf\x11\xe0/;
const BINARY = /^(?:%PDF-|\x1f\x8b|\x89PNG|\xff\xd8\xff|GIF8[79]a|\x7fELF|SQLite format)/;
// Not NUL, Escape or Ctrl+Z, which exports of text leave behind.
const CONTROLS = /[\x01-\x08\x0e-\x19\x1c-\x1f]/g;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** UTF-16 without a mark shows in the zero bytes of its ASCII, all on one side of their units. */
function unmarkedUtf16(head: string): string | undefined {
  let [even, odd] = [0, 0];
  for (let i = head.indexOf('\0'); i >= 0; i = head.indexOf('\0', i + 1)) {
    if (i % 2 === 0) even++;
    else odd++;
  }
  const zeros = Math.max(even, odd);
  if (zeros < 2 || Math.min(even, odd) > zeros / 8) return undefined;
  const share = zeros / (head.length / 2);
  const otherScript = share > 0.04 && count(head, /[\x01-\x08\x0e-\x1f\x80-\xff]/g) > zeros;
  if (share < 0.6 && !otherScript) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** Whether more bytes could still make these a byte-order mark, or another one. */
export function mayBecomeMark(bytes: Uint8Array): boolean {
  const head = fromCharCodes(bytes.subarray(0, 4));
  return MARKS.some(([mark]) => mark.length > head.length && mark.startsWith(head));
}

/** What holds a workbook: a zip file, or the compound file of an old or an encrypted one. */
export function containerOf(bytes: Uint8Array): 'zip' | 'compound' | undefined {
  const head = fromCharCodes(bytes.subarray(0, 4));
  if (ZIP.test(head)) return 'zip';
  return COMPOUND.test(head) ? 'compound' : undefined;
}

/** Refuses the formats that announce themselves, and that no reader takes. */
export function refuseBinaryFormat(bytes: Uint8Array): void {
  const head = fromCharCodes(bytes.subarray(0, HEAD_BYTES));
  if (BINARY.test(head)) throw new ProblemError({code: 'binary'});
}

/** The encoding that a file's first bytes declare, if any. Refuses what is not text. */
export function sniff(bytes: Uint8Array): Signature | undefined {
  const headBytes = bytes.subarray(0, HEAD_BYTES);
  const head = fromCharCodes(headBytes);
  if (containerOf(bytes)) throw new ProblemError({code: 'workbook'});
  refuseBinaryFormat(headBytes);
  const mark = MARKS.find(([start]) => head.startsWith(start));
  if (mark) return {encoding: mark[1], markBytes: mark[0].length};
  const encoding = unmarkedUtf16(head);
  const text = encoding ? skeleton(headBytes, {size: 2, bigEndian: encoding === 'UTF-16BE'}) : head;
  const tooManyZeros = count(text, /\0/g) > Math.max(2, text.length * 0.75);
  if (tooManyZeros || count(text, CONTROLS) > Math.max(2, text.length * 0.02))
    throw new ProblemError({code: 'binary'});
  return encoding ? {encoding, markBytes: 0} : undefined;
}
