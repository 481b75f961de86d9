import Adw from 'gi://Adw?version=1';
import {ReadingDialog} from '../../../src/app/files/reading-dialog.js';
import {until} from '../../support/process.js';
import {press} from '../../support/xdotool.js';
import {Driver, descendants, eventually, labelsIn} from '../driver.js';

describe('The dialog that shows how a file was read', () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  let dialog;
  const rowOf = (title) =>
    descendants(dialog).find((row) => row instanceof Adw.ComboRow && row.title === title);
  const chosen = (title) => rowOf(title).selected_item.string;
  const previews = (text) =>
    until(() => labelsIn(dialog).includes(`\u200e\u2068${text}\u2069`), text);

  async function open(content) {
    const path = await app.open('a.csv', content);
    await press('ctrl+i');
    dialog = await app.dialog(ReadingDialog);
    return path;
  }

  function choose(title, label) {
    const row = rowOf(title);
    const labels = Array.from({length: row.model.get_n_items()}, (_, i) => row.model.get_string(i));
    expect(labels).toContain(label);
    row.selected = labels.indexOf(label);
  }

  async function applyAndSave() {
    await app.click('Apply', dialog);
    await app.active();
    await press('ctrl+s');
  }

  it('changes the name columns, their parts and the country column', async () => {
    const path = await open('Name;Boat;Port\nann lee;DE WIT;BE\n');
    expect(
      ['Separator', 'Header', 'Encoding', 'Name', 'Boat', 'Country Column'].map(chosen),
    ).toEqual(['Semicolon', 'Line 1', 'UTF-8', 'Whole Name', 'Not a Name', 'None']);
    await previews('Ann Lee');
    choose('Name', 'Not a Name');
    choose('Boat', 'Family Name');
    choose('Country Column', 'Port');
    await previews('De Wit');
    await applyAndSave();
    await app.saves(path, 'Name;Boat;Port\nann lee;De Wit;BE\n');
  });

  it('reads the file anew with another header, separator or encoding', async () => {
    const path = await open('ROWERS\njohn smith\nann lée\n');
    expect(chosen('Header')).toBe('Not Sure');
    choose('Encoding', 'windows-1252');
    await previews('ann lÃ©e');
    choose('Encoding', 'UTF-8');
    await previews('Ann Lée');
    choose('Header', 'None');
    await previews('Rowers');
    await applyAndSave();
    // One word in capitals among whole names is a question.
    await app.click('Use the Guesses', await app.dialog());
    await app.saves(path, 'Rowers\nJohn Smith\nAnn Lée\n');
  });

  it('says why a reading fails, and will not apply it', async () => {
    await open('Name;Note\nann lee;x,"y\n');
    choose('Separator', 'Comma');
    await until(() => labelsIn(dialog).some((text) => text.includes('is not closed')));
    expect(dialog.default_widget.sensitive).toBeFalse();
  });

  it("asks before the user's edits are lost to it", async () => {
    await app.open('a.csv', 'Name,Id\nann lee,1\n');
    await press('ctrl+2', 'ctrl+r');
    await eventually(() => app.names(), ['ann lee']);
    await press('ctrl+i');
    dialog = await app.dialog(ReadingDialog);
    choose('Header', 'None');
    await previews('Column 1');
    await app.click('Apply', dialog);
    await app.click('Cancel', await app.dialog());
    expect(app.names()).toEqual(['ann lee']);
  });
});
