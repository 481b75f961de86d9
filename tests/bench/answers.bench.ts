// What 100,000 stored answers cost, beside ten.
import GLib from 'gi://GLib?version=2.0';
import {AnswerStore} from '../../src/storage/memory/answer-store.js';
import {SpellingsStore} from '../../src/storage/spellings-store.js';
import {UserRules} from '../../src/storage/user-rules.js';
import {tempDir} from '../support/process.js';
import {benchmark, median, report, timed} from './report.js';

const ROUNDS = 9;

function answerNumber(i) {
  const letters = [...i.toString(26)].map((c) => String.fromCharCode(97 + parseInt(c, 26)));
  const spelling = `Mac${letters.join('')}ald`;
  return {name: `${['Ian', 'Zoë', 'Łucja'][i % 3]} ${spelling}`, spelling};
}

/** The time until `work` resolves, and the longest that it keeps the main loop from running. */
async function timedInLoop(work) {
  const now = () => GLib.get_monotonic_time() / 1000;
  const start = now();
  let [last, pause] = [start, 0];
  const tick = () => ([last, pause] = [now(), Math.max(pause, now() - last)]);
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  return {total: last - start, pause};
}

benchmark(async () => {
  for (const count of [10, 100_000]) {
    const dir = tempDir();
    const store = new AnswerStore(dir);
    store.keep(Array.from({length: count}, (_, i) => answerNumber(i)));
    await store.idle();
    const say = (label, values) =>
      report(`${count.toLocaleString('en')} answers: ${label}`, median(values), 'ms', {digits: 1});
    const times = (work) => Array.from({length: ROUNDS}, () => timed(work));
    say(
      'at the window’s start',
      times(() => new UserRules(new SpellingsStore(`${dir}/spellings.txt`), null).stopWatching()),
    );
    const {name} = answerNumber(5);
    say(
      'the first look-up',
      times(() => new AnswerStore(dir).known().spellingsFor(name)),
    );
    say(
      'a later look-up',
      times(() => store.known().spellingsFor(name)),
    );
    say(
      'a search',
      times(() => store.search('zoe macab', 50)),
    );
    const [calls, writes] = [[], []];
    for (let i = 0; i < ROUNDS; i++) {
      calls.push(timed(() => store.keep([answerNumber(count + i)])));
      writes.push(await timedInLoop(() => store.idle()));
    }
    say('an answer', calls);
    say(
      'writing it, in the background',
      writes.map(({total}) => total),
    );
    say(
      'the longest pause meanwhile',
      writes.map(({pause}) => pause),
    );
  }
});
