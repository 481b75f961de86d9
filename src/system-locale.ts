import GLib from 'gi://GLib?version=2.0';
import {isWellFormed, languageOf} from './names/locale.js';

/** The user's language as a well-formed tag, such as `de_DE.UTF-8`; `und` if none is set. */
export function systemLocale(): string {
  // A malformed setting is no reason to stop.
  const namesLanguage = (tag: string): boolean => isWellFormed(tag) && languageOf(tag) !== 'und';
  return GLib.get_language_names().find(namesLanguage) ?? 'und';
}
