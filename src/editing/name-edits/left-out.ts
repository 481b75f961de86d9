// Pasted text may bring more than a name. The rest stays in the typed text, marked as left out.
import type {CaseOverride, TypedText} from '../field.js';

/** A range of a text that is no part of the name. A `separator` is shown as one space. */
export interface Unrelated {
  readonly start: number;
  readonly end: number;
  readonly kind: 'left-out' | 'separator';
}

/** A control character, which no name accepts. */
const DROPPED = '\x01';

export const isLeftOut = (override: CaseOverride | undefined): boolean =>
  override?.kind === 'left-out' || override?.kind === 'separator';

/** Marks the given ranges of the new text that starts at `offset`. */
export function markLeftOut(
  input: TypedText,
  offset: number,
  ranges: readonly Unrelated[],
): TypedText {
  if (ranges.length === 0) return input;
  const caseOverrides = [...(input.caseOverrides ?? new Array<undefined>(input.typed.length))];
  for (const {start, end, kind} of ranges) {
    caseOverrides.fill({kind: 'left-out'}, offset + start, offset + end);
    caseOverrides[offset + start] = {kind};
  }
  return {...input, caseOverrides};
}

/** The typed text, at its full length, with what is left out blanked. */
export function withoutLeftOut({typed, caseOverrides}: TypedText): string {
  if (!caseOverrides?.some(isLeftOut)) return typed;
  return typed.replace(/[^]/g, (unit, at: number) => {
    const override = caseOverrides[at];
    if (!isLeftOut(override)) return unit;
    return override?.kind === 'separator' ? ' ' : DROPPED;
  });
}
