import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {inGerman} from '../support/german.js';
import {NAMEIFY, ROOT, readFile, run, sleep, start, tempDir, until} from '../support/process.js';
import {parkPointer, press, typeKeys, xdotool} from '../support/xdotool.js';

const {STDOUT_SILENCE, STDERR_SILENCE} = Gio.SubprocessFlags;
const windows1252 = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const CONTROLS = /BUTTON|CHECK_BOX|COMBO_BOX|^TEXT$|ENTRY|^LIST$|LIST_ITEM|MENU_ITEM|PROGRESS_BAR/;

const LOGOUT = 1;
const SESSION_MANAGER = `<node><interface name="org.gnome.SessionManager">
  <method name="Inhibit">
    <arg type="s"/><arg type="u"/><arg type="s"/><arg type="u"/><arg type="u" direction="out"/>
  </method>
  <method name="Uninhibit"><arg type="u"/></method>
</interface></node>`;

/** The built program in its own process, worked by keys and watched as a screen reader would. */
describe('The app', () => {
  let bus, dir, env, app;

  beforeAll(async () => {
    const service = GLib.KeyFile.new();
    service.load_from_data_dirs('dbus-1/services/org.a11y.Bus.service', GLib.KeyFileFlags.NONE);
    const [launcher] = service.get_string('D-BUS Service', 'Exec').split(' ');
    bus = start([launcher, '--launch-immediately'], {flags: STDOUT_SILENCE | STDERR_SILENCE});
    await run(['gdbus', 'wait', '--session', '--timeout', '20', 'org.a11y.Bus']);
  });
  afterAll(() => bus.send_signal(15));
  beforeEach(() => {
    dir = tempDir();
    env = {GTK_A11Y: null, XDG_DATA_HOME: `${dir}/data`, XDG_CONFIG_HOME: `${dir}/config`};
  });
  afterEach(async () => {
    app?.force_exit();
    await ended();
  });

  const ended = () => new Promise((resolve) => (app ? app.wait_async(null, resolve) : resolve()));
  const activeTitle = () => xdotool('getactivewindow', 'getwindowname').catch(() => null);
  const titled = async (title) => (
    await until(async () => (await activeTitle()) === title, `the title ${title}`),
    sleep(200)
  );

  async function launch(args, title) {
    await parkPointer();
    app = start([NAMEIFY, ...args], {env});
    await titled(title);
  }

  const geometry = () => xdotool('getactivewindow', 'getwindowgeometry');
  // In steps, like a drag: the least size that current GTK allows follows the window's shape.
  const shrink = (width, height) =>
    until(async () => {
      await xdotool('getactivewindow', 'windowsize', width, height);
      await sleep(200);
      return (await geometry()).endsWith(`${width}x${height}`);
    }, 'the window to shrink');

  async function quit() {
    await press('ctrl+q');
    await ended();
    expect(app.get_successful()).toBe(true);
  }

  // The reading fails, or finds nothing, if a widget goes meanwhile.
  const tree = () =>
    until(async () => {
      const {status, stdout} = await run(['gjs', '-m', `${ROOT}/tests/support/accessible-tree.js`]);
      const all = status === 0 ? JSON.parse(stdout) : [];
      return all.some(({role}) => /BUTTON/.test(role)) && all;
    }, 'the accessible tree');
  const sees = (what) =>
    until(
      async () =>
        (await tree()).some(
          // Current GTK gives a status its text, but no name.
          ({role, name, text}) =>
            name?.startsWith(what) ||
            (role === 'STATUS_BAR' ? text?.startsWith(what) : text === what),
        ),
      what,
    );

  it('tidies a messy CSV, learns a spelling, and uses it after a restart', async () => {
    const file = `${dir}/members.csv`;
    const csv = (...rows) => windows1252(`Members 2026\r\nNo;Name;Note\r\n${rows.join('\r\n')}`);
    GLib.file_set_contents(
      file,
      csv('1;J\xdcRGEN M\xdcLLER;"PAID;\r\nLATE"', '2;"jon  doe";x', '', '3;BELL HOOKS', '4;=A1;'),
    );
    await launch([file], '• members.csv');

    await press('ctrl+2', 'Down', 'F2');
    await typeKeys('joHn doe\r');
    await sees('John Doe, was “jon  doe”');
    await press('Down', 'F2', 'ctrl+k');
    await typeKeys('bell hooks\r');
    await press('ctrl+d');
    await sees('Only this person');
    await until(async () => (await activeTitle()) !== '• members.csv', 'the dialog');
    await press('Return');
    // Its toast can be gone before a busy machine has read the window.
    await until(() => GLib.file_test(`${dir}/data/nameify/spellings.txt`, GLib.FileTest.EXISTS));
    await titled('• members.csv');
    await press('ctrl+s');
    await titled('members.csv');
    expect(GLib.file_get_contents(file)[1]).toEqual(
      csv('1;J\xfcrgen M\xfcller;"PAID;\r\nLATE"', '2;"John Doe";x', '', '3;bell hooks', '4;=A1;'),
    );
    await quit();

    await launch([], 'Nameify');
    await typeKeys('BELL HOOKS');
    await sees('bell hooks');
    expect((await run([NAMEIFY, 'format', 'Bell Hooks'], {env})).stdout).toBe('bell hooks\n');
  });

  it('gets a list of 2,000 members right in one key a question, and few more', async () => {
    const family = [
      'Macdonald',
      'MacKenzie',
      'Van Berg',
      'Deluca',
      'McBride',
      "O'Neil",
      'Lee',
      'Smith',
      'Jones',
    ];
    const given = ['Ann', 'Ian', 'José', 'Mary-Jane', 'Tom'];
    const cased = (text, i) => [text.toUpperCase(), text.toLowerCase(), text][(i % 7) % 3];
    const csv = (casing) =>
      `First name,Last name,Email,Country\r\n${Array.from({length: 2000}, (_, i) => `${casing(given[i % 5], i)},${casing(family[i % 9], i)},m${i}@example.org,UK\r\n`).join('')}`;
    const file = `${dir}/members.csv`;
    GLib.file_set_contents(file, csv(cased));
    const {stderr} = await run([NAMEIFY, 'clean', '--check', file], {env});
    const questions = Number(/(\d+) questions/.exec(stderr)[1]);
    await launch([file], '• members.csv');

    // Like someone who knows the members: read the buttons, and press the right one's number.
    const keys = [];
    const hit = (key) => (keys.push(key), press(key));
    for (const answered = new Set(); ;) {
      const next = await until(async () => {
        const all = await tree();
        if (all.some(({name}) => name === 'Ready to Save')) return 'done';
        const offers = all.map(({name}) => /^(\d): ([^.]+)/.exec(name ?? '')).filter(Boolean);
        return offers.find(([, , text]) => family.includes(text) && !answered.has(text));
      }, 'a question');
      if (next === 'done') break;
      answered.add(next[2]);
      await hit(next[1] === '1' ? 'Return' : next[1]);
    }
    await hit('ctrl+s');
    await titled('members.csv');
    expect(readFile(file) === csv((text) => text)).toBeTrue();
    expect([questions >= 3, keys.length]).toEqual([true, questions + 1]);
  });

  it("remembers answers and edits after a kill, and has nothing to ask of next month's export", async () => {
    const people = ['IAN MACDONALD', 'ann mackenzie', 'TOM DELUCA', 'amy macdonald'];
    const write = (name, names) =>
      GLib.file_set_contents(
        `${dir}/${name}`,
        `Name,Id\n${names.map((one) => `${one},1\n`).join('')}`,
      );
    write('may.csv', [...people, 'BOB RAY']);
    await launch([`${dir}/may.csv`], '• may.csv');
    await press('2', '2', '2', 'ctrl+l');
    await typeKeys('cy young\r');
    await until(
      async () =>
        (await run(['grep', '-rq', '--include=*_*.jsonl', 'cy young', `${dir}/data`])).status === 0,
    );
    await until(
      async () =>
        (
          await run([
            'grep',
            '-ci',
            'macdonald\\|mackenzie\\|luca',
            `${dir}/data/nameify/answers.jsonl`,
          ])
        ).stdout === '4\n',
    );
    app.force_exit();
    await ended();

    app = start([NAMEIFY], {env});
    await titled('Restore Unsaved Work?');
    await press('Return');
    await titled('• may.csv');
    await press('ctrl+s');
    await titled('may.csv');
    const may = readFile(`${dir}/may.csv`).split('\n');
    expect(may.slice(5)).toEqual(['Bob Ray,1', 'Cy Young,', '']);
    await quit();

    write('june.csv', ['EVE LEE', ...people.map((one) => one.toUpperCase())]);
    await launch([`${dir}/june.csv`], '• june.csv');
    // With a question open, this would not save but ask.
    await press('ctrl+s');
    await titled('june.csv');
    expect(readFile(`${dir}/june.csv`).split('\n').slice(2, 6)).toEqual(may.slice(1, 5));
  });

  it('asks the desktop to hold up a logout for as long as there is unsaved work', async () => {
    const calls = [];
    const session = Gio.DBusExportedObject.wrapJSObject(SESSION_MANAGER, {
      Inhibit: (_app, _window, reason, flags) => (calls.push([reason, flags]), 7),
      Uninhibit: (cookie) => calls.push(cookie),
    });
    session.export(Gio.DBus.session, '/org/gnome/SessionManager');
    let owner;
    await new Promise(
      (resolve) =>
        (owner = Gio.DBus.session.own_name('org.gnome.SessionManager', 0, resolve, null)),
    );
    try {
      GLib.file_set_contents(`${dir}/a.txt`, 'ANN LEE\nBOB RAY\n');
      await launch([`${dir}/a.txt`], '• a.txt');
      expect(calls).toEqual([]);
      await press('Delete', 'ctrl+s');
      await until(() => calls.length === 2);
      expect(calls).toEqual([['There is unsaved work', LOGOUT], 7]);
    } finally {
      Gio.DBus.session.unown_name(owner);
      session.unexport();
    }
  });

  it('keeps its language and size, without being installed', async () => {
    await launch([], 'Nameify');
    await shrink(360, 500);
    await sees('Language of the names');
    await press('Tab', 'Tab', 'space');
    await sleep(1000);
    await press('Down', 'Down', 'Down', 'Return');
    await sleep(300);
    await quit();
    const stored = `${dir}/config/glib-2.0/settings/keyfile`;
    const settings = readFile(stored);
    // Afrikaans or Arabic: versions of GTK differ in where the focus starts.
    expect(settings).toMatch(/^language='a[fr]'$/m);
    GLib.file_set_contents(stored, settings.replace(/^language=.*/m, "language='tr'"));

    await launch([], 'Nameify');
    await typeKeys('ismail');
    await sees('İsmail');
    expect(await geometry()).toMatch(/: 3[67]\dx5[01]\d/);
  });

  const places = {
    'the questions': [[], '1 person'],
    'the field, and remembering': [['ctrl+l', 'a', '4', 'ctrl+d'], 'Everyone of this name'],
    'the start page': [['ctrl+n'], 'Get the capitals'],
    Preferences: [['ctrl+comma'], 'Your Spellings'],
    'Columns and Format': [['ctrl+i'], 'Country Column'],
    'the shortcuts': [['ctrl+question'], 'Take Our Guess'],
    'the summary': [['1'], 'Ready to Save'],
    'the table': [['ctrl+2', 'F2'], 'Line 2 ·'],
  };
  for (const [place, [keys, sign]] of Object.entries(places)) {
    it(`names every control of ${place} for a screen reader`, async () => {
      GLib.file_set_contents(`${dir}/a.csv`, 'Id,Name\n1,IAN MACDONALD\n2,=A1\n');
      await launch([`${dir}/a.csv`], '• a.csv');
      for (const key of keys) await press(key).then(() => sleep(200));
      await sees(sign);
      const controls = (await tree()).filter(({role}) => CONTROLS.test(role));
      expect(controls.length).toBeGreaterThanOrEqual(15);
      expect(
        controls.flatMap(({role, name}, i) =>
          name && !/^(Gtk|Adw)/.test(name)
            ? []
            : [`${role} ${name} after ${controls[i - 1]?.name}`],
        ),
      ).toEqual([]);
    });
  }

  it("speaks the desktop's language, and takes it for the names", async () => {
    Object.assign(env, await inGerman());
    await launch([], 'Nameify');
    await sees('Sprache der Namen');
    await sees('Deutsch (System)');
    await typeKeys('ann\r');
    await titled('• Neue Liste');
    await sees('Ann, ');
    expect(await tree()).toContain(jasmine.objectContaining({name: 'Ann, vorher „ann“'}));
    await press('F1');
    await sees('Eine Liste berichtigen');
  });

  it('fits 360 pixels in German', async () => {
    Object.assign(env, await inGerman());
    GLib.file_set_contents(`${dir}/a.csv`, 'Id,Name\n1,IAN MACDONALD\n2,=A1\n');
    await launch([`${dir}/a.csv`], '• a.csv');
    await shrink(370, 640);
    for (const [keys, sign] of [
      [['ctrl+l'], 'Sprache der Namen'],
      [['ctrl+2', 'alt+3'], 'Besondere'],
      [['ctrl+1', '1'], 'Bereit zum Speichern'],
    ]) {
      await press(...keys);
      await sees(sign);
      const isMenu = ({name}) => name === 'Hauptmenü';
      const all = await until(() => tree().then((found) => found.some(isMenu) && found));
      const menu = all.find(isMenu);
      const close = all.filter(({role}) => /BUTTON/.test(role)).map(({right}) => right);
      expect([menu.right > 0, Math.max(...close) <= 370])
        .withContext(sign)
        .toEqual([true, true]);
    }
  });

  it('says so when there is no display', async () => {
    app = null;
    const {status, stderr} = await run([NAMEIFY], {env: {...env, DISPLAY: null}});
    expect([status, stderr]).toEqual([2, jasmine.stringMatching(/no display/)]);
  });
});
