import GLib from 'gi://GLib?version=2.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {Dialogs} from '../widgets/dialogs.js';

/** GTK does not keep a native dialog alive while it shows. */
const showing = new Set<Gtk.FileChooserNative>();

// Gtk.FileDialog needs GTK 4.10. This one too goes through the portal in a sandbox.
function choose(dialogs: Dialogs, chooser: Gtk.FileChooserNative): Promise<Gio.File | null> {
  showing.add(chooser);
  return new Promise((resolve) => {
    chooser.connect('response', (_chooser, response: Gtk.ResponseType) => {
      resolve(response === Gtk.ResponseType.ACCEPT ? chooser.get_file() : null);
      showing.delete(chooser);
      chooser.destroy();
    });
    dialogs.present(chooser);
  });
}

export function chooseFileToOpen(dialogs: Dialogs): Promise<Gio.File | null> {
  const chooser = new Gtk.FileChooserNative({
    title: _('Open a List'),
  });
  const lists = new Gtk.FileFilter({name: _('Lists, Tables and Contacts')});
  for (const suffix of ['csv', 'tsv', 'tab', 'txt', 'xlsx', 'xlsm', 'ods', 'vcf', 'vcard'])
    lists.add_suffix(suffix);
  lists.add_mime_type('text/plain');
  const all = new Gtk.FileFilter({name: _('All Files')});
  all.add_pattern('*');
  chooser.add_filter(lists);
  chooser.add_filter(all);
  return choose(dialogs, chooser);
}

/** In a sandbox, an opened file appears in a folder of the document portal, where no new file can be saved. */
export function isPortalFolder(folder: Gio.File): boolean {
  const portals = [`${GLib.get_user_runtime_dir()}/doc/`, '/run/flatpak/doc/'];
  // By URI, since GJS cannot give a path that is not UTF-8.
  return portals.some((portal) =>
    folder.get_uri()?.startsWith(GLib.filename_to_uri(portal, null)!),
  );
}

export function chooseFileToSave(
  dialogs: Dialogs,
  name: string,
  folder?: Gio.File | null,
): Promise<Gio.File | null> {
  const chooser = new Gtk.FileChooserNative({
    title: _('Save As'),
    action: Gtk.FileChooserAction.SAVE,
  });
  if (folder && !isPortalFolder(folder)) chooser.set_current_folder(folder);
  chooser.set_current_name(name);
  return choose(dialogs, chooser);
}
