// Loaded ahead of a program with a window. Prints what it measured as JSON, and ends the process.
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';

const now = () => GLib.get_monotonic_time() / 1000;

function findList(widget) {
  if (widget instanceof Gtk.ListView && widget.has_css_class('name-list')) return widget;
  for (let child = widget.get_first_child(); child; child = child.get_next_sibling()) {
    const found = child instanceof Gtk.DropDown ? null : findList(child);
    if (found) return found;
  }
  return null;
}

function finish(figures) {
  const status = new TextDecoder().decode(GLib.file_get_contents('/proc/self/status')[1]);
  print(JSON.stringify({...figures, megabytes: Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1000}));
  System.exit(0);
}

/** Opens a list. Times the main loop's turns until the list is whole, and then while it is scrolled and filtered. */
function followList(window, figures) {
  setTimeout(() => {
    figures.opened = now();
    window.open(Gio.File.new_for_path(GLib.getenv('NAMEIFY_LIST')));
  }, 500);
  const filter = (name) => () => window.activate_action('filter', GLib.Variant.new_string(name));
  const jump = () => list.vadjustment.set_value(list.vadjustment.upper / 2);
  const moves = [jump, filter('changed'), filter('needs-look'), filter('all')];
  let [last, since, list] = [now(), now(), null];
  GLib.timeout_add(GLib.PRIORITY_HIGH, 5, () => {
    const phase = figures.whole === undefined ? 'holdOpening' : 'holdUsing';
    figures[phase] = Math.max(figures[phase] ?? 0, now() - last);
    last = now();
    if (window.title !== 'Nameify') list ??= findList(window);
    if (list?.get_mapped()) figures.firstRows ??= now();
    if (figures.whole === undefined && list?.model.get_n_items() >= 100_000)
      figures.whole = since = now();
    if (figures.whole === undefined || now() - since < 1000) return GLib.SOURCE_CONTINUE;
    if (moves.length === 0) finish(figures);
    since = now();
    moves.shift()();
    return GLib.SOURCE_CONTINUE;
  });
}

const windows = Gtk.Window.get_toplevels();
const onWindow = windows.connect('items-changed', () => {
  windows.disconnect(onWindow);
  GLib.idle_add(GLib.PRIORITY_HIGH, () => {
    const window = windows.get_item(0);
    const clock = window.get_frame_clock();
    const onPaint = clock.connect('after-paint', () => {
      clock.disconnect(onPaint);
      (GLib.getenv('NAMEIFY_LIST') ? followList.bind(null, window) : finish)({painted: now()});
    });
    return GLib.SOURCE_REMOVE;
  });
});
