import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {APP_ID, dataDir} from '../installation.js';

/** Null where the schema was not compiled, as in an npm install on a machine without GLib's tools. */
export function openSettings(): Gio.Settings | null {
  const folder = `${dataDir()}/glib-2.0/schemas`;
  const system = Gio.SettingsSchemaSource.get_default();
  const source = GLib.file_test(`${folder}/gschemas.compiled`, GLib.FileTest.EXISTS)
    ? Gio.SettingsSchemaSource.new_from_directory(folder, system, false)
    : system;
  const schema = source?.lookup(APP_ID, true);
  if (schema) return new Gio.Settings({settings_schema: schema});
  console.warn(`Settings will not be kept: no compiled schema in ${folder}`);
  return null;
}
