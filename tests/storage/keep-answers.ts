// A process that keeps answers, each in a write of its own: gjs -m keep-answers.js FOLDER NAME...
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import {AnswerStore} from '../../src/storage/memory/answer-store.js';

const [folder, ...names] = System.programArgs;
const store = new AnswerStore(folder);
store.onProblem((problem) => printerr(JSON.stringify(problem)));
const loop = new GLib.MainLoop(null, false);
async function keepAll() {
  for (const name of names) {
    store.keep([{name, spelling: name}]);
    await store.idle();
  }
}
keepAll()
  .catch(logError)
  .finally(() => loop.quit());
loop.run();
