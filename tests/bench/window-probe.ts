// Loaded ahead of a program with a window. Prints what it measured as JSON, and ends the process.
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';

const now = () => GLib.get_monotonic_time() / 1000;

function find(widget, test) {
  if (test(widget)) return widget;
  for (let child = widget.get_first_child(); child; child = child.get_next_sibling()) {
    const found = child.get_mapped() && !(child instanceof Gtk.ListView) ? find(child, test) : null;
    if (found) return found;
  }
  return null;
}

// In GJS 1.74, System.exit() from a promise's job leaves the main loop running.
const exit = (status) => GLib.idle_add(GLib.PRIORITY_HIGH, () => System.exit(status));

function finish(figures) {
  const status = new TextDecoder().decode(GLib.file_get_contents('/proc/self/status')[1]);
  print(JSON.stringify({...figures, megabytes: Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1000}));
  exit(0);
}

function fail(error) {
  globalThis.logError(error);
  exit(1);
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The time from `act` to the first frame that is painted once `isDone`. */
function timeToShow(window, act, isDone) {
  const clock = window.get_frame_clock();
  const began = now();
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`Nothing came of ${act}`)), 20_000);
    const onPaint = clock.connect('after-paint', () => {
      if (!isDone()) return;
      clock.disconnect(onPaint);
      resolve(now() - began);
    });
    act();
  });
}

/** Opens a list and works on it, and times every turn of the main loop meanwhile. */
async function followList(window) {
  await sleep(700);
  const figures = {holds: {}};
  let [last, phase] = [now(), 'opening'];
  GLib.timeout_add(GLib.PRIORITY_HIGH, 5, () => {
    figures.holds[phase] = Math.max(figures.holds[phase] ?? 0, now() - last);
    last = now();
    return GLib.SOURCE_CONTINUE;
  });
  const shown = (Type) => find(window, (widget) => widget instanceof Type);
  const rowCount = () => shown(Gtk.ColumnView)?.model.get_n_items();
  const command = (name) => () => window.activate_action(name, null);
  const step = async (name, act, isDone = () => true) => {
    phase = name;
    figures[name] = await timeToShow(window, act, isDone);
    await sleep(1500);
  };
  const file = Gio.File.new_for_path(GLib.getenv('NAMEIFY_LIST'));
  await step(
    'opening',
    () => window.open(file),
    () => window.title !== 'Nameify',
  );
  await step('answering', () => window.get_focus().emit('clicked'));
  await step('table', command('table'), () => rowCount() > 0);
  await step('jumping', () =>
    shown(Gtk.ColumnView).vadjustment.set_value(shown(Gtk.ColumnView).vadjustment.upper / 2),
  );
  await step('filtering', command('filter-unusual'), () => rowCount() < 100_000);
  await step('unfiltering', command('filter-all'));
  const search = (text) => () => (shown(Gtk.SearchEntry).text = text);
  await step('searchLast', search('member99999@'), () => rowCount() === 1);
  await step('clearing', search(''), () => rowCount() > 1);
  await step('searchMany', search('e'), () => rowCount() > 1);
  finish(figures);
}

const windows = Gtk.Window.get_toplevels();
const onWindow = windows.connect('items-changed', () => {
  windows.disconnect(onWindow);
  GLib.idle_add(GLib.PRIORITY_HIGH, () => {
    const window = windows.get_item(0);
    const clock = window.get_frame_clock();
    const onPaint = clock.connect('after-paint', () => {
      clock.disconnect(onPaint);
      if (GLib.getenv('NAMEIFY_LIST')) followList(window).catch(fail);
      else finish({painted: now()});
    });
    return GLib.SOURCE_REMOVE;
  });
});
