import {difference, shift, splice} from '../../editing/edit.js';

/** What the field refused of one name, and where in the typed text it would have stood. */
export class Refusals {
  private typed = '';
  private forgotten: {text: string; at: number}[] = [];
  private all: string[] = [];

  /** All that was refused, without repeats; '' if nothing was. */
  get text(): string {
    return [...new Set(this.all)].join(this.all.some((one) => [...one].length > 1) ? ' ' : '');
  }

  /** Call this at each change of the typed text. */
  follow(typed: string): void {
    const edit = difference(this.typed, typed);
    for (const refusal of this.forgotten) refusal.at = shift(refusal.at, edit);
    this.typed = typed;
  }

  /** A refused key is forgotten by the entry, while what is dropped from a paste stays in the typed text. */
  add(text: string, caret: number, isForgotten: boolean): void {
    this.all.push(text);
    if (isForgotten) this.forgotten.push({text, at: Math.min(caret, this.typed.length)});
  }

  /** The typed text as a plain entry would hold it. */
  restored(): string {
    return [...this.forgotten]
      .sort((a, b) => a.at - b.at)
      .reduceRight(
        (text, refusal) => splice(text, {start: refusal.at, end: refusal.at, text: refusal.text}),
        this.typed,
      );
  }

  clear(): void {
    [this.forgotten, this.all] = [[], []];
  }
}
