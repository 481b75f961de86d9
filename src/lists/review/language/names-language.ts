import {languageOf, tableOf} from '../../../names/locale.js';
import {once} from '../../../names/text/once.js';
import {PROFILES} from './profiles.generated.js';
import {languageFinder} from './trigrams.js';

const finder = once(() => languageFinder(PROFILES));

/** The language that some distinct names clearly have, unless it is that of the `usual` locale. */
export function languageOfNames(names: readonly string[], usual: string): string | undefined {
  const code = finder()(names);
  // The usual locale may be more exact: Flemish names are Dutch by their letters.
  if (code === undefined || code === languageOf(usual)) return undefined;
  // In a Turkish list that was typed without its own letters, `I` stands for both i and ı.
  return tableOf(code).dottedI && !names.some((name) => /[ĞğİıŞşƏə]/.test(name)) ? undefined : code;
}
