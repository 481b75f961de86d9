import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import * as library from '../../src/nameify.js';
import {showWindow, type} from '../support/gtk.js';
import {run, until} from '../support/process.js';
import {press, typeKeys} from '../support/xdotool.js';
import {pasteByKeys, shows, times} from './helpers.js';

const {allow, attachFormatter, date, decimal, digits, pattern, personName, time} = library;

describe('With real keys,', () => {
  let entry, handle, window, refused;
  async function attach(formatter, options) {
    [entry, refused] = [new Gtk.Entry(), []];
    handle = attachFormatter(entry, formatter, {
      onRefused: (text) => refused.push(text),
      ...options,
    });
    window = await showWindow(entry, new Gtk.Entry());
  }
  afterEach(() => window.destroy());

  it('a pattern keeps its later groups in place', async () => {
    await attach(pattern('AA## AAA'));
    await typeKeys('AB12CDE');
    await press('Home', ...times(4, 'shift+Right'));
    await typeKeys('XY34');
    await shows(entry, 'XY34| CDE');
  });

  it('a phone number loses a typed prefix, and a foreign one leaves the old one', async () => {
    await attach(pattern('+44 #### ######'));
    await typeKeys('07700900123');
    await shows(entry, '+44 7700 900123|');
    await press('ctrl+a');
    await pasteByKeys('+33 6 12 34 56 78');
    await until(() => refused.length > 0);
    expect([entry.text, refused]).toEqual(['+44 7700 900123', ['+33 6 12 34 56 78']]);
  });

  for (const [locale, shown] of [
    ['de', '-1.234,5|'],
    ['en', '-1,234.5|'],
  ]) {
    for (const [layout, key] of [
      ['us', 'KP_Decimal'],
      ['de', 'KP_Separator'],
    ]) {
      it(`a number in ${locale} takes the keypad's decimal key of the ${layout} layout`, async () => {
        await attach(decimal({locale, decimals: 1}));
        await run(['setxkbmap', layout]);
        try {
          await press('KP_Subtract', ...'1234', key, ...'56');
          await until(() => refused.length > 0);
        } finally {
          await run(['setxkbmap', 'us']);
        }
        await shows(entry, shown);
        expect([handle.value, refused]).toEqual(['-1234.5', ['6']]);
      });
    }
  }

  it('a number is edited in its middle, overwritten, undone and pasted over', async () => {
    await attach(decimal({locale: 'fr', decimals: 2}));
    await typeKeys('1234567,5');
    await press('Home', 'Right', 'Right', 'BackSpace', '9', '8');
    await shows(entry, '98| 234 567,5');
    await press('Insert', ...'0001112', 'comma', '7');
    await shows(entry, '980 001 112,7|');
    await press('Insert', 'ctrl+z');
    await shows(entry, '|234 567,5');
    await press('ctrl+a');
    await pasteByKeys('$1,234.50');
    await shows(entry, '1 234,50|');
  });

  it('a date is edited part by part, and finished on leaving', async () => {
    await attach(date({locale: 'de'}));
    await typeKeys('1.12.2024');
    await press('Home', 'Insert', ...'25', 'period', '3', 'period', 'Insert');
    await shows(entry, '25.03.|2024');
    await press('Home', 'Delete', 'Tab');
    await until(() => entry.text === '05.03.2024');
    expect([handle.value, refused]).toEqual(['2024-03-05', []]);
  });

  it('a time takes AM and PM', async () => {
    await attach(time({locale: 'en-US'}));
    await typeKeys('9:30 pm');
    await shows(entry, '09:30 PM|');
    await press('Home', 'Insert', ...'1145a');
    await shows(entry, '11:45 AM|');
    await press('Insert', 'BackSpace', 'BackSpace', 'Return');
    await shows(entry, '11:04 AM|');
    expect([handle.value, refused]).toEqual(['11:04', []]);
  });

  it('markInvalid marks an incomplete entry once it is left, until it is mended', async () => {
    await attach(pattern('###'), {markInvalid: true});
    const marks = [];
    for (const [keys, state] of [
      [['Tab', 'shift+Tab', '1'], '1|'],
      [['Tab', 'shift+Tab', 'End', '2'], '12|'],
      [['3'], '123|'],
      [['BackSpace'], '12|'],
      [['Tab', 'shift+Tab'], '^12|'],
      [['Delete'], '|'],
    ]) {
      await press(...keys);
      await shows(entry, state);
      marks.push(entry.has_css_class('error'));
    }
    expect(marks).toEqual([false, true, false, false, true, false]);
  });
});

describe('A formatter', () => {
  const {ALPHA, DIGITS, EMAIL, FREE_FORM, NAME, NUMBER, PHONE} = Gtk.InputPurpose;

  it('sets input-purpose', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, digits());
    for (const [formatter, purpose] of [
      [decimal(), NUMBER],
      [decimal({decimals: 0, min: 0}), DIGITS],
      [date(), DIGITS],
      [time(), DIGITS],
      [pattern('+44 ####'), PHONE],
      [pattern('##/##'), DIGITS],
      [pattern('#.#', {shortGroups: true}), NUMBER],
      [pattern('A#'), FREE_FORM],
      [allow(/[a-z]/), ALPHA],
      [allow(/\d/), DIGITS],
      [personName(), NAME],
    ]) {
      handle.formatter = formatter;
      expect(entry.input_purpose).toBe(purpose);
    }
    handle.detach();
    expect(entry.input_purpose).toBe(FREE_FORM);
  });

  it("leaves the program's input-purpose, set before or after", () => {
    const [before, after] = [new Gtk.Entry({input_purpose: EMAIL}), new Gtk.Entry()];
    const handles = [before, after].map((entry) => attachFormatter(entry, date()));
    after.input_purpose = EMAIL;
    for (const handle of handles) handle.formatter = decimal();
    expect([before.input_purpose, after.input_purpose]).toEqual([EMAIL, EMAIL]);
  });
});

describe("A handle's value and complete", () => {
  const {BIDIRECTIONAL, SYNC_CREATE} = GObject.BindingFlags;

  it('are notified when they change, and only then', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, pattern('#-#'));
    const heard = [];
    handle.connect('notify', (_handle, {name}) => heard.push([handle[name], entry.text]));
    type(entry, '1-x2');
    handle.formatter = pattern('#-##');
    expect(heard).toEqual([
      ['1', '1'],
      ['12', '1-2'],
      [true, '1-2'],
      [false, '1-2'],
    ]);
  });

  it('stay bound when the program lets go of the handle', () => {
    const [entry, button] = [new Gtk.Entry(), new Gtk.Button()];
    (() =>
      attachFormatter(entry, pattern('#')).bind_property(
        'complete',
        button,
        'sensitive',
        SYNC_CREATE,
      ))();
    System.gc();
    expect(button.sensitive).toBe(false);
    type(entry, '1');
    expect(button.sensitive).toBe(true);
  });

  it('bind both ways without disturbing the typist', () => {
    const [entry, label] = [new Gtk.Entry(), new Gtk.Label({label: '1234.5'})];
    const handle = attachFormatter(entry, decimal({locale: 'de'}));
    label.bind_property('label', handle, 'value', BIDIRECTIONAL | SYNC_CREATE);
    expect(entry.text).toBe('1.234,5');
    entry.text = '';
    type(entry, '12,');
    handle.value = label.label;
    expect([entry.text, label.label]).toEqual(['12,', '12']);
  });

  it('leave its methods usable as callbacks', () => {
    const entry = new Gtk.Entry();
    const {load, finish, undo, redo, detach} = attachFormatter(entry, time({locale: 'de'}));
    load('');
    type(entry, '930');
    for (const method of [finish, undo, redo, detach]) method();
    expect(entry.text).toBe('09:30');
  });
});
