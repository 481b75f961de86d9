import Adw from 'gi://Adw?version=1';
import {NameColumnsDialog} from '../../../src/app/split/name-columns-dialog.js';
import {until} from '../../support/process.js';
import {press} from '../../support/xdotool.js';
import {Driver, labelsIn} from '../driver.js';

const LIST = 'Name,Town\nDr. Ann Lee,York\nMadonna,Bay\nBob Ray,Hull\n';

describe('Add Name Columns', () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());

  const shows = (dialog, text) =>
    until(() => labelsIn(dialog).some((label) => label.includes(text)), text);

  function openDialog(Type = NameColumnsDialog) {
    app.window.lookup_action('name-columns').activate(null);
    return app.dialog(Type);
  }

  async function accept() {
    await press('Return');
    await until(() => app.dialogs().length === 0, 'the dialog to close');
    await app.active();
  }

  it('previews the chosen columns, asks about a doubtful name, saves and undoes', async () => {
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
    await press('ctrl+z', 'ctrl+z', 'ctrl+s');
    await app.saves(path, LIST);
  });

  it('changes nothing if it is cancelled', async () => {
    await app.open('a.csv', LIST);
    await openDialog();
    await press('Escape');
    await app.active();
    expect(app.window.title).toBe('a.csv');
  });

  it('fills in the parts of a contact, and says when there is none to fill', async () => {
    const card = (parts) =>
      `BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Ann Lee\r\nN:${parts}\r\nEND:VCARD\r\n`;
    const path = await app.open('a.vcf', card(';;;;'));
    await shows(await openDialog(), '1 contact has only a whole name');
    await accept();
    await press('ctrl+s');
    await app.saves(path, card('Lee;Ann;;;'));
    await app.open('b.vcf', card('Lee;Ann;;;'));
    await shows(await openDialog(Adw.MessageDialog), 'already has a given or a family name');
  });
});
