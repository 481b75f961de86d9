import {_, fill} from '../i18n.js';
import type {EncodingOptions} from '../lists/encoding/detect.js';
import {NO_SEPARATOR} from '../lists/formats/table.js';
import {excerpt} from '../messages/printable.js';
import {describeProblem} from '../messages/problems.js';
import {isWellFormed, languageOf} from '../names/locale.js';
import {codecs} from '../storage/codecs.js';
import {systemLocale} from '../system-locale.js';
import {type Arguments, UsageError} from './arguments.js';

/** The options of every command that reads a list. */
export const READING_OPTIONS = [
  '--column',
  '--locale',
  '--encoding',
  '--separator',
  '--header',
  '--sheet',
];

export const SEPARATOR_NAMES: ReadonlyMap<string, string> = new Map([
  ['comma', ','],
  ['semicolon', ';'],
  ['tab', '\t'],
  ['pipe', '|'],
  ['none', NO_SEPARATOR],
]);

export function localeOption(args: Arguments): string {
  const tag = args.value('--locale') ?? systemLocale();
  if (isWellFormed(tag)) return tag;
  // Translators: {tag} is what the user typed.
  const message = _('--locale needs a language tag such as en, pt-BR or de_DE, not “{tag}”.');
  throw new UsageError(fill(message, {tag: excerpt(tag)}));
}

export function encodingOptions(args: Arguments): EncodingOptions {
  const encoding = args.value('--encoding');
  if (encoding !== undefined && !codecs(encoding)) {
    const examples = _('--encoding takes a name such as UTF-8, UTF-16 or windows-1252.');
    throw new UsageError(`${describeProblem({code: 'unknown-encoding', encoding})} ${examples}`);
  }
  return {codecs, encoding, language: languageOf(localeOption(args))};
}

export function separatorOption(args: Arguments): string | undefined {
  const value = args.value('--separator');
  if (value === undefined || [...SEPARATOR_NAMES.values()].includes(value)) return value;
  const separator = SEPARATOR_NAMES.get(value);
  if (separator !== undefined) return separator;
  // Translators: keep the five words in English. {value} is what the user typed.
  const message = _('--separator needs comma, semicolon, tab, pipe or none, not “{value}”.');
  throw new UsageError(fill(message, {value: excerpt(value)}));
}

export function headerOption(args: Arguments): number | undefined {
  const value = args.value('--header');
  if (value === undefined) return undefined;
  if (value === 'none') return 0;
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  // Translators: keep “none” in English. {value} is what the user typed.
  const message = _('--header needs a line number or none, not “{value}”.');
  throw new UsageError(fill(message, {value: excerpt(value)}));
}
