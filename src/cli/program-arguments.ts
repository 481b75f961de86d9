import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import {attempt} from '../storage/gio.js';

const STRAY_BYTES = 0xdc00;

function utf8Text(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Each byte that is no part of a character becomes a lone surrogate, which `fileAt` turns back. */
function losslessText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((n) => utf8Text(bytes.subarray(at, at + n)) !== undefined);
    text += length
      ? utf8Text(bytes.subarray(at, at + length))
      : String.fromCharCode(STRAY_BYTES + bytes[at]!);
    at += length ?? 1;
  }
  return text;
}

export const hasStrayBytes = (argument: string): boolean => /\p{Cs}/u.test(argument);

/** GJS crashes on `System.programArgs` if one of them is not UTF-8, as a file's name may not be. */
export function programArguments(): readonly string[] {
  const [, line] = attempt(() => GLib.file_get_contents('/proc/self/cmdline')) ?? [];
  if (!line || utf8Text(line) !== undefined) return System.programArgs;
  const all = losslessText(line).split('\0').slice(0, -1);
  return all.slice(all.indexOf(System.programInvocationName) + 1);
}
