import {setClipboard} from '../../support/gtk.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually} from '../driver.js';

describe('Pasted addresses', () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const paste = (text) => (setClipboard(text), press('ctrl+v'));

  it('become one person each, with the address in a column of its own', async () => {
    await paste('To: ANN LEE <Ann.LEE@example.org>, "ray, bob" <b@example.org>, c@example.org');
    await eventually(
      () => app.rows(),
      [
        ['Ann Lee', 'Ann.LEE@example.org'],
        ['Ray, Bob', 'b@example.org'],
        ['', 'c@example.org'],
      ],
    );
    expect(app.window.field.entry.text).toBe('');
  });

  it('join typed names, which keep their spelling, and each other', async () => {
    await press('ctrl+k');
    await typeKeys('bell hooks\r');
    await eventually(() => app.names(), ['bell hooks']);
    await paste('ann lee <a@example.org>\nbob ray <b@example.org>\n');
    await eventually(() => app.names(), ['bell hooks', 'Ann Lee', 'Bob Ray']);
    await paste('cy young <c@example.org>');
    await eventually(() => app.rows()[3], ['Cy Young', 'c@example.org']);
  });

  it("go into a file's own columns", async () => {
    const head = 'First name,Last name,Contact\nBob,Ray,b@example.org\n';
    const path = await app.open('a.csv', head);
    await paste('Cc: ANN LEE <Ann@example.org>');
    await eventually(() => app.rows().length, 2);
    await press('ctrl+s');
    await app.saves(path, `${head}Ann,Lee,Ann@example.org\n`);
  });

  it('do not take the place of a file without a column for them, unless the user says so', async () => {
    await app.open('a.csv', 'Name,Id\nBob Ray,1\n');
    await paste('ann lee <a@example.org>');
    await app.click('Add Only the Names', await app.dialog());
    await eventually(() => app.names(), ['Bob Ray', 'Ann Lee']);
    await app.active();
    await press('ctrl+z');
    await paste('ann lee <a@example.org>');
    await app.click('New List', await app.dialog());
    await eventually(() => app.rows(), [['Ann Lee', 'a@example.org']]);
  });

  it('are just a name for the field if there is one, with no label', async () => {
    await app.sees('Language of the names');
    await paste('ann lee <a@example.org>');
    await app.sees('<a@example.org>” was left out');
    expect([app.window.title, app.window.field.finished]).toEqual(['Nameify', 'Ann Lee']);
  });

  it('stay in the field if they are typed key by key', async () => {
    await press('ctrl+k');
    await typeKeys('to: ann <a@example.org>');
    await press('ctrl+k', 'ctrl+k');
    await eventually(() => app.window.field.entry.text, 'to: ann <a@example.org>');
    expect(app.window.title).toBe('Nameify');
  });
});
