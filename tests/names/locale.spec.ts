import {formatName, personName} from '../../src/core.js';
import {LANGUAGES, languageOf, tableOf} from '../../src/names/locale.js';

describe('a locale', () => {
  it('may be a BCP 47 or a POSIX tag', () => {
    const languages = {
      'de_DE.UTF-8': 'de',
      'sr_RS@latin': 'sr',
      'ca_ES.UTF-8@valencia': 'ca',
      'zh-Hant-TW': 'zh',
      'de-DE-u-co-phonebk': 'de',
      TR: 'tr',
      nb_NO: 'no',
      tlh: 'tlh',
      'x-private': 'und',
      C: 'und',
      POSIX: 'und',
      'C.UTF-8': 'und',
    };
    for (const [tag, language] of Object.entries(languages)) expect(languageOf(tag)).toBe(language);
  });

  it('is refused, by name, when malformed', () => {
    for (const locale of ['', 'e', 'en-', 'en--US', 'en US', '12', 'en_US.', 'not a tag', 'en\n']) {
      const message = `"${locale}" is not a language tag such as en, pt-BR or de_DE.UTF-8`;
      expect(() => formatName('ann', {locale})).toThrowError(RangeError, message);
      expect(() => personName({locale})).toThrowError(RangeError, message);
    }
    expect(() => formatName('ann', {locale: 7})).toThrowError(TypeError, /locale/);
  });

  it('gets the general rules when it has no table', () => {
    expect(formatName('anna von berg', {locale: 'tlh'})).toBe('Anna von Berg');
  });

  it('picks a region’s table where there is one', () => {
    expect(formatName('jan de wit', {locale: 'nl_BE.UTF-8'})).toBe('Jan De Wit');
    expect(formatName('jan de wit', {locale: 'nl_NL.UTF-8'})).toBe('Jan de Wit');
  });

  it('finds a table for each listed language', () => {
    expect(LANGUAGES.map((code) => tableOf(code).code)).toEqual([...LANGUAGES]);
    expect(new Set(LANGUAGES).size).toBe(LANGUAGES.length);
  });
});
