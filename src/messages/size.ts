import {_, fill} from '../i18n.js';

/** A number of bytes with its unit, such as “200 MB”. */
export function describeSize(bytes: number): string {
  // Translators: {number} is a number of megabytes.
  if (bytes % 1e6 === 0) return fill(_('{number} MB'), {number: bytes / 1e6});
  // Translators: {number} is a number of mebibytes.
  if (bytes >= 1 << 20) return fill(_('{number} MiB'), {number: bytes >> 20});
  // Translators: {number} is a number of kibibytes.
  return fill(_('{number} KiB'), {number: bytes >> 10});
}
