import GLib from 'gi://GLib?version=2.0';
import {languageOf} from './names/locale.js';

/** The user's language as a well-formed tag, such as `de_DE.UTF-8`; `und` if none is set. */
export function systemLocale(): string {
  for (const tag of GLib.get_language_names()) {
    try {
      if (languageOf(tag) !== 'und') return tag;
    } catch {
      // A malformed setting is no reason to stop.
    }
  }
  return 'und';
}
