import Gtk from 'gi://Gtk?version=4.0';
import {readFile, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

const table = (...lasts) =>
  `First,Last,Town\n${['Ann', 'Ian', 'Flora', 'Acme'].map((first, i) => `${first},${lasts[i]},${['Hull', 'Perth', 'Oban', ''][i]}\n`).join('')}`;
const TABLE = table('VAN BERG', 'MACDONALD', 'macdonald', 'n/a');

describe("The window's questions", () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const asks = (pattern) =>
    until(() => labelsIn(app.window).some((text) => pattern.test(text)), String(pattern));
  const MAC = /^Mac.onald or Mac.onald\?$/;
  const VAN = /^.an Berg or .an Berg\?$/;
  /** The key for a spelling of the question on show. */
  const keyOf = (spelling) =>
    find(app.window, Gtk.Button)
      .map(labelsIn)
      .find((texts) => texts[1] === spelling)[0];

  it('come most people first, with the people and their other cells', async () => {
    await app.open('a.csv', TABLE);
    await asks(MAC);
    expect(labelsIn(app.window)).toEqual(jasmine.arrayContaining(['2 people', '0 of 2 answered']));
    await eventually(
      () => app.people().map(([, details]) => details),
      ['Perth · was “Ian MACDONALD” · Line 3', 'Oban · was “Flora macdonald” · Line 4'],
    );
  });

  it('take one key each, then say what will change, and save', async () => {
    const path = await app.open('a.csv', TABLE);
    await asks(MAC);
    await press(keyOf('Macdonald'));
    await asks(VAN);
    await press(keyOf('Van Berg'));
    await app.sees('3 of 4 rows will change.');
    await press('ctrl+s');
    await app.saves(path, table('Van Berg', 'Macdonald', 'Macdonald', 'n/a'));
    await app.sees('All Saved');
  });

  it('are answered for one person apart, or with a typed spelling', async () => {
    const path = await app.open('a.csv', TABLE);
    await asks(MAC);
    const key = keyOf('Macdonald');
    find(app.window, Gtk.ListView)
      .find((view) => view.has_css_class('people'))
      .grab_focus();
    await press(key);
    await eventually(() => app.people().length, 1);
    await press('F2');
    await until(() => app.window.get_focus() instanceof Gtk.Text, 'the cell to open');
    await press('Escape', 'ctrl+1', 'F2');
    await typeKeys('Mac Donald\r');
    await asks(VAN);
    await press('ctrl+s');
    await app.click('Leave for Later', await app.dialog());
    await app.saves(path, table('VAN BERG', 'Macdonald', 'Mac Donald', 'n/a'));
  });

  it("are answered for one person from their row's menu", async () => {
    await app.open('a.csv', TABLE);
    await app.click('Answer for This Person');
    await app.sees('Only for This Person');
    await press('Return');
    await eventually(() => app.people().map(([name]) => name.split(' ')[0]), ['Flora']);
  });

  it('come back when the answer is undone, with the spelling that it stored', async () => {
    await app.open('a.csv', TABLE);
    await asks(MAC);
    await press('ctrl+d', keyOf('Macdonald'));
    await eventually(() => app.userRules.store.read(), ['Macdonald']);
    await asks(VAN);
    await press('ctrl+z');
    await asks(MAC);
    expect(app.userRules.store.read()).toEqual([]);
    await app.sees('2 people');
  });

  it('are not decided by saving, unless the user says so', async () => {
    const path = await app.open('a.csv', TABLE.replace('Ann', 'ANN'));
    await press('ctrl+s');
    await app.click('Cancel', await app.dialog());
    expect(readFile(path)).toContain('ANN');
    await app.active();
    await press('ctrl+s');
    expect((await app.dialog()).heading).toBe('2 Questions Are Open');
    await press('Return');
    await app.saves(path, TABLE);
    await app.active();
    await press('ctrl+s');
    await app.click('Use the Guesses', await app.dialog());
    await until(() => !/MACDONALD|macdonald|BERG/.test(readFile(path)));
    await app.sees('All Saved');
  });

  it('list what was left alone, which needs no answer', async () => {
    await app.open('a.csv', TABLE);
    await asks(MAC);
    await press('alt+Left');
    await app.sees('Needs no answer');
    await eventually(() => app.people(), [['Acme n/a', 'Line 5']]);
    await press('1', 'alt+Right');
    await asks(MAC);
    await app.sees('0 of 2 answered');
  });

  it('give way to the reason if no column holds names', async () => {
    await app.open('a.csv', 'SKU,Name\nA1,usb cable\n');
    await app.sees('do not look like people');
    await app.click('Choose Columns…');
    expect(labelsIn(await app.dialog(Gtk.Window))).toContain('SKU');
  });
});
