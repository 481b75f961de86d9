// A process that adds spellings: gjs -m add-spellings.js FILE SPELLING...
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import {SpellingsStore} from '../../src/storage/spellings-store.js';

const [path, ...spellings] = System.programArgs;
const store = new SpellingsStore(path);
const loop = new GLib.MainLoop(null, false);
Promise.all(spellings.map((spelling) => store.add(spelling)))
  .catch(logError)
  .finally(() => loop.quit());
loop.run();
