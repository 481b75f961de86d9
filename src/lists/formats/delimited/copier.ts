import {type Codec, UTF8} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';
import {ByteSink} from '../byte-sink.js';
import type {Grid} from './grid.js';

/** Copies a file from start to end, but for what it is told to skip and to insert. */
export class Copier {
  readonly sink: ByteSink;
  /** How far it has come in the file, in units. */
  at = 0;
  /** In bytes: how much of the file has been copied before the present step, and how much of that reused. */
  private done = 0;
  private reused = 0;

  constructor(
    private readonly grid: Grid,
    private readonly target: Codec,
    mayReuse: boolean,
  ) {
    this.sink = new ByteSink(mayReuse ? (size) => this.reuse(size) : undefined);
  }

  /** What has been copied so far will not be read again. */
  endStep(): void {
    this.done = this.at * this.grid.codec.size;
  }

  copyTo(end: number, line: number): void {
    const {grid, at} = this;
    if (end <= at) return;
    this.at = end;
    const {size, name} = grid.codec;
    const {bytes} = grid;
    if (this.target === grid.codec)
      return this.sink.add(bytes, at * size, Math.min(end * size, bytes.length));
    const text = grid.codec.decode(grid.slice(at, end));
    if (text === undefined) throw new ProblemError({code: 'undecodable', line, encoding: name});
    this.insert(text, line);
  }

  insert(text: string, line: number): void {
    const {target} = this;
    if (target.name === UTF8 && this.sink.addShortText(text)) return;
    const bytes = target.encode(text);
    if (bytes) return this.sink.add(bytes);
    const letter = [...text].find((character) => !target.encode(character)) ?? text;
    throw new ProblemError({code: 'unencodable', line, letter, encoding: target.name});
  }

  private reuse(size: number): Uint8Array | undefined {
    if (this.reused + size > this.done) return undefined;
    return this.grid.bytes.subarray(this.reused, (this.reused += size));
  }
}
