import Gtk from 'gi://Gtk?version=4.0';
import {rows, xlsx} from '../../lists/formats/workbook/helpers.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

const LINES = [
  'Name,Town\n',
  'Robert Okafor,York & <Hull>\n',
  'Eva Ray,Bath\n',
  'Bob Okafor,York\n',
  'Ann Lindqvist,Oban\n',
  'Ann Lindqvist,Perth\n',
];
const without = (...lines) => LINES.filter((_text, i) => !lines.includes(i + 1)).join('');

describe('Find Duplicates', () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const search = () => press('ctrl+shift+f');
  const marked = () =>
    find(app.window, Gtk.Label).flatMap(({label}) =>
      [...label.matchAll(/<u>(.*?)<\/u>/g)].map((match) => match[1]),
    );
  const choices = () => labelsIn(app.window).filter((text) => text.startsWith('Keep '));

  it('shows the rows side by side with their differences, and removes only what is chosen', async () => {
    const path = await app.open('a.csv', without());
    await search();
    await app.sees('The same person?');
    await eventually(marked, ['Robert', 'Bob', '&amp;', '&lt;Hull&gt;']);
    expect(choices()).toEqual(['Keep Both', 'Keep Only Line 2', 'Keep Only Line 4']);
    await press('2');
    await app.sees('Keep Only Line 6');
    await press('ctrl+z');
    await app.sees('Keep Only Line 4');
    await press('3', 'Return');
    await eventually(choices, []);
    await press('ctrl+s');
    await app.saves(path, without(2));
  });

  it('remembers those who were both kept, unless that is undone', async () => {
    await app.open('a.csv', without());
    await search();
    await app.sees('Keep Only Line 2');
    await press('Return', 'Return', 'ctrl+z');
    await app.sees('Keep Only Line 6');
    await app.restart();
    await app.open('b.csv', without());
    await search();
    await app.sees('0 of 1 answered');
    expect(choices()).toContain('Keep Only Line 6');
    await press('1');
    await search();
    await app.sees('No duplicates found');
  });

  it('forgets that two are different if the answer is changed', async () => {
    await app.open('a.csv', without());
    await search();
    await app.sees('Keep Only Line 2');
    await press('Return');
    await app.sees('Keep Only Line 6');
    const areDifferent = () =>
      app.userRules.answers.knownDifferent()({name: 'Robert Okafor'}, {name: 'Bob Okafor'});
    expect(areDifferent()).toBe(true);
    await press('alt+Left');
    await app.sees('Keep Only Line 2');
    await press('2');
    await eventually(areDifferent, false);
  });

  it('removes no row of a workbook, and names its cells', async () => {
    await app.open('a.xlsx', xlsx({Members: rows(['Name'], ['Ann Okafor'], ['Okafor, Ann'])}));
    await search();
    await app.sees('Members!A3');
    expect(choices()).toEqual(['Keep Both']);
  });

  it('says that a typed name is already on the list, and can ask about it', async () => {
    for (const name of ['ann okafor', 'eva ray', 'okafor, ann']) {
      await typeKeys(name);
      await press('Return');
    }
    await app.sees('“Okafor, Ann” is already on the list');
    await search();
    await app.sees('Keep Only New Row 3');
    await press('2', 'ctrl+2');
    await eventually(() => app.names(), ['Ann Okafor', 'Eva Ray']);
  });
});
