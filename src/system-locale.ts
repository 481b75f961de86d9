import GLib from 'gi://GLib?version=2.0';
import {languageOf} from './names/locale.js';

/** The user's first language; `und` if the environment names none that is well formed. */
export function systemLocale(): string {
  try {
    return languageOf(GLib.get_language_names()[0] ?? 'und');
  } catch {
    return 'und';
  }
}
