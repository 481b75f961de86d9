import * as core from '../src/core.js';
import * as library from '../src/nameify.js';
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
    const rules = 'classicName digits explainName formatName pattern personName upperCase'.split(
      ' ',
    );
    expect(Object.keys(core).sort()).toEqual(rules);
    expect(Object.keys(library).sort()).toEqual(['NameEntry', 'attachFormatter', ...rules]);
  });

  it('has a library that needs no libadwaita, and rules that need no GJS', () => {
    const importsOf = (file) =>
      [...new Set(readFile(`${DIST}/lib/${file}`).match(/(?<=^import [^"\n]*")[^"?]+/gm))].sort();
    expect(importsOf('nameify.js')).toEqual(
      ['GLib', 'GObject', 'Gdk', 'Gtk'].map((name) => `gi://${name}`),
    );
    expect(importsOf('core.js')).toEqual([]);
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
