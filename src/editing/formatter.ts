/** Turns the text as typed into the text to show. It may change case, drop and add characters. */
export type Formatter = (typed: string) => string;

const NOT_TEXT = /[\0\p{Surrogate}]/u;

/** Calls someone else's formatter, and throws if what comes back is not text that GTK can hold. */
export function runFormatter(formatter: Formatter, typed: string): string {
  const shown: unknown = formatter(typed);
  if (typeof shown !== 'string')
    throw new TypeError(`The formatter returned ${typeof shown}, not a string`);
  if (NOT_TEXT.test(shown))
    throw new TypeError('The formatter returned a null character or half a surrogate pair');
  return shown;
}
