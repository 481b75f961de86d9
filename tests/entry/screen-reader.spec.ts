import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {DIST, ROOT, run, start, tempDir} from '../support/process.js';

const {STDOUT_SILENCE, STDERR_SILENCE} = Gio.SubprocessFlags;

// Its own process, as the specs' own has accessibility turned off.
const program = (attachesLate) => `
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '${GLib.filename_to_uri(`${DIST}/lib/nameify.js`, null)}';

Gtk.init();
const entry = new Gtk.Entry({text: 'Annmarie Lee'});
const attach = () => attachFormatter(entry, personName({locale: 'en'}));
if (!${attachesLate}) attach();
const window = new Gtk.Window({child: entry});
window.present();
if (${attachesLate}) attach();
new GLib.MainLoop(null, false).run();
`;

const LEFT_INCOMPLETE = `
import GLib from 'gi://GLib';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, pattern} from '${GLib.filename_to_uri(`${DIST}/lib/fields.js`, null)}';

Gtk.init();
const [entry, button, child] = [new Gtk.Entry({text: '1'}), new Gtk.Button(), new Gtk.Box()];
attachFormatter(entry, pattern('##'), {markInvalid: true});
for (const widget of [entry, button]) child.append(widget);
const window = new Gtk.Window({child});
window.connect('notify::is-active', () => {
  entry.grab_focus();
  button.grab_focus();
});
window.present();
new GLib.MainLoop(null, false).run();
`;

describe('A screen reader', () => {
  let bus, app;
  beforeAll(async () => {
    const service = GLib.KeyFile.new();
    service.load_from_data_dirs('dbus-1/services/org.a11y.Bus.service', GLib.KeyFileFlags.NONE);
    const [launcher] = service.get_string('D-BUS Service', 'Exec').split(' ');
    bus = start([launcher, '--launch-immediately'], {flags: STDOUT_SILENCE | STDERR_SILENCE});
    await run(['gdbus', 'wait', '--session', '--timeout', '20', 'org.a11y.Bus']);
  });
  const end = (child) => {
    child.send_signal(15);
    return new Promise((resolve) => child.wait_async(null, resolve));
  };
  afterAll(() => end(bus));
  afterEach(() => end(app));

  it('is told that an entry is invalid once it is left incomplete, until it is mended', async () => {
    const [main, env] = [`${tempDir()}/main.js`, {GTK_A11Y: null}];
    GLib.file_set_contents(main, LEFT_INCOMPLETE);
    app = start(['gjs', '-m', main], {env});
    const reader = `${ROOT}/tests/entry/screen-reader.js`;
    const {stdout} = await run(['gjs', '-m', reader, 'invalid'], {env});
    expect(JSON.parse(stdout)).toEqual([true, false]);
  });

  for (const attachesLate of [false, true]) {
    const when = attachesLate ? 'after' : 'before';
    it(`is told each change once and in order, if attached ${when} the entry shows`, async () => {
      const [main, env] = [`${tempDir()}/main.js`, {GTK_A11Y: null}];
      GLib.file_set_contents(main, program(attachesLate));
      app = start(['gjs', '-m', main], {env});
      const {stdout} = await run(['gjs', '-m', `${ROOT}/tests/entry/screen-reader.js`], {env});
      expect(JSON.parse(stdout)).toEqual([
        'delete 3 m',
        'insert 3 -M',
        'delete 12 e',
        'insert 12 o',
      ]);
    });
  }
});
