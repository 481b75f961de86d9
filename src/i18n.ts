import Gettext from 'gettext';
import {localeDir} from './installation.js';

const DOMAIN = 'nameify';

export function setUpTranslations(): void {
  Gettext.bindtextdomain(DOMAIN, localeDir());
  Gettext.textdomain(DOMAIN);
}

/** A call into gettext takes as long as judging a name, and a large file asks for the same few. */
const translated = new Map<string, string>();

export function _(message: string): string {
  if (!translated.has(message)) translated.set(message, Gettext.dgettext(DOMAIN, message));
  return translated.get(message)!;
}

export function ngettext(one: string, many: string, count: number): string {
  return Gettext.dngettext(DOMAIN, one, many, count);
}

/** Fills `{name}` placeholders in one pass, so that braces in a value stay text. */
export function fill(message: string, values: Readonly<Record<string, string | number>>): string {
  return message.replace(/\{(\w+)\}/g, (whole, key: string) => String(values[key] ?? whole));
}
