import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {filesIn, modeOf} from '../../storage/helpers.js';
import {setClipboard} from '../../support/gtk.js';
import {ROOT, readFile, sleep, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually} from '../driver.js';

const LIST = 'Name,Id\nann lee,1\nbob ray,2\njohn smith,3\n';

describe('Unsaved work', () => {
  let app, folder;
  beforeEach(async () => {
    app = await new Driver().start();
    folder = `${app.dir}/unsaved`;
  });
  afterEach(() => app.stop());
  const stored = () => (GLib.file_test(folder, GLib.FileTest.EXISTS) ? filesIn(folder) : []);
  const records = () => stored().filter((name) => /^[^.].*jsonl$/.test(name));
  const keeps = (text) =>
    until(() => {
      const [name, other] = records();
      return name && !other && stored().length <= 2 && readFile(`${folder}/${name}`).includes(text);
    }, `${text} to be kept`);
  const reopen = (name = 'a.csv') => app.window.open(Gio.File.new_for_path(`${app.dir}/${name}`));
  async function respond(label) {
    await app.click(label, await app.dialog());
    await app.active();
  }

  /** Removes Ann Lee, and leaves the work behind. */
  async function abandonRemoval() {
    const path = await app.open('a.csv', LIST);
    await press('Delete');
    await keeps('"isRemoved":true');
    await app.restart();
    return path;
  }

  it('comes back with its file, with edits, removed and added rows', async () => {
    const path = await app.open('a.csv', LIST);
    await press('Delete');
    await eventually(() => app.names(), ['Bob Ray', 'John Smith']);
    await press('F2');
    await typeKeys('rob ray\r');
    await press('ctrl+l');
    await typeKeys('cy young\r');
    await keeps('cy young');
    expect([modeOf(folder), modeOf(`${folder}/${records()[0]}`)]).toEqual([0o700, 0o600]);
    await app.restart();
    // A new date is no change.
    app.file('a.csv', LIST);
    reopen();
    await respond('Restore');
    await eventually(() => app.names(), ['Rob Ray', 'John Smith', 'Cy Young']);
    await press('ctrl+s');
    await app.saves(path, 'Name,Id\nRob Ray,2\nJohn Smith,3\nCy Young,\n');
    await eventually(stored, []);
  });

  it('is offered at the start, each list in a window of its own', async () => {
    await abandonRemoval();
    await typeKeys('cy young\r');
    await until(() => records().length === 2);
    await app.restart();
    app.window.offerUnsavedWork([]);
    await app.click('Restore', await app.dialog());
    await eventually(() => app.names(), ['Cy Young']);
    await app.click('Restore', await app.dialog());
    await eventually(() => app.others().map(({title}) => title), ['• a.csv']);
    expect(app.window.title).toBe('• New List');
  });

  it('is only mentioned to someone who starts the app with another file', async () => {
    await abandonRemoval();
    await app.open('b.txt', 'Amy Lee\n');
    app.window.offerUnsavedWork([app.file('b.txt', 'Amy Lee\n')]);
    await app.sees('unsaved work on another list');
    expect(app.dialogs()).toEqual([]);
    await app.click('Show');
    await app.click('Restore', await app.dialog());
    await eventually(() => app.others().map(({title}) => title), ['• a.csv']);
  });

  it('comes back if it was pasted', async () => {
    setClipboard('Name\tId\nann lee\t1\n');
    await press('ctrl+v');
    await keeps('pasted');
    await app.restart();
    app.window.offerUnsavedWork([]);
    await respond('Restore');
    await eventually(() => app.rows(), [['Ann Lee', '1']]);
  });

  it('comes back if it was done after a save that moved the rows', async () => {
    const path = await app.open('a.csv', LIST);
    await press('Delete', 'ctrl+s');
    await app.saves(path, 'Name,Id\nBob Ray,2\nJohn Smith,3\n');
    await eventually(stored, []);
    await press('Delete');
    await keeps('"at":2');
    await app.restart();
    reopen();
    await respond('Restore');
    await eventually(() => app.names(), ['John Smith']);
    await press('ctrl+s');
    await app.saves(path, 'Name,Id\nJohn Smith,3\n');
  });

  it('is not offered if the file has changed, and the window says so', async () => {
    await abandonRemoval();
    await app.open('a.csv', LIST.replace('ann', 'amy'));
    await app.sees('since the file has changed');
    expect([app.names()[0], app.dialogs(), stored()]).toEqual(['Amy Lee', [], []]);
  });

  it('waits for a file that cannot be reached, and after Not Now, until it is discarded', async () => {
    GLib.unlink(await abandonRemoval());
    app.window.offerUnsavedWork([]);
    await sleep(500);
    expect([app.dialogs(), records().length]).toEqual([[], 1]);
    app.window.open(app.file('a.csv', LIST));
    await respond('Not Now');
    await eventually(() => app.names().length, 3);
    reopen();
    await respond('Discard');
    await eventually(stored, []);
  });

  it('is not offered while its window is open, and goes when the user lets it go', async () => {
    await typeKeys('ann\r');
    await keeps('ann');
    app.window.offerUnsavedWork([]);
    await sleep(500);
    expect(app.dialogs()).toEqual([]);
    await press('ctrl+w');
    await app.click('Discard', await app.dialog());
    await until(() => !app.window.visible);
    expect(stored()).toEqual([]);
  });

  it('is reported if it is damaged, and left as it is', async () => {
    await abandonRemoval();
    const path = `${folder}/${records()[0]}`;
    const damaged = readFile(path).replace('"rows":[', '"rows":[7,');
    GLib.file_set_contents(path, damaged);
    app.window.offerUnsavedWork([]);
    expect((await app.dialog()).body).toContain(path);
    await respond('Keep the File');
    await typeKeys('ann\r');
    await until(() => records().length === 2);
    expect(readFile(path)).toBe(damaged);
  });

  it('leaves the disk when remembering is turned off', async () => {
    await abandonRemoval();
    await typeKeys('ann\r');
    await until(() => records().length === 2);
    app.userRules.chooseRemembers(false);
    await eventually(stored, []);
  });

  it('is read in the first version of its format', async () => {
    const file = app.file('a.csv', 'Name;Boat\nann lee;DE WIT\nbob ray;ROY\n');
    GLib.mkdir_with_parents(folder, 0o700);
    const fixture = readFile(`${ROOT}/tests/app/files/unsaved-work-1.jsonl`);
    app.file('unsaved/0-0-0_a.jsonl', fixture.replaceAll('file:///a.csv', file.get_uri()));
    reopen();
    await respond('Restore');
    await eventually(
      () => app.rows(),
      [
        ['ann LEE', 'de Wit'],
        ['Cy Young', ''],
      ],
    );
  });
});
