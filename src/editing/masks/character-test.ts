export type CharacterTest = (character: string) => boolean;

/** Asks a program's regular expression about one character. `what` names it in the error. */
export function characterTest(expression: RegExp, what: string): CharacterTest {
  if (!(expression instanceof RegExp))
    throw new TypeError(`${what} must be a regular expression, such as /[0-9A-F]/`);
  // With `g` or `y`, each test would start where the last one ended.
  const copy = new RegExp(expression.source, expression.flags.replace(/[gy]/g, ''));
  // An empty match, as `/\d*/` finds in any text, does not count.
  return (character) => Boolean(copy.exec(character)?.[0]);
}
