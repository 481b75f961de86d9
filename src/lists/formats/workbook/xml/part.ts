import {
  type Codec,
  type Codecs,
  UTF8,
  concat,
  lossyText,
  shortText,
  skeleton,
  unitAt,
} from '../../../encoding/codec.js';
import {codecNamed} from '../../../encoding/detect.js';
import {ProblemError} from '../../../problem.js';
import type {Steps} from '../../../steps.js';
import type {Archive} from '../zip/archive.js';
import {unescapeXml} from './markup.js';

/** Far more than a cell can hold. What lies beyond is kept, but not looked at. */
const MAX_TEXT_BYTES = 1 << 18;
const STEP_UNITS = 1 << 16;
const MAX_WORD_BYTES = 9;
const [AMPERSAND, LESS_THAN, GREATER_THAN] = [0x26, 0x3c, 0x3e];
const DECLARED = /^(\ufeff?<\?xml[^>]*\sencoding\s*=\s*["'])([^"']*)/;

/** An XML file within a workbook, in UTF-8. */
export class Part {
  /** `Cursor` keeps these here, once it has needed them. */
  foreignPrefixes: readonly string[] | undefined;

  constructor(
    readonly name: string,
    readonly bytes: Uint8Array,
    readonly utf8: Codec,
  ) {}

  /** The XML between two places, as it is written; U+FFFD stands for what is not valid. */
  source(start: number, end: number): string {
    return (
      shortText(this.bytes, start, end, true) ??
      lossyText(this.bytes.subarray(start, Math.min(end, start + MAX_TEXT_BYTES)), this.utf8)
    );
  }

  /** The text that the XML between two tags, or an attribute's value, stands for. */
  text(start: number, end: number): string {
    // Most are addresses and numbers, for which this is much the quickest.
    let text = '';
    for (let at = start; at < end; at++) {
      const byte = this.bytes[at]!;
      const isPlain = byte > AMPERSAND && byte < 0x80 && byte !== LESS_THAN;
      if (!isPlain || end - start > MAX_WORD_BYTES) return unescapeXml(this.source(start, end));
      text += String.fromCharCode(byte);
    }
    return text;
  }

  damaged(): ProblemError {
    return new ProblemError({code: 'damaged-part', part: this.name});
  }
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'UTF-16LE';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'UTF-16BE';
  const declared = DECLARED.exec(skeleton(bytes.subarray(0, 200), {size: 1, bigEndian: false}));
  // Some programs write UTF-8 under a declaration of UTF-16.
  return declared && !/^utf/i.test(declared[2]!) ? declared[2]! : UTF8;
}

function* recode(part: Part, codec: Codec, archive: Archive): Steps<Part> {
  const {name, bytes, utf8} = part;
  const count = bytes.length / codec.size;
  const chunks: Uint8Array[] = [];
  for (let start = 0, end; start < count; start = end) {
    end = start + STEP_UNITS;
    while (end < count && unitAt(bytes, codec, end - 1) !== GREATER_THAN) end++;
    const text = codec.decode(bytes.subarray(start * codec.size, end * codec.size));
    if (text === undefined) throw part.damaged();
    chunks.push(utf8.encode(start === 0 ? text.replace(DECLARED, `$1${UTF8}`) : text)!);
    archive.countUnpacked(chunks.at(-1)!.length);
    yield 1;
  }
  return new Part(name, concat(chunks), utf8);
}

export function* readPart(archive: Archive, name: string, codecs: Codecs): Steps<Part> {
  const bytes = yield* archive.read(name);
  const part = new Part(name, bytes, codecNamed(codecs, UTF8));
  const codec = codecs(encodingOf(bytes));
  if (!codec) throw part.damaged();
  return codec.name === UTF8 ? part : yield* recode(part, codec, archive);
}
