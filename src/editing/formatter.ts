/** Turns the text as typed into the text to show. It may change case, drop and add characters. */
export type Formatter = (typed: string) => string;
