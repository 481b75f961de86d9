// From a cell that names a country, a nationality or a language to the locale of the row's names.
import {LANGUAGES, isWellFormed} from '../../../names/locale.js';
import {
  COMMON_LANGUAGES,
  LANGUAGE_OF_COUNTRY,
  OTHER_NAMES,
  REGULAR_CODES,
} from '../words/country-words.js';
import {readHeader} from '../words/header-kind.js';
import type {Meaning} from '../words/header-words.js';
import type {Column} from '../section.js';
import {share, wordsOf} from '../words/words.js';

type Tags = ReadonlyMap<string, string>;

const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const PAIRS = ALPHABET.flatMap((first) => ALPHABET.map((second) => first + second));
const MAX_VALUE_LENGTH = 60;
const MAX_VALUES_JUDGED = 40;

const keyOf = (text: string): string => wordsOf(text).join('');

/** Each language's names for things, made once. */
function namer(
  type: 'region' | 'language',
): (language: string, code: string) => string | undefined {
  const made = new Map<string, Intl.DisplayNames>();
  return (language, code) => {
    if (!made.has(language))
      made.set(language, new Intl.DisplayNames([language, 'en'], {type, fallback: 'none'}));
    return made.get(language)!.of(code);
  };
}

function tagOfCountry(code: string): string {
  const {language, region} = new Intl.Locale(`und-${code}`).maximize();
  return `${LANGUAGE_OF_COUNTRY[code] ?? language}-${region}`;
}

/** The tags by the key of each name. Where two have one name, the first keeps it. */
function tagsBy(entries: readonly (readonly [string | undefined, string])[]): Tags {
  const named = entries.flatMap(([name, tag]) => (name ? [[keyOf(name), tag] as const] : []));
  return new Map(named.reverse());
}

function countries(languages?: readonly string[]): Tags {
  const nameOf = namer('region');
  const codes = PAIRS.filter(
    (code) => nameOf('en', code) && !/^(?:EU|EZ|QO|UN|X[AB]|ZZ)/.test(code),
  );
  const tags = new Map(codes.map((code) => [code, tagOfCountry(code)]));
  const named = [...tags].flatMap(([code, tag]) =>
    (languages ?? ['en', tag.split('-')[0]!]).map((one) => [nameOf(one, code), tag] as const),
  );
  if (languages) return tagsBy(named);
  const others = OTHER_NAMES.split(/\s+/).flatMap((entry) =>
    entry
      .slice(3)
      .split(',')
      .map((name) => [name, tags.get(entry.slice(0, 2))!] as const),
  );
  const regular = REGULAR_CODES.trim()
    .split(/\s+/)
    .map((code) => [code, tags.get(code.slice(0, 2))!] as const);
  return tagsBy([...tags, ...regular, ...others, ...named]);
}

function languages(): Tags {
  const nameOf = namer('language');
  const codes = PAIRS.map((code) => code.toLowerCase()).filter((code) => nameOf('en', code));
  const named = [...LANGUAGES, ...codes].flatMap((code) =>
    [code, ...(LANGUAGES.includes(code) ? COMMON_LANGUAGES : ['en'])].map(
      (one) => [nameOf(one, code), code] as const,
    ),
  );
  return tagsBy([['Flemish', 'nl-BE'], ['Vlaams', 'nl-BE'], ['Mandarin', 'zh'], ...named]);
}

/** A table that is made when it is first asked: each takes some milliseconds. */
function lazily(make: () => Tags): (key: string) => string | undefined {
  let tags: Tags | undefined;
  return (key) => (tags ??= make()).get(key);
}

const byCountry = lazily(() => countries());
const byForeignName = lazily(() => countries(COMMON_LANGUAGES));
const byLanguage = lazily(languages);

/** By its name: codes could be anything. */
export const isCountry = (text: string): boolean =>
  (text.length > 3 || /^(?:UK|USA)$/.test(text)) && byCountry(keyOf(text)) !== undefined;

/** `de`, `ger`, `pt_BR`. */
function byLanguageCode(value: string): string | undefined {
  if (!isWellFormed(value) || value.length < 2) return undefined;
  const [code, ...rest] = value.split(/[-_.@]/);
  if (!/^[a-z]{2,3}$/i.test(code!)) return undefined;
  const {language} = new Intl.Locale(code!);
  const region = rest.find((subtag) => /^[a-z]{2}$/i.test(subtag));
  if (language.length > 2) return undefined;
  return region ? `${language}-${region.toUpperCase()}` : language;
}

const headerSays = ({header = ''}: Column, wanted: Meaning): boolean =>
  readHeader(header).meanings.includes(wanted);

/** The locale that a value of `column` stands for. `SV` is El Salvador, unless it holds languages. */
export function localeOf(value: string, column: Column): string | undefined {
  if (value.length > MAX_VALUE_LENGTH) return undefined;
  const text = value.trim();
  // As in "Germany (DE)" and "DE - Germany".
  const keys = [keyOf(text), keyOf(text.split(/ \(| - /)[0]!)];
  if (keys[0] === '' || /^n\/a$/i.test(text)) return undefined;
  const find = (table: (key: string) => string | undefined): string | undefined =>
    table(keys[0]!) ?? table(keys[1]!);
  const asLanguage = (): string | undefined => byLanguageCode(text) ?? find(byLanguage);
  const asCountry = (): string | undefined => find(byCountry) ?? find(byForeignName);
  return headerSays(column, 'language')
    ? (asLanguage() ?? asCountry())
    : (asCountry() ?? asLanguage());
}

/** The column that says most of where the names are from, given some `values` of each. */
export function findOrigin(
  columns: readonly Column[],
  values: readonly (readonly string[])[],
): Column | undefined {
  const filledIn = ({index}: Column): string[] =>
    values[index]!.filter(Boolean).slice(0, MAX_VALUES_JUDGED);
  for (const meaning of ['nationality', 'country', 'language'] as const) {
    const found = columns.find(
      (column) =>
        headerSays(column, meaning) &&
        share(filledIn(column), (value) => localeOf(value, column) !== undefined) >= 0.5,
    );
    if (found) return found;
  }
  return columns.find((column) => !column.header && share(filledIn(column), isCountry) >= 0.8);
}
