import type {Steps} from '../../../steps.js';
import {ByteSink} from '../../byte-sink.js';
import type {Part} from './part.js';

const STEP_BYTES = 1 << 21;

/** Copies a part, but for the stretches that it is told to replace. */
export class Splicer {
  /** How far it has come in the part. Set it back to copy a stretch again. */
  at = 0;
  private readonly sink = new ByteSink();

  constructor(readonly part: Part) {}

  copyTo(end: number): void {
    this.sink.add(this.part.bytes, this.at, end);
    this.at = end;
  }

  /** As `copyTo`, for what may be a long way. */
  *travelTo(end: number): Steps<void> {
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
    yield* this.travelTo(this.part.bytes.length);
    return this.sink.chunks();
  }
}
