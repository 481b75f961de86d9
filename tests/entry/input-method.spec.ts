import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {DIST, readFile, run, sleep, start, tempDir, until} from '../support/process.js';
import {press} from '../support/xdotool.js';

// Its own process, as the input method is chosen at start. It uses the built file, with no bundler.
const program = (log) => `
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '${GLib.filename_to_uri(`${DIST}/lib/nameify.js`, null)}';

Gtk.init();
const entry = new Gtk.Entry({text: 'ann lee'});
attachFormatter(entry, personName({locale: 'ko'}));
const window = new Gtk.Window({child: entry});
let preedit = '';
const report = () => GLib.file_set_contents(${JSON.stringify(log)},
  JSON.stringify([window.is_active, entry.text, entry.cursor_position, preedit]));
entry.get_delegate().connect('preedit-changed', (_, text) => { preedit = text; report(); });
for (const object of [entry, window]) object.connect('notify', report);
window.present();
entry.set_position(4);
new GLib.MainLoop(null, false).run();
`;

describe('With IBus and its Hangul engine, a formatted entry', () => {
  const children = [];
  afterEach(() => children.splice(0).forEach((child) => child.send_signal(15)));

  it('leaves a syllable in the making alone, and takes it mid-text once committed', async () => {
    const dir = tempDir();
    const env = {
      GTK_IM_MODULE: 'ibus',
      XDG_CONFIG_HOME: dir,
    };
    const flags = Gio.SubprocessFlags.STDOUT_SILENCE | Gio.SubprocessFlags.STDERR_SILENCE;
    const hangul = ['org.freedesktop.ibus.engine.hangul', 'initial-input-mode', 'hangul'];
    GLib.mkdir_with_parents(`${dir}/glib-2.0/settings`, 0o700);
    GLib.file_set_contents(
      `${dir}/glib-2.0/settings/keyfile`,
      `[${hangul[0].replaceAll('.', '/')}]\n${hangul[1]}='${hangul[2]}'\n`,
    );
    const disabled = ['--panel', '--emoji-extension'].map((part) => `${part}=disable`);
    children.push(start(['ibus-daemon', ...disabled], {env, flags}));
    await until(async () => {
      await run(['ibus', 'engine', 'hangul'], {env});
      return (await run(['ibus', 'engine'], {env})).stdout.trim() === 'hangul';
    }, 'the Hangul engine');

    GLib.file_set_contents(`${dir}/state`, '[]');
    GLib.file_set_contents(`${dir}/main.js`, program(`${dir}/state`));
    children.push(start(['gjs', '-m', `${dir}/main.js`], {env}));
    const state = () => JSON.parse(readFile(`${dir}/state`));
    const reaches = async (...expected) => {
      await until(() => String(state()) === String([true, ...expected])).catch(() => {});
      expect(state()).toEqual([true, ...expected]);
    };

    await reaches('Ann Lee', 4, '');
    await sleep(500);
    await press('r', 'l', 'a');
    await reaches('Ann Lee', 4, '김');
    await press('t', 'n', 'space');
    await reaches('Ann 김수 Lee', 7, '');
  });
});
