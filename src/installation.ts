import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import {realPath} from './storage/real-path.js';

export const APP_ID = 'org.example.Nameify';
export const VERSION = BUILD.version;

/** From the executable's real folder: npm links to the file, and `/bin` is a link to `/usr/bin`. */
function locate(dir: string): string {
  const executable = realPath(System.programPath ?? System.programInvocationName);
  return GLib.canonicalize_filename(dir, GLib.path_get_dirname(executable));
}

export const dataDir = (): string => locate(BUILD.dataDir);
export const localeDir = (): string => locate(BUILD.localeDir);
