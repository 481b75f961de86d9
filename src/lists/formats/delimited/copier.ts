import {type Codec, UTF8} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';
import {ByteSink} from '../byte-sink.js';
import type {Grid} from './grid.js';

/** Copies a file from start to end, but for what it is told to skip and to insert. */
export class Copier {
  readonly sink = new ByteSink();
  /** How far it has come in the file, in units. */
  at = 0;

  constructor(
    private readonly grid: Grid,
    private readonly target: Codec,
  ) {}

  copyTo(end: number, line: number): void {
    const {grid, at} = this;
    if (end <= at) return;
    this.at = end;
    const {size, name} = grid.codec;
    if (this.target === grid.codec)
      return this.sink.add(grid.bytes, at * size, Math.min(end * size, grid.bytes.length));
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
}
