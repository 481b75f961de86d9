import Gtk from 'gi://Gtk?version=4.0';
import {readFile, sleep, until} from '../../support/process.js';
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
  const sidebar = () =>
    app.rows(
      find(app.window, Gtk.ListView).find((view) => view.has_css_class('navigation-sidebar')),
    );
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

  it('stop a run of Enter short of saving', async () => {
    const path = await app.open('a.csv', TABLE);
    await asks(MAC);
    await press(...Array(8).fill('Return'));
    await app.sees('Ready to Save');
    await press('Return', 'space', 'Return');
    await sleep(400);
    expect([readFile(path), labelsIn(app.window).includes('Ready to Save')]).toEqual([TABLE, true]);
    await press('Tab', 'Return');
    await app.sees('All Saved');
  });

  it('name the columns that change and those that are left, before saving', async () => {
    await app.open('a.csv', TABLE);
    await press('Return', 'Return');
    await app.sees('Ready to Save');
    const labels = labelsIn(app.window);
    const at = labels.indexOf('Columns That Change');
    expect(labels.slice(at + 1, at + 4)).toEqual([
      'Last',
      'Columns That Are Left as They Are',
      'First and Town',
    ]);
  });

  it('show how the rest of the list writes the name', async () => {
    await app.open('a.csv', table('Macdonald', 'MACDONALD', 'Macdonald', 'Lee'));
    await asks(MAC);
    expect(labelsIn(app.window).join()).toContain('2 others in this list write Macdonald.');
  });

  it('stay in the sidebar with their answer, which can be changed there', async () => {
    const path = await app.open('a.csv', TABLE);
    await asks(MAC);
    const [one, other] = [keyOf('Macdonald'), keyOf('MacDonald')];
    await press(one, 'Return');
    await app.sees('Ready to Save');
    await eventually(() => sidebar()[0], ['Macdonald']);
    await press('alt+Left', 'alt+Left');
    await asks(MAC);
    await press(other);
    await eventually(() => sidebar()[0], ['MacDonald']);
    await eventually(
      () => app.people().map(([name]) => name),
      ['Ian MacDonald', 'Flora MacDonald'],
    );
    // Enter keeps the answer, and leads on.
    await press('Return');
    await app.sees('Ready to Save');
    await press('ctrl+s');
    await app.saves(path, table('van Berg', 'MacDonald', 'MacDonald', 'n/a'));
  });

  it('keep an answer at once for the people who were asked about, until it is undone', async () => {
    const kept = () =>
      app.userRules.answers
        .search('', 9)
        .map(({name}) => name)
        .sort();
    await app.open('a.csv', TABLE);
    await asks(MAC);
    await press(keyOf('Macdonald'));
    await eventually(kept, ['Flora Macdonald', 'Ian Macdonald']);
    await press('ctrl+z');
    await eventually(kept, []);
    await asks(MAC);
    await press('ctrl+shift+z');
    await eventually(kept, ['Flora Macdonald', 'Ian Macdonald']);
  });

  it('ask once about a convention, and about one person with their own spellings', async () => {
    const path = await app.open('a.csv', table('VAN BERG', 'VAN DAM', 'DA SILVA', 'Lee'));
    await app.sees('Write van and da in lower case?');
    await app.sees('3 people');
    await app.click('Answer for This Person');
    await app.sees('Van Berg');
    await until(() => app.window.get_focus()?.get_ancestor(Gtk.Popover.$gtype), 'the menu');
    await press('Return');
    await app.sees('2 people');
    await press('ctrl+1', '2');
    await app.sees('Ready to Save');
    await press('ctrl+s');
    await app.saves(path, table('van Berg', 'Van Dam', 'Da Silva', 'Lee'));
  });

  it('start with a column that may hold people, which one key takes and Undo leaves', async () => {
    const text = 'First name,Last name,Zq\nann,lee,VICTORIA\njohn,macdonald,ZORBA\n';
    const path = await app.open('a.csv', text);
    await app.sees('Are these people?');
    await press('2');
    await asks(MAC);
    await press('ctrl+z');
    await app.sees('0 of 2 answered');
    await app.sees('Are these people?');
    await press('2', 'Return');
    await app.sees('Ready to Save');
    await press('ctrl+s');
    await app.sees('All Saved');
    expect(readFile(path)).toMatch(/Ann,Lee,Victoria\nJohn,Mac.onald,Zorba/);
  });

  it('fit a small window, with room for a person, however many choices they have', async () => {
    await app.open('a.csv', 'Name,Id\nAnn Lee,1\nJohn Paul and Mary Ann Smith,2\n');
    await app.window.workspace.commands.setNewColumns([{kind: 'family', header: 'Family'}]);
    await press('ctrl+1');
    await app.sees('What is the family name');
    await app.resize(360);
    const people = find(app.window, Gtk.ListView).find((view) => view.has_css_class('people'));
    const [, , bottom] = people.translate_coordinates(app.window, 0, 40);
    expect(bottom).toBeLessThan(app.window.get_height());
    expect(app.window.get_height()).toBeLessThanOrEqual(640);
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
