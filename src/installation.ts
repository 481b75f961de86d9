import GLib from 'gi://GLib?version=2.0';
import System from 'system';

export const APP_ID = 'org.example.Nameify';
export const VERSION = BUILD.version;

const MAX_LINKS = 40;

/** The executable's real folder: npm and people reach it through symbolic links. */
function executableDir(): string {
  let path = System.programPath ?? System.programInvocationName;
  for (let i = 0; i < MAX_LINKS && GLib.file_test(path, GLib.FileTest.IS_SYMLINK); i++) {
    const target = GLib.file_read_link(path);
    path = GLib.path_is_absolute(target) ? target : `${GLib.path_get_dirname(path)}/${target}`;
  }
  return GLib.path_get_dirname(path);
}

// Joined, not canonicalised: only the kernel knows where `..` leads from a linked folder.
function locate(dir: string): string {
  return GLib.path_is_absolute(dir) ? dir : `${executableDir()}/${dir}`;
}

export const dataDir = (): string => locate(BUILD.dataDir);
export const localeDir = (): string => locate(BUILD.localeDir);
