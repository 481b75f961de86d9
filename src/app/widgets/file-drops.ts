import type GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';

/** Takes files that are dropped anywhere on `window`, and highlights `area` while they are over it. */
export function acceptFileDrops(
  window: Gtk.Window,
  area: Gtk.Overlay,
  open: (files: Gio.File[]) => void,
): void {
  const highlight = new Gtk.Label({
    label: _('Drop to Open'),
    css_classes: ['drop-highlight', 'title-1'],
    wrap: true,
    can_target: false,
    visible: false,
  });
  area.add_overlay(highlight);
  const target = Gtk.DropTarget.new(
    (Gdk.FileList as unknown as {$gtype: GObject.GType}).$gtype,
    Gdk.DragAction.COPY,
  );
  // Before the entry, which would take the file's path for a name.
  target.propagation_phase = Gtk.PropagationPhase.CAPTURE;
  target.connect('notify::current-drop', () => {
    highlight.visible = target.get_current_drop() !== null;
  });
  target.connect('drop', (_target, value: unknown) => {
    const files = (value as Gdk.FileList).get_files();
    if (files.length > 0) open(files);
    return files.length > 0;
  });
  window.add_controller(target);
}
