import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_} from '../../i18n.js';
import {boxedList, childrenOf, setAccessibleName} from '../widgets/widgets.js';
import {isPortalFolder} from './file-chooser.js';
import {displayName} from './file-names.js';

const MAX_SHOWN = 4;

export function addRecentFile(file: Gio.File): void {
  Gtk.RecentManager.get_default().add_item(file.get_uri());
}

/** Those that Nameify opened, the newest first. A remote file is not asked whether it exists, which could take long. */
function recentFiles(): Gio.File[] {
  const application = GLib.get_application_name() ?? '';
  return Gtk.RecentManager.get_default()
    .get_items()
    .filter((item) => item.has_application(application))
    .sort((a, b) => b.get_modified().compare(a.get_modified()))
    .filter((item) => !item.is_local() || item.exists())
    .slice(0, MAX_SHOWN)
    .map((item) => Gio.File.new_for_uri(item.get_uri()));
}

function folderOf(file: Gio.File): string {
  const folder = file.get_parent();
  if (!folder || isPortalFolder(folder)) return '';
  const [name, home] = [folder.get_parse_name()!, GLib.get_home_dir()];
  return `${name}/`.startsWith(`${home}/`) ? `~${name.slice(home.length)}` : name;
}

function rowFor(file: Gio.File): Gtk.ListBoxRow {
  const [name, folder] = [displayName(file), folderOf(file)];
  const child = new Gtk.Box({spacing: 12});
  child.append(new Gtk.Image({icon_name: 'document-open-recent-symbolic'}));
  child.append(new Gtk.Label({label: name, ellipsize: Pango.EllipsizeMode.MIDDLE}));
  child.append(
    new Gtk.Label({
      label: folder,
      ellipsize: Pango.EllipsizeMode.START,
      // It gets only the room that the name leaves.
      max_width_chars: 1,
      hexpand: true,
      xalign: 1,
      css_classes: ['dim-label', 'caption'],
    }),
  );
  const row = new Gtk.ListBoxRow({child});
  setAccessibleName(row, `${name} ${folder}`.trim());
  return row;
}

/** The lists that were opened last, from the desktop's own record of recent files. */
export class RecentFiles {
  readonly list = boxedList(_('Recent Files'));
  private readonly manager = Gtk.RecentManager.get_default();
  private readonly onChanged = this.manager.connect('changed', () => this.refresh());
  private files: readonly Gio.File[] = [];

  constructor(open: (file: Gio.File) => void) {
    this.list.add_css_class('recent');
    this.list.connect('row-activated', (_list, row) => open(this.files[row.get_index()]!));
    this.refresh();
  }

  dismantle(): void {
    this.manager.disconnect(this.onChanged);
  }

  private refresh(): void {
    this.files = recentFiles();
    for (const row of childrenOf(this.list)) this.list.remove(row);
    for (const file of this.files) this.list.append(rowFor(file));
    this.list.visible = this.files.length > 0;
  }
}
