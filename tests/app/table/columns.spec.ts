import Gtk from 'gi://Gtk?version=4.0';
import {sleep, until} from '../../support/process.js';
import {press, typeKeys, xdotool} from '../../support/xdotool.js';
import {Driver, eventually, find} from '../driver.js';

const TABLE = 'Name,Town\nZOE ABEL,PERTH\nAnn Young,OBAN\nbob lee,HULL\n';

describe("The table's columns and order", () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const shows = (...rows) => eventually(() => app.rows(), rows);
  const lists = (...names) => eventually(() => app.names(), names);
  const view = () => find(app.window, Gtk.ColumnView)[0];
  const isEditing = () => find(view(), Gtk.Entry).length > 0;

  async function open(content = TABLE, name = 'a.csv') {
    const path = await app.open(name, content);
    await press('ctrl+2');
    await until(() => app.rows().length > 0, 'rows');
    return path;
  }

  /** Clicks with the real pointer on the widget in the table that shows a text. */
  async function clickOn(text, times = 1) {
    await sleep(200);
    const widget = [...find(view(), Gtk.Label), ...find(view(), Gtk.Inscription)].find((one) =>
      (one.label ?? one.text).includes(text),
    );
    const [, x, y] = widget.translate_coordinates(app.window, 10, 8);
    const [left, top] = app.window.get_surface_transform();
    const id = await xdotool('getactivewindow');
    await xdotool('mousemove', '--window', id, Math.round(x + left), Math.round(y + top));
    await xdotool('click', '--repeat', times, '--delay', 50, 1);
  }

  async function pick(item) {
    const label = await until(
      () => find(app.window, Gtk.Label).find((one) => one.get_text() === item),
      item,
    );
    let button = label;
    while (button.get_css_name() !== 'modelbutton') button = button.get_parent();
    button.activate();
    await until(() => find(app.window, Gtk.Popover).length === 0, 'the menu to close');
    await app.active();
  }

  async function option(item) {
    find(app.window, Gtk.MenuButton)
      .find(({tooltip_text}) => tooltip_text === 'Order and Old Values')
      .popup();
    await pick(item);
  }

  it('take a missed column of names from its header, as one step', async () => {
    await open();
    await clickOn('Town');
    await pick('Whole Name');
    await shows(['Zoe Abel', 'Perth'], ['Ann Young', 'Oban'], ['Bob Lee', 'Hull']);
    await press('ctrl+z');
    await shows(['Zoe Abel', 'PERTH'], ['Ann Young', 'OBAN'], ['Bob Lee', 'HULL']);
  });

  it('take a column of countries from its header, and give it up again', async () => {
    await open('Name,Xq,Yq\nIPEK ASLAN,1,TR\n');
    const before = app.names();
    await clickOn('Yq');
    await pick('Country or Language');
    await lists('Ipek Aslan');
    expect(app.window.workspace.document.draft.sections[0].originColumn.index).toBe(2);
    await clickOn('Yq');
    await pick('Something Else');
    await until(() => !app.window.workspace.document.draft.sections[0].originColumn);
    await lists(...before);
  });

  it('open a name for editing on a double click, and no other cell', async () => {
    await open();
    await clickOn('OBAN', 2);
    await app.sees('Line 3');
    await sleep(500);
    expect(isEditing()).toBeFalse();
    await clickOn('Bob Lee', 2);
    await until(isEditing, 'an entry');
    expect(find(view(), Gtk.Entry)[0].text).toBe('Bob Lee');
  });

  it('show the old value of every changed cell at once', async () => {
    await open();
    await option('Show Old Values');
    await shows(
      ['Zoe Abel', 'ZOE ABEL', 'PERTH'],
      ['Ann Young', '', 'OBAN'],
      ['Bob Lee', 'bob lee', 'HULL'],
    );
    await app.resize(360);
    await shows(
      ['Zoe Abel', 'ZOE ABEL · PERTH'],
      ['Ann Young', 'OBAN'],
      ['Bob Lee', 'bob lee · HULL'],
    );
  });

  it('sort the rows on show, follow an edit, and leave the order of the file', async () => {
    const path = await open();
    await option('By Given Name');
    await lists('Ann Young', 'Bob Lee', 'Zoe Abel');
    await option('By Family Name');
    await lists('Zoe Abel', 'Bob Lee', 'Ann Young');
    await press('F6');
    await until(() => app.window.get_focus().is_ancestor(view()), 'the table to get the focus');
    await press('Down', 'F2');
    await until(isEditing, 'an entry');
    await typeKeys('bob zorn\r');
    await lists('Zoe Abel', 'Ann Young', 'Bob Zorn');
    await app.sees('Line 4');
    await press('alt+2');
    await lists('Zoe Abel', 'Bob Zorn');
    await press('alt+1', 'ctrl+s');
    await app.saves(path, 'Name,Town\nZoe Abel,PERTH\nAnn Young,OBAN\nBob Zorn,HULL\n');
    await option('By Given Name');
    await option('As in the File');
    await lists('Zoe Abel', 'Ann Young', 'Bob Zorn');
  });

  it('sort a long list in the background', async () => {
    await open(`${'bob lee\n'.repeat(20_000)}zoe abel\n`, 'a.txt');
    await option('By Family Name');
    await eventually(() => app.names()[0], 'Zoe Abel');
  });

  it('show added columns beside the names, until they are undone', async () => {
    await open();
    await app.window.workspace.commands.setNewColumns([{kind: 'family', header: 'Family'}]);
    await eventually(() => app.rows()[0], ['Zoe Abel', 'Abel', 'PERTH']);
    await press('ctrl+z');
    await eventually(() => app.rows()[0], ['Zoe Abel', 'PERTH']);
  });

  it('leave out the parts that no contact of a vCard file has, and step over them', async () => {
    const card =
      'BEGIN:VCARD\r\nVERSION:3.0\r\nN:LEE;ANN;;;\r\nFN:ANN LEE\r\nEMAIL:a@example.org\r\nEND:VCARD\r\n';
    await open(card, 'a.vcf');
    await shows(['Ann Lee', 'Ann', 'Lee', 'a@example.org']);
    await press('Right', 'Right', 'Right');
    await app.sees('was “LEE”');
  });
});
