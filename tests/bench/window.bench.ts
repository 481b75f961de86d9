import GLib from 'gi://GLib?version=2.0';
import {DIST, NAMEIFY, ROOT, run, tempDir} from '../support/process.js';
import {benchmark, median, report} from './report.js';
import {sampleNames} from './sample-names.js';

const emptyWindow = (content) => `
import Adw from 'gi://Adw?version=1';
const application = new Adw.Application({application_id: 'org.example.Empty'});
application.connect('activate', () =>
  new Adw.ApplicationWindow({application, default_width: 680, default_height: 680, content: ${content}}).present());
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
  report('Nameify over the one without', ours / bare, 'times', {atMost: 1.3});
  report('Nameify over the one with', ours / titled, 'times', {atMost: 1.3});

  const rows = sampleNames(100_000).map(
    ({text}, i) => `${i},"${text}",member${i}@example.org,Springfield`,
  );
  GLib.file_set_contents(`${dir}/list.csv`, `Id,Name,E-mail,City\r\n${rows.join('\r\n')}\r\n`);
  const opens = [];
  for (let round = 0; round < 3; round++)
    opens.push(await nameify({NAMEIFY_LIST: `${dir}/list.csv`}));
  const worst = (figure) => Math.max(...opens.map(figure));
  report(
    '100,000 rows: open to first rows (worst of 3)',
    worst((o) => o.firstRows - o.opened),
    'ms',
  );
  report(
    '100,000 rows: open to whole list (worst of 3)',
    worst((o) => o.whole - o.opened),
    'ms',
    {atMost: 2000},
  );
  report(
    '100,000 rows: peak memory',
    worst((o) => o.megabytes),
    'MB',
    {atMost: 300},
  );
  report(
    '100,000 rows: longest hold while opening',
    worst((o) => o.holdOpening),
    'ms',
    {atMost: 100},
  );
  report(
    '100,000 rows: longest hold in a jump or a filter change',
    worst((o) => o.holdUsing),
    'ms',
    {atMost: 100},
  );
});
