import {type Codec, UTF8, concat, skeleton} from './codec.js';
import {type EncodingOptions, codecNamed, declaredEncoding, inferEncoding} from './detect.js';
import {mayBecomeMark} from './sniff.js';
import {ProblemError} from '../problem.js';
import {finish} from '../steps.js';

export const MAX_LINE_BYTES = 1 << 16;

const LINE_END = /\r\n|\r|\n/;
const ENOUGH_TO_SNIFF = 16;

/** Turns bytes into lines as they arrive, keeping no more than the unfinished one. */
export class LineReader {
  /** The code page that the text turned out to be in, if it had to be inferred. */
  guessedEncoding: string | undefined;
  readonly #options: EncodingOptions;
  #codec: Codec | undefined;
  /** Until a letter beyond ASCII comes, text that is taken for UTF-8 may be in a code page. */
  #isSettled = false;
  #pending: Uint8Array = new Uint8Array();
  #line = 1;
  #afterReturn = false;

  constructor(options: EncodingOptions) {
    this.#options = options;
  }

  /**
   * The lines that `chunk` completes, in batches; an empty chunk is the end of the input. Throws a
   * `ProblemError` after the lines that come before the fault.
   */
  *read(chunk: Uint8Array): Generator<string[]> {
    const isEnd = chunk.length === 0;
    this.#pending = concat([this.#pending, chunk]);
    const codec = this.#codec ?? this.#start(isEnd);
    if (!codec) return;
    let text = skeleton(this.#pending, codec);
    // A carriage return ends its line at once, since another process may be waiting for the result.
    if (this.#afterReturn && text.startsWith('\n')) {
      this.#take(codec.size);
      text = text.slice(1);
      this.#afterReturn = false;
    }
    if (text !== '') this.#afterReturn = text.endsWith('\r');
    const units = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    const bytes = this.#take(isEnd ? this.#pending.length : units * codec.size);
    if (bytes.length > 0) yield* this.#decode(bytes, text);
    if (this.#pending.length > MAX_LINE_BYTES + codec.size - 1) throw this.#tooLong();
  }

  #take(length: number): Uint8Array {
    const taken = this.#pending.subarray(0, length);
    this.#pending = this.#pending.subarray(length);
    return taken;
  }

  #tooLong(): ProblemError {
    return new ProblemError({code: 'line-too-long', line: this.#line, limit: MAX_LINE_BYTES});
  }

  #start(isEnd: boolean): Codec | undefined {
    const head = this.#pending;
    const hasLine = head.includes(0x0a) || head.includes(0x0d);
    if (!isEnd && (mayBecomeMark(head) || (head.length < ENOUGH_TO_SNIFF && !hasLine)))
      return undefined;
    const declared = declaredEncoding(head, this.#options);
    this.#isSettled = declared !== undefined;
    this.#take(declared?.markBytes ?? 0);
    return (this.#codec = declared?.codec ?? codecNamed(this.#options.codecs, UTF8));
  }

  *#decode(bytes: Uint8Array, raw: string): Generator<string[]> {
    let text = this.#codec!.decode(bytes);
    if (text === undefined && !this.#isSettled) {
      // The lines in ASCII are not in doubt, even if the rest is.
      const plain = /^[\0-\x7f]*[\r\n]/.exec(raw)?.[0].length;
      if (plain) {
        yield* this.#decode(bytes.subarray(0, plain), raw.slice(0, plain));
        yield* this.#decode(bytes.subarray(plain), raw.slice(plain));
        return;
      }
      const {codec, guessed} = finish(inferEncoding(bytes, this.#options, this.#line));
      this.#codec = codec;
      if (guessed) this.guessedEncoding = codec.name;
      text = codec.decode(bytes);
      this.#isSettled = true;
    }
    this.#isSettled ||= text?.length !== bytes.length;
    const lines = text?.split(LINE_END) ?? [];
    if (lines.at(-1) === '') lines.pop();
    // No character takes more than four bytes.
    if (text === undefined || lines.some((line) => line.length > MAX_LINE_BYTES / 4)) {
      yield* this.#decodeEach(bytes, raw);
    } else {
      this.#line += lines.length;
      yield lines;
    }
  }

  /** Decodes line by line, which is slow, to find the line that is not valid. */
  *#decodeEach(bytes: Uint8Array, raw: string): Generator<string[]> {
    const codec = this.#codec!;
    const ends = /\r\n|\r|\n/g;
    for (let start = 0; start < bytes.length; this.#line++) {
      const found = ends.exec(raw);
      const line = bytes.subarray(start, found ? found.index * codec.size : undefined);
      if (line.length > MAX_LINE_BYTES) throw this.#tooLong();
      const text = codec.decode(line);
      if (text === undefined)
        throw new ProblemError({code: 'undecodable', line: this.#line, encoding: codec.name});
      yield [text];
      start = found ? ends.lastIndex * codec.size : bytes.length;
    }
  }
}
