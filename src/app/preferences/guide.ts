// The user's guide in a window. It understands as much Markdown as the guide uses.
import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import german from '../../../docs/guide.de.md';
import english from '../../../docs/guide.md';
import {_} from '../../i18n.js';
import type {Dialogs} from '../widgets/dialogs.js';
import {escaped} from '../widgets/widgets.js';
import {plainWindow} from './plain-window.js';

const GUIDES: Readonly<Record<string, string | undefined>> = {de: german, en: english};

function label(markdown: string, ...classes: string[]): Gtk.Label {
  const markup = escaped(markdown.replace(/\s*\n\s*/g, ' ').replace(/\[(.+?)\]\(.+?\)/g, '$1'))
    .replace(/`(.+?)`/g, '<tt>$1</tt>')
    .replace(/\*\*(.+?)\*\*/g, '<b>$1</b>')
    .replace(/\b_(.+?)_(?!\w)/g, '<i>$1</i>');
  return new Gtk.Label({
    label: markup,
    use_markup: true,
    xalign: 0,
    yalign: 0,
    wrap: true,
    wrap_mode: Pango.WrapMode.WORD_CHAR,
    css_classes: classes,
  });
}

function widgetOf(block: string): Gtk.Widget {
  if (block.startsWith('## '))
    return Object.assign(label(block.slice(3), 'title-3'), {margin_top: 12});
  if (!/^(?:-|\d\.) /.test(block)) return label(block);
  const grid = new Gtk.Grid({column_spacing: 8, row_spacing: 6});
  block.split(/\n(?=\S)/).forEach((item, row) => {
    const mark = item.slice(0, item.indexOf(' '));
    grid.attach(Object.assign(label(mark === '-' ? '•' : mark), {wrap: false}), 0, row, 1, 1);
    grid.attach(Object.assign(label(item.slice(mark.length + 1)), {hexpand: true}), 1, row, 1, 1);
  });
  return grid;
}

export function showGuide(dialogs: Dialogs): void {
  const guide =
    GLib.get_language_names()
      .map((language) => GUIDES[language])
      .find(Boolean) ?? english;
  const child = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 12,
    css_classes: ['guide'],
  });
  // The guide's first heading is left out, since the window has a title.
  for (const block of guide.trim().split('\n\n').slice(1)) child.append(widgetOf(block));
  const page = new Gtk.ScrolledWindow({
    child: new Adw.Clamp({child}),
    hscrollbar_policy: Gtk.PolicyType.NEVER,
    vexpand: true,
  });
  dialogs.present(plainWindow(_('Help'), page, 640));
  page.grab_focus();
}
