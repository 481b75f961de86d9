import {_, fill} from '../i18n.js';
import {languageOf} from '../names/locale.js';
import {systemLocale} from '../system-locale.js';

/** Says that lists were given the rules of the languages that their names showed. */
export function describeNamesLanguage(locales: readonly string[]): string {
  const names = new Intl.DisplayNames([languageOf(systemLocale()), 'en'], {type: 'language'});
  const language = locales.map((locale) => names.of(locale)).join(', ');
  // Translators: {language} is the name of a language, such as Turkish.
  return fill(_('The language of the names seems to be {language}, so its rules are used.'), {
    language,
  });
}
