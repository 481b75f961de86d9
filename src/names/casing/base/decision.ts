/** A rule's answer to a question. One that is not sure makes the name doubtful. */
export interface Decision {
  readonly yes: boolean;
  readonly sure: boolean;
}

export const YES: Decision = {yes: true, sure: true};
export const PROBABLY: Decision = {yes: true, sure: false};
export const PROBABLY_NOT: Decision = {yes: false, sure: false};
export const NO: Decision = {yes: false, sure: true};
