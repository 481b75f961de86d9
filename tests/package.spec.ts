import GLib from 'gi://GLib?version=2.0';
import * as adw from '../src/adw.js';
import * as core from '../src/core.js';
import * as fields from '../src/fields.js';
import * as library from '../src/nameify.js';
import {WORD_FIGURES} from '../src/names/parts/figures.generated.js';
import {DIST, ROOT, readFile, run, tempDir} from './support/process.js';

const json = (name) => JSON.parse(readFile(`${ROOT}/${name}`));

describe('The package', () => {
  it('states one version throughout', () => {
    const {version} = json('package.json');
    expect(/project\('nameify', version: '(.+?)'/.exec(readFile(`${ROOT}/meson.build`))[1]).toBe(
      version,
    );
    expect(
      /<release version="(.+?)"/.exec(
        readFile(`${ROOT}/data/org.example.Nameify.metainfo.xml.in`),
      )[1],
    ).toBe(version);
  });

  // Whatever is exported must keep working in every later release.
  it('exports only what is meant to be public', () => {
    const formatters = 'allow classicName date decimal digits pattern time upperCase'.split(' ');
    const rules = [...formatters, 'explainName', 'formatName', 'parseName', 'personName'];
    for (const [module, names] of [
      [core, rules],
      [fields, [...formatters, 'attachFormatter']],
      [library, [...rules, 'attachFormatter', 'NameEntry']],
      [adw, ['NameRow']],
    ])
      expect(Object.keys(module).sort()).toEqual([...names].sort());
  });

  it('has a library that needs libadwaita only for NameRow, and rules that need no GJS', () => {
    const importsOf = (file) =>
      [...new Set(readFile(`${DIST}/lib/${file}`).match(/(?<=^import [^"\n]*")[^"?]+/gm))].sort();
    const gtk = ['GLib', 'GObject', 'Gdk', 'Gtk'].map((name) => `gi://${name}`);
    expect(['nameify.js', 'fields.js', 'adw.js', 'core.js'].map(importsOf)).toEqual([
      gtk,
      gtk,
      ['gi://Adw', ...gtk],
      [],
    ]);
  });

  /** A program's bundle of some names from one of the library's files. */
  async function bundleOf(names, file) {
    const esbuild = [`${ROOT}/node_modules/.bin/esbuild`, '--bundle', '--minify', '--format=esm'];
    const input = `export {${names}} from ${JSON.stringify(`${DIST}/lib/${file}`)};`;
    return run([...esbuild, '--external:gi://*'], {input});
  }

  it('bundles a field without the name rules', async () => {
    const {status, bytes} = await bundleOf('attachFormatter, digits', 'fields.js');
    expect(status).toBe(0);
    expect(bytes.length).toBeLessThan(50_000);
  });

  it("bundles parseName's learnt table only with parseName", async () => {
    const sample = WORD_FIGURES.match(/[\w ,.;:|-]{40}/)[0];
    const hasTable = async (...args) => (await bundleOf(...args)).stdout.includes(sample);
    expect([
      await hasTable('parseName', 'core.js'),
      await hasTable('formatName, explainName, personName', 'core.js'),
      await hasTable('NameEntry, attachFormatter, formatName', 'nameify.js'),
      readFile(`${DIST}/lib/adw.js`).includes(sample),
    ]).toEqual([true, false, false, false]);
  });

  it('lets several copies live in one process', async () => {
    const dir = tempDir();
    const program = `
      import Adw from 'gi://Adw?version=1';
      import Gtk from 'gi://Gtk?version=4.0';
      import * as first from './a/nameify.js';
      import * as second from './b/nameify.js';
      import * as fields from './b/fields.js';
      import {NameRow} from './a/adw.js';
      import {NameRow as SecondRow} from './b/adw.js';
      Adw.init();
      const ui = '<interface><object class="NameEntry" id="a"/><object class="NameRow" id="b"/></interface>';
      const built = ['a', 'b'].map((id) => Gtk.Builder.new_from_string(ui, -1).get_object(id));
      const made = [first.NameEntry, second.NameEntry, NameRow, SecondRow].map((type) => new type());
      const replaced = new first.NameEntry();
      fields.attachFormatter(replaced, second.digits());
      for (const widget of [...built, ...made, replaced]) {
        widget.text = 'ann1';
        print(widget.text);
      }`;
    GLib.file_set_contents(`${dir}/main.js`, program);
    const script = 'cp -r "$0/lib" a && cp -r a b && G_DEBUG=fatal-criticals gjs -m main.js';
    const {status, stdout} = await run(['sh', '-c', script, DIST], {cwd: dir});
    expect([status, stdout]).toEqual([0, `${'Ann\n'.repeat(6)}1\n`]);
  });

  it('has an executable that runs through links, and from a folder with an awkward name', async () => {
    // GJS 1.82 loads no module at all from a path with an accent.
    const script = `name="a #b%20é"; : >é.js; gjs -m é.js 2>/dev/null || name="a #b%20e"
      cp -r "$0" "$name" && ln -s "$PWD"/a*/bin bin && ln -s bin/nameify link &&
      bin/nameify format ann && ./link format bob`;
    const {stdout, stderr} = await run(['sh', '-c', script, DIST], {cwd: tempDir()});
    expect([stdout, stderr]).toEqual(['Ann\nBob\n', '']);
  });

  it('gives the Flatpak neither network nor files', () => {
    expect(json('org.example.Nameify.json')['finish-args'].sort()).toEqual([
      '--device=dri',
      '--share=ipc',
      '--socket=fallback-x11',
      '--socket=wayland',
    ]);
  });
});
