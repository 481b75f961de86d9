import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {Preferences} from '../../../src/app/preferences/preferences.js';
import {filesIn, put, textAt} from '../../storage/helpers.js';
import {until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

const IAN = {name: 'Ian Macdonald', spelling: 'Macdonald'};
const MARKUP = {name: '<b>Jo</b> & van Dam', spelling: 'van Dam'};

describe('The answers in Preferences', () => {
  let app, answers, preferences;
  beforeEach(async () => {
    app = await new Driver().start();
    ({answers} = app.userRules);
  });
  afterEach(async () => {
    await answers.idle();
    app.stop();
  });

  async function open() {
    await press('ctrl+comma');
    preferences = await app.dialog(Preferences);
    await press('alt+a');
    await shows('Your Answers');
  }
  const shows = (text) =>
    until(() => labelsIn(preferences).some((label) => label.includes(text)), text);
  const listed = () =>
    find(preferences, Adw.ActionRow)
      .slice(1)
      .map((row) => labelsIn(row).join(': '));
  const isKnown = ({name}) => answers.known().spellingsFor(name).length > 0;

  it('are listed as text, searched, forgotten and brought back', async () => {
    answers.keep([IAN, MARKUP]);
    answers.keepDifferent([[{name: 'Ann Hall'}, {name: 'Anne Hall'}]]);
    await open();
    await eventually(listed, [
      '<b>Jo</b> & van Dam: Spelled “van Dam”',
      'Ian Macdonald: Spelled “Macdonald”',
      'Ann Hall and Anne Hall: Not the same person',
    ]);
    find(preferences, Gtk.SearchEntry)[0].grab_focus();
    await typeKeys('MACD');
    await eventually(listed, ['Ian Macdonald: Spelled “Macdonald”']);
    await app.click('Forget the Answer for “Ian Macdonald”', preferences);
    await shows('No answer has these words.');
    expect([isKnown(IAN), isKnown(MARKUP)]).toEqual([false, true]);
    await app.click('Undo', preferences);
    expect(isKnown(IAN)).toBe(true);
    await press('Escape');
    await eventually(() => listed().length, 3);
    await press('Escape');
    await eventually(() => app.dialogs().length, 0);
  });

  it('are not all listed if there are many, and are all forgotten only after a question', async () => {
    const words = [...'abcdefgh'].flatMap((a) => [...'abcdefgh'].map((b) => `Mac${a}${b}`));
    answers.keep(words.map((spelling) => ({name: `Ian ${spelling}`, spelling})));
    await open();
    await shows('one of your 64 answers');
    const confirm = async (label) => {
      await app.click('Forget All…', preferences);
      const dialog = await until(() =>
        Gtk.Window.list_toplevels().find((one) => one.visible && one.transient_for === preferences),
      );
      await app.click(label, await app.active(dialog));
      await answers.idle();
    };
    await confirm('Cancel');
    expect(answers.count().answers).toBe(64);
    await confirm('Forget All');
    await shows('No answers yet.');
    expect(filesIn(app.dir)).not.toContain('answers.jsonl');
  });

  it('can be turned off, and are still listed then', async () => {
    answers.keep([IAN]);
    await open();
    await press('alt+r');
    await shows('not used while remembering is off');
    expect([app.userRules.remembers, isKnown(IAN), listed().length]).toEqual([false, false, 1]);
  });

  it('say that their file is damaged', async () => {
    const path = put(`${app.dir}/answers.jsonl`, 'broken');
    await open();
    await shows(`${path} is damaged`);
    expect(textAt(path)).toBe('broken');
  });
});
