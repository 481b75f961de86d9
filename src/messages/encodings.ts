import {_, fill} from '../i18n.js';

/** For an encoding that was guessed. */
export function describeGuessedEncoding(encoding: string): string {
  // Translators: {encoding} is a name such as windows-1252.
  return fill(_('The text is not UTF-8, and was read as {encoding}.'), {encoding});
}
