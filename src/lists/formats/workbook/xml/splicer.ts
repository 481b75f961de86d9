import type {Steps} from '../../../steps.js';
import {ByteSink} from '../../byte-sink.js';
import type {Part} from './part.js';

const STEP_BYTES = 1 << 21;
const ROOM_TO_GROW = 1024;

/** Copies a part, except for the ranges that it is told to replace. */
export class Splicer {
  /** How far it has come in the part. Set it back to copy a range again. */
  at = 0;
  private readonly sink: ByteSink;

  constructor(readonly part: Part) {
    // A workbook may have thousands of small parts, and a whole chunk for each would add up.
    const enough = part.bytes.length + ROOM_TO_GROW;
    this.sink = new ByteSink((size) => new Uint8Array(Math.min(size, enough)));
  }

  copyTo(end: number): void {
    this.sink.add(this.part.bytes, this.at, end);
    this.at = end;
  }

  /** As `copyTo`, for what may be a long way. */
  *copyInStepsTo(end: number): Steps<void> {
    while (end - this.at > STEP_BYTES) {
      this.copyTo(this.at + STEP_BYTES);
      yield this.at / this.part.bytes.length;
    }
    this.copyTo(end);
  }

  insert(xml: string): void {
    if (!this.sink.addShortText(xml)) this.sink.add(this.part.utf8.encode(xml)!);
  }

  replace(start: number, end: number, xml: string): void {
    this.copyTo(start);
    this.insert(xml);
    this.at = end;
  }

  *finish(): Steps<Uint8Array[]> {
    yield* this.copyInStepsTo(this.part.bytes.length);
    return this.sink.chunks();
  }
}
