import GLib from 'gi://GLib?version=2.0';
import {DIST, NAMEIFY, ROOT, run, tempDir} from '../support/process.js';
import {HEADER, drawer, rowOf} from './member-lists.js';
import {benchmark, median, report} from './report.js';

const emptyWindow = (content) => `
import Adw from 'gi://Adw?version=1';
const application = new Adw.Application({application_id: 'org.example.Empty'});
application.connect('activate', () =>
  new Adw.ApplicationWindow({application, default_width: 860, default_height: 640, content: ${content}}).present());
application.run([]);`;

/** Beside the executable, so that it finds its data as usual. */
function probed(name, program) {
  const path = `${DIST}/bin/${name}.js`;
  GLib.file_set_contents(path, `import './probe.js'; import 'file://${program}';`);
  return async (env = {}) => {
    const start = GLib.get_monotonic_time() / 1000;
    const {stdout, stderr} = await run(['gjs', '-m', path], {env});
    if (!stdout || stderr.includes('CRITICAL')) throw new Error(stderr);
    return {start, ...JSON.parse(stdout)};
  };
}

benchmark(async () => {
  const dir = tempDir();
  GLib.file_set_contents(
    `${DIST}/bin/probe.js`,
    GLib.file_get_contents(`${ROOT}/tests/bench/window-probe.ts`)[1],
  );
  GLib.file_set_contents(`${dir}/bare.js`, emptyWindow('null'));
  GLib.file_set_contents(`${dir}/titled.js`, emptyWindow('new Adw.HeaderBar({valign: 1})'));
  const nameify = probed('nameify', NAMEIFY);
  const programs = [
    probed('bare', `${dir}/bare.js`),
    probed('titled', `${dir}/titled.js`),
    nameify,
  ];

  const starts = programs.map(() => []);
  for (let round = 0; round < 31; round++) {
    for (const [i, launch] of programs.entries()) {
      const {start, painted} = await launch();
      starts[i].push(painted - start);
    }
  }
  const [bare, titled, ours] = starts.map(median);
  report('first frame, empty window without a title bar', bare, 'ms');
  report('first frame, empty window with a title bar', titled, 'ms');
  report('first frame, Nameify', ours, 'ms');
  report('Nameify over the one without', ours / bare, 'times');
  report('Nameify over the one with', ours / titled, 'times');

  const [source, draw] = drawer();
  const rows = Array.from({length: 100_000}, (_, i) => rowOf(i, draw()));
  GLib.file_set_contents(`${dir}/list.csv`, `${HEADER}${rows.join('\n')}\n`);
  const opens = [];
  for (let round = 0; round < 5; round++)
    opens.push(await nameify({NAMEIFY_LIST: `${dir}/list.csv`}));
  const figure = (label, read, unit = 'ms') => {
    const values = opens.map(read);
    report(`  ${label} (worst ${Math.max(...values).toFixed(0)})`, median(values), unit, {
      digits: 0,
    });
  };
  print(`  100,000 rows of ${source} names, median of 5:`);
  figure('from Open to the first question', (o) => o.opening);
  figure("the table's first rows", (o) => o.table);
  figure('a search for the last row', (o) => o.searchLast);
  figure('a search that finds most rows', (o) => o.searchMany);
  figure('peak memory', (o) => o.megabytes, 'MB');
  for (const phase of Object.keys(opens[0].holds))
    figure(`longest hold: ${phase}`, (o) => o.holds[phase]);
});
