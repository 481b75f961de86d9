import Adw from 'gi://Adw?version=1';
import {NameColumnsDialog} from '../../../src/app/split/name-columns-dialog.js';
import {until} from '../../support/process.js';
import {press} from '../../support/xdotool.js';
import {Driver, eventually, labelsIn} from '../driver.js';

const LIST = 'Name,Town\nDr. Ann Lee,York\nMadonna,Bay\nBob Ray,Hull\n';

const card = (parts) => `BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Ann Lee\r\nN:${parts}\r\nEND:VCARD\r\n`;

describe('Add Name Columns', () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());

  const shows = (dialog, text) =>
    eventually(() => labelsIn(dialog).some((label) => label.includes(text)), true);

  function openDialog(Type = NameColumnsDialog) {
    app.window.lookup_action('name-columns').activate(null);
    return app.dialog(Type);
  }

  async function accept() {
    await press('Return');
    await until(() => app.dialogs().length === 0, 'the dialog to close');
    await until(() => app.window.title.startsWith('•'), 'the list to change');
    await app.active();
  }

  it('previews the chosen columns, asks about a doubtful name, and saves', async () => {
    const path = await app.open('a.csv', LIST);
    const dialog = await openDialog();
    await shows(dialog, 'You will be asked about 1 name');
    // The title goes, and the sort form comes.
    await press('space', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'space');
    await shows(dialog, 'Ray, Bob');
    await accept();
    await press('ctrl+1');
    await app.sees('What is the family name in “Madonna”?');
    await press('2', 'ctrl+s');
    await app.saves(
      path,
      'Name,Town,Given name,Family name,Sort name\nDr. Ann Lee,York,Ann,Lee,"Lee, Ann"\n' +
        'Madonna,Bay,,Madonna,Madonna\nBob Ray,Hull,Bob,Ray,"Ray, Bob"\n',
    );
  });

  it('is one step to undo', async () => {
    await app.open('a.csv', LIST);
    await app.click('Add Columns', await openDialog());
    await app.sees('Questions (1)');
    await app.active();
    await press('ctrl+z');
    await eventually(() => app.window.title, 'a.csv');
    expect(labelsIn(app.window)).not.toContain('Questions (1)');
  });

  it('changes nothing if it is cancelled', async () => {
    await app.open('a.csv', LIST);
    await openDialog();
    await press('Escape');
    await app.active();
    expect(app.window.title).toBe('a.csv');
  });

  it('fills in the parts of a contact', async () => {
    const path = await app.open('a.vcf', card(';;;;'));
    await shows(await openDialog(), '1 contact has only a whole name');
    await accept();
    await app.click('Save');
    await app.saves(path, card('Lee;Ann;;;'));
  });

  it('says so if no contact lacks its parts', async () => {
    await app.open('a.vcf', card('Lee;Ann;;;'));
    await shows(await openDialog(Adw.MessageDialog), 'already has a given or a family name');
    await press('Escape');
    await app.active();
  });
});
