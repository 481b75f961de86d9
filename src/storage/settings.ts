import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {APP_ID, dataDir} from '../installation.js';

export const schemaFolder = (): string => `${dataDir()}/glib-2.0/schemas`;

/** Null where the schema was not compiled, as in an npm install on a machine without GLib's tools. */
export function findSettings(): Gio.Settings | null {
  const folder = schemaFolder();
  const system = Gio.SettingsSchemaSource.get_default();
  const source = GLib.file_test(`${folder}/gschemas.compiled`, GLib.FileTest.EXISTS)
    ? Gio.SettingsSchemaSource.new_from_directory(folder, system, false)
    : system;
  const schema = source?.lookup(APP_ID, true);
  return schema ? new Gio.Settings({settings_schema: schema}) : null;
}

export const REMEMBER_KEY = 'remember';

/** Whether answers and unsaved work may be kept. An older schema may be installed, which lacks the key. */
export const storedRemembers = (settings: Gio.Settings | null): boolean =>
  !settings?.settings_schema.has_key(REMEMBER_KEY) || settings.get_boolean(REMEMBER_KEY);
