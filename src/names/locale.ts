export const LANGUAGES: readonly string[] = ['de', 'en', 'es', 'fr', 'it', 'nl', 'pt', 'tr'];

const TAG = /^([a-z]{2,3})(?:[-_][a-z\d]{1,8})*(?:\.[\w-]+)?(?:@[\w=;,-]+)?$/i;
const NO_LANGUAGE = /^(?:C|POSIX)(?:\.[\w-]+)?$/;

/** The language code in a BCP 47 or POSIX tag. Throws a RangeError if the tag is malformed. */
export function languageOf(tag: string): string {
  if (NO_LANGUAGE.test(tag)) return 'und';
  const language = TAG.exec(tag)?.[1];
  if (!language) throw new RangeError(`"${tag}" is not a language tag such as en, pt-BR or de_DE`);
  return language.toLowerCase();
}
