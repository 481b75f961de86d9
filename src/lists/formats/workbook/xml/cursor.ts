import {foreignPrefixes} from './markup.js';
import type {Part} from './part.js';
import {
  APOSTROPHE,
  BANG,
  COLON,
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  QUESTION,
  QUOTE,
  SLASH,
  SPACE,
  closingQuote,
  endsWord,
  hasAt,
  skipNonTag,
} from './scanning.js';

/**
 * Walks from tag to tag in a part's bytes. It gives places, so that text can be spliced in, and makes
 * no strings unless asked. Elements are matched without their prefixes.
 */
export class Cursor {
  /** Where the current tag starts and ends. */
  start = 0;
  end: number;
  /** Both hold for an empty element. */
  isOpening = false;
  isClosing = false;
  /** How deep the tag's element is; the first is at 1. */
  level = 0;
  private nameStart = 0;
  private nameEnd = 0;

  /** Starts on the first tag from `at` on. */
  constructor(
    readonly part: Part,
    at = 0,
  ) {
    this.end = at;
    this.next();
  }

  get fraction(): number {
    return this.end / this.part.bytes.length;
  }

  next(): void {
    const {bytes} = this.part;
    const {length} = bytes;
    let at = this.end;
    for (;;) {
      while (at < length && bytes[at] !== LESS_THAN) at++;
      if (at + 1 >= length) throw this.part.damaged();
      if (bytes[at + 1] !== BANG && bytes[at + 1] !== QUESTION) break;
      at = skipNonTag(this.part, at);
    }
    this.start = at++;
    if (this.isClosing) this.level--;
    this.isOpening = bytes[at] !== SLASH;
    if (this.isOpening) this.level++;
    else at++;
    for (this.nameStart = at; at < length; at++) {
      const byte = bytes[at]!;
      if (endsWord(byte)) break;
      if (byte === COLON) this.nameStart = at + 1;
      else if (byte <= APOSTROPHE || byte === LESS_THAN || byte === EQUALS)
        throw this.part.damaged();
    }
    this.nameEnd = at;
    for (; at < length && bytes[at] !== GREATER_THAN && bytes[at] !== LESS_THAN; at++)
      if (bytes[at] === QUOTE || bytes[at] === APOSTROPHE) at = closingQuote(this.part, at);
    if (bytes[at] !== GREATER_THAN) throw this.part.damaged();
    this.isClosing = !this.isOpening || bytes[at - 1] === SLASH;
    this.end = at + 1;
  }

  is(name: string): boolean {
    const {nameStart} = this;
    return this.nameEnd - nameStart === name.length && hasAt(this.part.bytes, nameStart, name);
  }

  /** Goes to the next start tag within the element at `level`, or else to that element's end. */
  nextWithin(level: number): boolean {
    while (!this.isClosing || this.level > level) {
      this.next();
      if (this.isOpening) return true;
    }
    return false;
  }

  /** As `nextWithin`, but passes over what the element's children hold. */
  nextChild(level: number): boolean {
    while (this.nextWithin(level)) if (this.level === level + 1) return true;
    return false;
  }

  /** Goes to the end tag of the element at `level`, by default the current one. */
  close(level = this.level): void {
    while (this.nextWithin(level));
  }

  /** The current element's text. It leaves the cursor on the end tag. */
  text(): string {
    const start = this.end;
    if (this.isClosing) return '';
    this.close();
    return this.part.text(start, this.start);
  }

  tag(): string {
    return this.part.source(this.start, this.end);
  }

  /**
   * `r` finds an attribute without a prefix. `table:name` finds one with a prefix, whichever the
   * document uses for that namespace, but not another program's or a namespace's declaration.
   * `*:value` finds those too.
   */
  attribute(name: string): string | undefined {
    const {bytes} = this.part;
    const colon = name.indexOf(':');
    // The attribute being read is from `start` to `end`, and its local name starts at `local`.
    for (let at = this.nameEnd, start = at, local = at, end = at; at < this.end; at++) {
      const byte = bytes[at]!;
      if (byte === QUOTE || byte === APOSTROPHE) {
        const close = closingQuote(this.part, at);
        const isMatch =
          end - local === name.length - colon - 1 &&
          hasAt(bytes, local - colon - 1, name, colon + 1) &&
          (colon < 0
            ? local === start
            : local > start && (name[0] === '*' || !this.isForeign(start)));
        if (isMatch) return this.part.text(at + 1, close);
        at = close;
      } else if (byte > SPACE && byte !== EQUALS) {
        if (end !== at) start = local = at;
        if (byte === COLON) local = at + 1;
        end = at + 1;
      }
    }
    return undefined;
  }

  /** An attribute that is true or false. */
  flag(name: string, byDefault = false): boolean {
    const value = this.attribute(name)?.trim();
    return value === undefined ? byDefault : value === '1' || value === 'true';
  }

  /** An attribute that must be a whole number, if it is there. */
  count(name: string, byDefault: number): number {
    const value = Number(this.attribute(name) ?? byDefault);
    if (!Number.isInteger(value) || value < 0) throw this.part.damaged();
    return value;
  }

  private isForeign(attributeStart: number): boolean {
    const {part} = this;
    part.foreignPrefixes ??= foreignPrefixes(new Cursor(part).tag());
    for (const prefix of part.foreignPrefixes)
      if (hasAt(part.bytes, attributeStart, prefix)) return true;
    return false;
  }
}
