import {_, fill} from '../i18n.js';
import {LANGUAGES, languageOf} from '../names/locale.js';
import {systemLocale} from '../system-locale.js';

/** A language's tag, or '' for none chosen, and what to call it. */
export type LanguageChoice = readonly [string, string];

function displayLocales(): string[] {
  const system = languageOf(systemLocale());
  return system === 'und' ? ['en'] : [system, 'en'];
}

let names: Intl.DisplayNames | undefined;

export function nameLanguage(tag: string): string {
  names ??= new Intl.DisplayNames(displayLocales(), {type: 'language'});
  return names.of(languageOf(tag)) ?? tag;
}

function nameAutomatic(namesLocale: string | undefined): string {
  if (namesLocale !== undefined)
    // Translators: {language} is the language that a list's names were found to have.
    return fill(_('{language} (Detected)'), {language: nameLanguage(namesLocale)});
  const system = languageOf(systemLocale());
  if (system === 'und') return _('System Language');
  // Translators: {language} is the name of the desktop's language.
  return fill(_('{language} (System)'), {language: nameLanguage(system)});
}

/** The languages to choose from, with `chosen` among them. `namesLocale` is the one that the names showed. */
export function languageChoices(chosen: string, namesLocale?: string): LanguageChoice[] {
  const tags = new Set([...LANGUAGES, chosen].filter((tag) => tag !== '' && tag !== 'und'));
  const {compare} = new Intl.Collator(displayLocales());
  return [
    ['', nameAutomatic(namesLocale)],
    ['und', _('Mixed or Other')],
    ...[...tags]
      .map((tag) => [tag, nameLanguage(tag)] as const)
      .sort((a, b) => compare(a[1], b[1])),
  ];
}
