import type Gio from 'gi://Gio?version=2.0';
import {excerpt} from '../../messages/printable.js';

/** Unlike a base name, a parse name is always UTF-8. It is a URI, though, if the path is not. */
export function wholeName(file: Gio.File): string {
  const parseName = file.get_parse_name()!;
  const name = parseName.split('/').at(-1)!;
  if (parseName.startsWith('/')) return name;
  return name.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(
      Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16)),
    ),
  );
}

/** The file's name, shortened to fit in a sentence. */
export const displayName = (file: Gio.File): string => excerpt(wholeName(file));
