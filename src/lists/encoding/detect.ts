import {ProblemError} from '../problem.js';
import {type Steps, within} from '../steps.js';
import {CR, type Codec, type Codecs, LF, UTF8, fromCharCodes} from './codec.js';
import {type Clue, guessCodePage} from './guess-code-page.js';
import {sniff} from './sniff.js';

export interface EncodingOptions {
  readonly codecs: Codecs;
  /** The user's choice. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** A language code, whose code page is preferred among those that fit. */
  readonly language?: string;
}

export interface Encoding {
  readonly codec: Codec;
  readonly markBytes: number;
  /** Whether it is a code page that we inferred, which the user should be told. */
  readonly guessed: boolean;
}

const STEP_BYTES = 1 << 16;
const MAX_CLUES = 400;
/** No code page makes so many UTF-8 sequences by chance, without one stray byte among them. */
const CONVINCING_SEQUENCES = 2000;
const MAX_WORD_BYTES = 80;
const CONTEXT_BYTES = 40;
const UTF8_OR_STRAY =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
// The second byte of an East Asian letter can be any of these; no separator is.
const WORD = /[\x40-\xff]+/g;

export function codecNamed(codecs: Codecs, encoding: string): Codec {
  const codec = codecs(encoding);
  if (!codec) throw new ProblemError({code: 'unknown-encoding', encoding});
  return codec;
}

/** The encoding that the file or the user names, if either does. */
export function declaredEncoding(
  bytes: Uint8Array,
  {codecs, encoding}: EncodingOptions,
): Encoding | undefined {
  const chosen = encoding === undefined ? undefined : codecNamed(codecs, encoding);
  let signature;
  try {
    signature = sniff(bytes);
  } catch (error) {
    // UTF-16 or UTF-32 without a byte-order mark can look like a binary file.
    if (!chosen || chosen.size === 1) throw error;
  }
  if (signature && (signature.markBytes > 0 || !chosen)) {
    const codec = codecNamed(codecs, signature.encoding);
    return {codec, markBytes: signature.markBytes, guessed: false};
  }
  return chosen && {codec: chosen, markBytes: 0, guessed: false};
}

function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++)
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) line++;
  return line;
}

/** The word with its neighbours in the line, cut between words. */
function contextOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const reach = (edge: number, step: 1 | -1): number => {
    let cut = edge;
    for (let i = edge; Math.abs(i - edge) < CONTEXT_BYTES; i += step) {
      const byte = bytes[i] ?? LF;
      if (byte === LF || byte === CR) return i;
      if (byte < 0x40) cut = i;
    }
    return cut;
  };
  return bytes.subarray(reach(start - 1, -1) + 1, reach(end, 1));
}

/** Where to end a step without cutting a word or, failing that, a UTF-8 sequence. */
function stepEnd(bytes: Uint8Array, start: number): number {
  let end = Math.min(start + STEP_BYTES, bytes.length);
  const latest = end + MAX_WORD_BYTES;
  while (end < latest && (bytes[end] ?? 0) >= 0x40) end++;
  while (end < latest + 3 && ((bytes[end] ?? 0) & 0xc0) === 0x80) end++;
  return end;
}

/**
 * Tells UTF-8 from the code pages. UTF-8 with a few stray bytes is still UTF-8: the code that decodes
 * them reports them. `firstLine` is the number of the line that the bytes start with.
 */
export function* inferEncoding(
  bytes: Uint8Array,
  {codecs, language = 'und'}: EncodingOptions,
  firstLine = 1,
): Steps<Encoding> {
  const utf8 = codecNamed(codecs, UTF8);
  const clues = new Map<string, Clue>();
  let [sequences, strays] = [0, 0];
  for (let start = 0, end; start < bytes.length && clues.size < MAX_CLUES; start = end) {
    end = stepEnd(bytes, start);
    const part = bytes.subarray(start, end);
    const decoded = utf8.decode(part);
    if (decoded !== undefined) sequences += (part.length - decoded.length) / 2;
    else {
      const raw = fromCharCodes(part);
      for (const match of raw.matchAll(UTF8_OR_STRAY)) {
        if (match[1]) sequences++;
        else strays++;
      }
      for (const {0: word, index} of raw.matchAll(WORD)) {
        if (clues.size >= MAX_CLUES) break;
        if (!/[\x80-\xff]/.test(word) || clues.has(word)) continue;
        const [from, to] = [start + index, start + index + Math.min(word.length, MAX_WORD_BYTES)];
        clues.set(word, {
          word: bytes.subarray(from, to),
          context: contextOf(bytes, from, to),
          line: () => firstLine - 1 + lineAt(bytes, from),
        });
      }
    }
    if (strays === 0 && sequences >= CONVINCING_SEQUENCES) break;
    yield (0.8 * end) / bytes.length;
  }
  if (sequences >= strays) return {codec: utf8, markBytes: 0, guessed: false};
  const codec = yield* within(0.8, 1, guessCodePage([...clues.values()], codecs, language));
  return {codec, markBytes: 0, guessed: true};
}
