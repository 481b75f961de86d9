import Gtk from 'gi://Gtk?version=4.0';
import {NameRow} from '../../../src/app/table/name-row.js';
import {readClipboard, setClipboard} from '../../support/gtk.js';
import {sleep, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

const TABLE = 'Id,First name,Last name,City\n1,JAN,DOE,OSLO\n2,Ann,=1+1,ROME\n';

describe("The window's list", () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const lists = (...names) => eventually(() => app.names(), names);

  it('shows before and after, with the changed letters underlined', async () => {
    await typeKeys('joHn Doe\r');
    await eventually(() => app.rows(), [['John Doe', 'joHn Doe · Added']]);
    const [after] = find(find(app.window, NameRow)[0], Gtk.Inscription);
    expect(after.attributes.to_string().match(/\d+ \d+(?= underline)/g)).toEqual(['0 1', '2 3']);
    expect(app.window.field.entry.text).toBe('');
  });

  it('is filled by pasted lines, and more are added in one step', async () => {
    setClipboard('ann lee\r\nBOB RAY\r\n');
    await press('ctrl+v');
    await lists('Ann Lee', 'Bob Ray');
    setClipboard('cy young\ndi roe');
    await press('F6', 'ctrl+v');
    await lists('Ann Lee', 'Bob Ray', 'Cy Young', 'Di Roe');
    expect(app.window.field.entry.text).toBe('');
    await press('ctrl+z');
    await lists('Ann Lee', 'Bob Ray');
  });

  it('finds the name columns, and filters', async () => {
    await app.open('a.csv', TABLE);
    await lists('Jan', 'Doe', 'Ann', '=1+1');
    await press('alt+2');
    await lists('Jan', 'Doe');
    await press('alt+3');
    await eventually(
      () => app.rows(),
      [['=1+1', 'Unchanged · Line 3 · Last name', '⚠ Left as it is: a formula, not a name.']],
    );
  });

  it('takes other columns', async () => {
    await app.open('a.csv', TABLE);
    await app.click('Name Columns');
    const dialog = await app.dialog();
    find(dialog, Gtk.CheckButton).forEach((check, i) => (check.active = i === 3));
    await app.click('Apply', dialog);
    await lists('Oslo', 'Rome');
  });

  it('asks for the columns when none holds names', async () => {
    await app.open('a.csv', 'Id,Sum\n1,2\n');
    expect(labelsIn(app.window)).toContain('No Name Column');
    await app.click('Choose Columns…');
    expect(labelsIn(await app.dialog())).toContain('Sum');
  });

  it('is edited, reverted, switched and thinned by keyboard, and all of it is undone', async () => {
    await app.open('a.txt', 'ANN LEE\nBOB RAY\nIAN MACDONALD\n');
    const start = app.names();
    const other = 'Ian Macdonald';
    await press('F6', 'Return');
    await app.dialog();
    await typeKeys('anne leigh\r');
    await lists('Anne Leigh', 'Bob Ray', start[2]);
    await app.active();
    await press('Down', 'ctrl+r');
    await lists('Anne Leigh', 'BOB RAY', start[2]);
    await press('Delete');
    await lists('Anne Leigh', start[2]);
    await press('ctrl+t');
    await lists('Anne Leigh', other);
    await press('ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+z');
    await lists(...start);
    await press('ctrl+shift+z');
    await lists('Anne Leigh', 'Bob Ray', start[2]);
  });

  it('switches a spelling in one click, which settles the doubt', async () => {
    await app.open('a.txt', 'IAN MACDONALD\nANN LEE\n');
    await press('alt+3');
    await until(() => app.rows().length === 1);
    const other = app.rows()[0].at(-1);
    await app.click(other);
    await lists();
    await press('alt+1');
    await lists(other, 'Ann Lee');
  });

  it('is worked through by one key, and then hands the focus to the field', async () => {
    await app.open('a.txt', 'IAN MACDONALD\n'.repeat(12));
    await press('alt+3');
    await until(() => app.rows().length === 12);
    await press('F6');
    for (let left = 11; left >= 0; left--) {
      await press('ctrl+t');
      await eventually(() => app.rows().length, left);
    }
    await typeKeys('ann');
    await eventually(() => app.window.field.entry.text, 'Ann');
  });

  it("works a row's menu", async () => {
    await app.open('a.txt', 'ANN LEE\nBOB RAY\n');
    await press('F6', 'Down', 'Menu');
    await until(() => labelsIn(app.window).includes('Remove Row'));
    await sleep(200);
    await press('Up', 'Return');
    await lists('Ann Lee');
    await app.click('Undo');
    await lists('Ann Lee', 'Bob Ray');
  });

  it('opens a name for editing exactly as it is, and teaches from there', async () => {
    await app.open('a.txt', 'Ann Lee\nX Æ A-12\n');
    await press('F6', 'Down', 'F2');
    expect(find(await app.dialog(), Gtk.Entry)[0].text).toBe('X Æ A-12');
    await typeKeys('bell hooks');
    await press('ctrl+d');
    await lists('Ann Lee', 'bell hooks');
    await eventually(() => app.userRules.store.read(), ['bell hooks']);
  });

  it('copies all names for a spreadsheet, with no live formula', async () => {
    await app.open('a.csv', TABLE);
    await press('ctrl+shift+a');
    await until(() => labelsIn(app.window).includes('4 names copied'));
    expect(await readClipboard()).toBe("Jan\tDoe\nAnn\t'=1+1\n");
  });

  it('shows markup in a name or a file name as text', async () => {
    await app.open('<i>&.txt', 'Ann Lee\n<b>x</b> & y\n');
    await press('ctrl+s');
    await until(() => labelsIn(app.window).includes('Saved “<i>&.txt”'));
    expect(app.names()).toEqual(['Ann Lee', '<b>x</b> & y']);
  });

  it('recycles its rows, and reaches the end of a long list', async () => {
    await app.open('a.txt', `${'ann lee\n'.repeat(5000)}zoe ray\n`);
    await until(() => find(app.window, Gtk.ListView)[0].model.get_n_items() === 5001);
    await press('F6', 'End');
    await until(() => app.names().at(-1) === 'Zoe Ray');
    expect(app.rows().length).toBeLessThan(500);
    await press('F6', 'ctrl+r');
    await eventually(() => app.names()[0], 'ann lee');
  });
});
