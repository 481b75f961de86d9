import Gtk from 'gi://Gtk?version=4.0';
import {readClipboard, setClipboard} from '../../support/gtk.js';
import {readFile, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

const TABLE = 'Id,First name,Last name,City\n1,JAN,MCBRIDE,KÖLN\n2,Ann,=1+1,ROME\n3,bob,ray,OSLO\n';
const [JAN, ANN, BOB] = [
  ['1', 'Jan', 'McBride', 'KÖLN'],
  ['2', 'Ann', '=1+1', 'ROME'],
  ['3', 'Bob', 'Ray', 'OSLO'],
];

describe("The window's table", () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const shows = (...rows) => eventually(() => app.rows(), rows);
  const lists = (...names) => eventually(() => app.names(), names);
  const editor = () =>
    until(() => find(find(app.window, Gtk.ColumnView)[0], Gtk.Entry)[0], 'an entry');

  async function open(content = TABLE, name = 'a.csv') {
    const path = await app.open(name, content);
    await press('ctrl+2');
    await until(() => app.rows().length > 0, 'rows');
    return path;
  }

  it('has a row for each person, marks only unusual letters, and has the old text at hand', async () => {
    await open();
    await shows(JAN, ANN, BOB);
    const marks = find(app.window, Gtk.Inscription).filter(({attributes}) =>
      /underline/.test(attributes?.to_string() ?? ''),
    );
    // Two marks of direction come first, of three bytes each.
    expect(
      marks.map(({attributes}) => attributes.to_string().match(/\d+ \d+(?= underline)/g)),
    ).toEqual([['8 9']]);
    await press('Right');
    await app.sees('Line 2 · was “MCBRIDE”');
    await press('Down');
    await app.sees('Left as it is: a formula');
  });

  it('has a row with a subtitle at 360 pixels, where all its name cells are edited', async () => {
    await open();
    await app.resize(360);
    await shows(['Jan McBride', '1 · KÖLN'], ['Ann =1+1', '2 · ROME'], ['Bob Ray', '3 · OSLO']);
    expect(app.window.content.get_first_child().get_width()).toBeLessThanOrEqual(360);
    await press('F6', 'Return');
    await editor();
    await typeKeys('jana\tmcbain\r');
    await lists('Jana McBain', 'Ann =1+1', 'Bob Ray');
  });

  it('starts a right-to-left name at the same edge as the others', async () => {
    await open('Name\nדוד לוי\n');
    expect(find(app.window, Gtk.Inscription).map(({text}) => text)).toEqual([
      '\u200e\u2068דוד לוי\u2069',
    ]);
  });

  it('is searched as one types, whatever the case and accents', async () => {
    await open();
    await press('ctrl+f');
    await typeKeys('koln');
    await shows(JAN);
    await typeKeys('x');
    await app.sees('No Results');
    await press('Escape');
    await shows(JAN, ANN, BOB);
  });

  it('is filtered', async () => {
    await open();
    await press('Down', 'Down', 'ctrl+r', 'alt+4');
    await shows(['3', 'bob', 'Ray', 'OSLO']);
    await press('alt+3');
    await shows(JAN);
    await press('ctrl+z', 'alt+2');
    await shows(JAN, BOB);
  });

  it('is edited in place, in the live entry, and all of it is undone', async () => {
    const path = await open();
    await press('F2');
    expect((await editor()).text).toBe('Jan');
    await typeKeys("joHn\to'neil\r");
    await shows(['1', 'John', "O'Neil", 'KÖLN'], ANN, BOB);
    await press('Down', 'Return');
    await editor();
    await typeKeys('no');
    await press('Escape', 'Delete');
    await app.sees('Whole row of “Ann =1+1” removed');
    await press('ctrl+s');
    await app.saves(path, "Id,First name,Last name,City\n1,John,O'Neil,KÖLN\n3,Bob,Ray,OSLO\n");
    // The save is a step too.
    await press('ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+z');
    await shows(JAN, ANN, BOB);
    await press('ctrl+shift+z');
    await shows(['1', 'John', 'McBride', 'KÖLN'], ANN, BOB);
  });

  it('opens any name for editing exactly, takes any on request, and saves an edit under way', async () => {
    const path = await open('Ann Lee\nX Æ A-12\n', 'a.txt');
    await press('Down', 'F2');
    expect((await editor()).text).toBe('X Æ A-12');
    await typeKeys('r2');
    await app.sees('“2” is unusual in a name');
    await press('ctrl+k', '2', 'ctrl+s');
    await app.saves(path, 'Ann Lee\nr2\n');
  });

  it('keeps the line break in a cell that is opened and left, or edited', async () => {
    const path = await open('Name,Id\n"ANN LEE\nBOB RAY",1\nTom Kay,2\n');
    await press('F2');
    await editor();
    await press('ctrl+s');
    await app.saves(path, 'Name,Id\n"Ann Lee\nBob Ray",1\nTom Kay,2\n');
    await press('F2');
    await editor();
    await press('End', 's', 'ctrl+s');
    await app.saves(path, 'Name,Id\n"Ann Lee\nBob Rays",1\nTom Kay,2\n');
  });

  it("works a row's menu, and its toast goes when the step is undone", async () => {
    await open();
    await press('Down', 'Menu');
    await app.sees('Remove Row');
    const focus = () => app.window.get_focus();
    await until(() => focus()?.get_ancestor(Gtk.Popover.$gtype), 'the menu to get the keyboard');
    await press('m');
    await shows(JAN, BOB);
    await app.sees('removed');
    await press('ctrl+z');
    await shows(JAN, ANN, BOB);
    await until(() => !labelsIn(app.window).includes('Undo'), 'the toast to go');
  });

  it('remembers the row that was just switched, for whom the user says, as a step to undo', async () => {
    await open('First,Last\nIan,MacDonald\nTom,McBride\nFlora,MACDONALD\n');
    const spellings = () => app.userRules.store.read();
    await press('Right', 'ctrl+t', 'alt+3', 'alt+4');
    await shows(['Ian', 'Macdonald']);
    for (const [option, stored] of ['Ian Macdonald', 'Macdonald'].entries()) {
      await press('ctrl+d');
      const dialog = await app.dialog();
      expect(labelsIn(dialog)).toEqual(
        jasmine.arrayContaining(['Only this person', 'Everyone of this name']),
      );
      find(dialog, Gtk.CheckButton)[option].active = true;
      await press('Return');
      await eventually(spellings, [stored]);
      await app.active();
      await press('ctrl+z');
      await eventually(spellings, []);
      await shows(['Ian', 'Macdonald']);
    }
  });

  it('keeps a row that an edit takes out of the filter, so that the next key means that row', async () => {
    await open('Name\nANN MCBRIDE\nTOM MCBAIN\n');
    await press('alt+3', 'ctrl+r');
    await lists('ANN MCBRIDE', 'Tom McBain');
  });

  it('takes a name from the Add Name field, and reviews pasted lines like any others', async () => {
    await open();
    expect(app.window.field.get_mapped()).toBeFalse();
    await app.click('Add Name');
    await typeKeys('cy young\r');
    await shows(JAN, ANN, BOB, ['', 'Cy', 'Young', '']);
    setClipboard('DI ROE\r\nIAN MACDONALD\r\n');
    await press('Escape', 'ctrl+v');
    await until(() => app.rows().length === 6);
    await app.sees('Added · was “IAN”');
    expect(app.rows()[5][2]).toMatch(/^Mac.onald \?$/);
    await press('ctrl+z');
    await eventually(() => app.rows().length, 4);
  });

  it('shows one section at a time, and searches them all', async () => {
    await open('Name,Id\nann lee,1\n\nId,Name\n2,john doe\n');
    await shows(['Ann Lee', '1']);
    await typeKeys('doe');
    await shows(['2', 'John Doe']);
  });

  it('copies all names for a spreadsheet, with no live formula', async () => {
    await open();
    await press('ctrl+shift+a');
    await app.sees('3 rows copied');
    expect(await readClipboard()).toBe("Jan\tMcBride\nAnn\t'=1+1\nBob\tRay\n");
  });

  it('shows markup in a name or a file name as text', async () => {
    await open('Name,<b>&\nAnn Lee,<i>\n<b>x</b> & y,&amp;\n', '<i>&.csv');
    await press('ctrl+s');
    await app.sees('Saved “<i>&.csv”');
    await shows(['Ann Lee', '<i>'], ['<b>x</b> & y', '&amp;']);
  });

  it('shows each search from its first row, wherever the last one stood, and edits that row', async () => {
    const rows = Array.from(
      {length: 900},
      (_, i) => `${i},${['ann lee', 'bob ray', 'cy young'][i % 3]}`,
    );
    const path = await open(`Id,Name\n${rows.join('\n')}`);
    const count = () => find(app.window, Gtk.ColumnView)[0].model.get_n_items();
    const starts = (...first) => eventually(() => app.rows().slice(0, 2), first);
    await eventually(count, 900);
    await press('End', 'ctrl+f');
    await typeKeys('ray');
    await starts(['1', 'Bob Ray'], ['4', 'Bob Ray']);
    await eventually(count, 300);
    await press('Down', 'End');
    await eventually(() => app.rows().at(-1), ['898', 'Bob Ray']);
    await press('ctrl+f');
    await typeKeys('young');
    await starts(['2', 'Cy Young'], ['5', 'Cy Young']);
    await press('Down', 'Down', 'F2');
    await editor();
    await typeKeys('di young\r');
    await press('ctrl+s');
    await eventually(() => readFile(path).match(/.*Di Young/g), ['5,Di Young']);
  });

  it('recycles its rows, and reaches the end of a long list', async () => {
    await open(`${'ann lee\n'.repeat(5000)}zoe ray\n`, 'a.txt');
    await until(() => find(app.window, Gtk.ColumnView)[0].model.get_n_items() === 5001);
    await press('End');
    await until(() => app.names().at(-1) === 'Zoe Ray');
    await press('ctrl+r');
    await eventually(() => app.names().at(-1), 'zoe ray');
  });
});
