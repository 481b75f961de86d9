import type {Language} from './languages/language.js';
import {general} from './languages/general.js';
import {TABLES} from './languages/index.js';

/** The ISO 639 codes of the languages that have a table. */
export const LANGUAGES: readonly string[] = TABLES.map(({code}) => code).filter(
  (code) => !code.includes('-'),
);

// BCP 47's shape, with the underscores, `.encoding` and `@modifier` of POSIX.
const TAG = /^([a-z]{2,3}(?:[-_][a-z\d]{1,8})*)(?:\.[\w-]+)?(?:@[\w=;,-]+)?$/i;
const NO_LANGUAGE = /^(?:(?:C|POSIX)(?:\.[\w-]+)?|[xX](?:-[a-zA-Z\d]{1,8})+)$/;
const REGION = /^[a-z]{2}$/;
const ALIASES = new Map([
  ['nb', 'no'],
  ['nn', 'no'],
  ['iw', 'he'],
  ['in', 'id'],
  ['cmn', 'zh'],
  ['yue', 'zh'],
]);

export const isWellFormed = (tag: string): boolean => NO_LANGUAGE.test(tag) || TAG.test(tag);

function subtagsOf(tag: string): string[] {
  if (typeof tag !== 'string') throw new TypeError(`A locale must be a string, not ${typeof tag}`);
  if (NO_LANGUAGE.test(tag)) return ['und'];
  const subtags = TAG.exec(tag)?.[1]?.toLowerCase().split(/[-_]/);
  if (!subtags)
    throw new RangeError(`"${tag}" is not a language tag such as en, pt-BR or de_DE.UTF-8`);
  return subtags;
}

/** The language code in a BCP 47 or POSIX tag. Throws a RangeError if the tag is malformed. */
export function languageOf(tag: string): string {
  const language = subtagsOf(tag)[0]!;
  return ALIASES.get(language) ?? language;
}

/** The table for a tag's language and region, or for its language, or else the general one. */
export function tableOf(tag: string): Language {
  const language = languageOf(tag);
  const region = subtagsOf(tag)
    .slice(1, 3)
    .find((subtag) => REGION.test(subtag));
  const find = (wanted: string): Language | undefined => TABLES.find(({code}) => code === wanted);
  return find(`${language}-${region?.toUpperCase()}`) ?? find(language) ?? general;
}
