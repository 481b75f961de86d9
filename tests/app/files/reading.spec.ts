import Adw from 'gi://Adw?version=1';
import {ReadingDialog} from '../../../src/app/files/reading-dialog.js';
import {rows, xlsx} from '../../lists/formats/workbook/helpers.js';
import {until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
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

  it('has its choice of columns and language remembered for the same header', async () => {
    await open('Name;Boat\nann lee;X1\n');
    choose('Name', 'Not a Name');
    choose('Boat', 'Whole Name');
    choose('Language of the Names', 'Turkish');
    await app.click('Apply', dialog);
    await until(() => app.userRules.answers.tableChoice(['Name', 'Boat'])?.language);
    await app.restart();
    await app.open('b.csv', 'Name;Boat\nbob ray;ismail kaya\n');
    await eventually(() => app.rows(), [['bob ray', 'İsmail Kaya']]);
    await press('ctrl+l');
    await typeKeys('ipek');
    await eventually(() => app.window.field.entry.text, 'İpek');
    await app.open('c.csv', 'Name;Id\nismail kaya;1\n');
    await eventually(() => app.rows(), [['Ismail Kaya', '1']]);
  });

  it('is offered when the language was taken from the names, and can overrule that', async () => {
    const given = ['İSMAİL', 'AYŞE', 'MEHMET', 'HÜSEYİN', 'İBRAHİM', 'ZEYNEP', 'ELİF'];
    const family = ['YILMAZ', 'DEMİR', 'ŞAHİN', 'ÇELİK', 'YILDIZ', 'ÖZTÜRK'];
    const names = given.flatMap((first) => family.map((last) => `${first} ${last}\n`));
    app.userRules.chooseLanguage('');
    await app.open('a.txt', names.join(''));
    await app.sees('seems to be Turkish');
    await press('ctrl+2');
    await eventually(() => app.names()[0], 'İsmail Yılmaz');
    await app.click('Change…');
    dialog = await app.dialog(ReadingDialog);
    expect(chosen('Language of the Names')).toBe('Turkish (Detected)');
    choose('Language of the Names', 'English');
    await app.click('Apply', dialog);
    await until(() => !labelsIn(app.window).includes('Change…'), 'the bar to go');
    expect(app.userRules.language).toBe('');
  });

  it('has a choice of columns forgotten by Undo', async () => {
    await open('Name;Boat\nann lee;X1\n');
    choose('Name', 'Not a Name');
    await app.click('Apply', dialog);
    await until(() => app.userRules.answers.tableChoice(['Name', 'Boat']));
    await app.active();
    await press('ctrl+z');
    await until(() => !app.userRules.answers.tableChoice(['Name', 'Boat']));
    await press('ctrl+2');
    await eventually(() => app.names(), ['Ann Lee']);
  });

  it('shows the header of the sheet with the names, and of any other that is chosen', async () => {
    const book = xlsx({
      'Read me': rows(['This list is sent out in May.']),
      Members: rows(['Club'], ['Name', 'Id'], ['ann lee', '1'], ['bob ray', '2']),
    });
    await app.open('a.xlsx', book);
    await press('ctrl+i');
    dialog = await app.dialog(ReadingDialog);
    expect([chosen('Table'), chosen('Header'), rowOf('Header').subtitle]).toEqual([
      'Members',
      'Line 2',
      'Name, Id',
    ]);
    choose('Table', 'Read me');
    await eventually(() => chosen('Header'), 'None');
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
