/** A rule's answer to a question. One that is not sure makes the name doubtful. */
export interface Verdict {
  readonly yes: boolean;
  readonly sure: boolean;
}

export const YES: Verdict = {yes: true, sure: true};
export const PROBABLY: Verdict = {yes: true, sure: false};
export const PROBABLY_NOT: Verdict = {yes: false, sure: false};
export const NO: Verdict = {yes: false, sure: true};
