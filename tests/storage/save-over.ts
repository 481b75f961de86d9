// A process that loads a file and saves over it, and prints any problem: gjs -m save-over.js URI TEXT
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import System from 'system';
import {loadFile} from '../../src/storage/load-file.js';
import {saveFile} from '../../src/storage/save-file.js';

const [uri, text] = System.programArgs;
const file = Gio.File.new_for_uri(uri);
const loop = new GLib.MainLoop(null, false);
loadFile(file)
  .catch(() => ({}))
  .then(({stamp}) => saveFile(file, [new TextEncoder().encode(text)], {expectedStamp: stamp}))
  .catch((error) => print(JSON.stringify(error.problem ?? String(error))))
  .finally(() => loop.quit());
loop.run();
