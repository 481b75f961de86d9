import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {Toaster} from '../../../src/app/widgets/toaster.js';
import {showWindow} from '../../support/gtk.js';
import {until} from '../../support/process.js';
import {find, labelsIn} from '../driver.js';

describe('A toast that is still sliding in', () => {
  let overlay, toaster, window, wasAnimated;
  beforeEach(async () => {
    Adw.init();
    wasAnimated = Gtk.Settings.get_default().gtk_enable_animations;
    Gtk.Settings.get_default().gtk_enable_animations = true;
    overlay = new Adw.ToastOverlay({child: new Gtk.Box({height_request: 200})});
    toaster = new Toaster(overlay);
    await showWindow(overlay);
    window = overlay.get_root();
  });
  afterEach(() => {
    toaster.dismantle();
    window.destroy();
    Gtk.Settings.get_default().gtk_enable_animations = wasAnimated;
  });

  it('takes the next news and its Undo, since fading it out would crash libadwaita 1.2', () => {
    const undone = [];
    for (const text of ['one', 'two', 'three']) {
      toaster.dismiss();
      toaster.show(text, () => undone.push(text));
    }
    expect(labelsIn(overlay)).toEqual(['three', 'Undo']);
    find(overlay, Gtk.Button)[0].emit('clicked');
    expect(undone).toEqual(['three']);
  });

  it('has no successor once its window has gone, though a save may end only then', async () => {
    toaster.show('one');
    toaster.dismantle();
    await until(() => labelsIn(overlay).length === 0, 'the toast to go');
    toaster.show('Saved');
    expect(overlay.get_last_child()).toBe(overlay.child);
  });

  it('goes once it has arrived, if it was dismissed meanwhile', async () => {
    toaster.show('one');
    toaster.dismiss();
    expect(overlay.get_last_child().can_target).toBeTrue();
    await until(() => labelsIn(overlay).length === 0, 'the toast to go');
  });
});
