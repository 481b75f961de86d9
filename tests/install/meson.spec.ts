import GLib from 'gi://GLib?version=2.0';
import {inGerman} from '../support/german.js';
import {ROOT, readFile, run, tempDir} from '../support/process.js';
import {LONG, freshCheckout, sh, typeInto} from './helpers.js';

describe('The Meson build', () => {
  let source, build, prefix, withoutPackages, sourceState;
  const stateOf = (dir) => sh(dir, 'find . -path ./.git -prune -o -printf "%p %T@\\n" | sort');

  beforeAll(async () => {
    source = await freshCheckout();
    [build, prefix] = [`${tempDir()}/build`, `${tempDir()}/my prefix`];
    withoutPackages = await run(['meson', 'setup', `${tempDir()}/build`], {cwd: source});
    await sh(source, 'ln -s "$1/node_modules" .', ROOT);
    sourceState = await stateOf(source);
    await sh(source, 'meson setup "$1" --prefix "$2" && meson install -C "$1"', build, prefix);
  }, LONG);

  it('says what to run if the npm packages are missing', () => {
    expect([withoutPackages.status, withoutPackages.stdout]).toEqual([
      1,
      jasmine.stringMatching(/Run "npm ci/),
    ]);
  });

  it('installs everything under the prefix, and writes nothing to the source tree', async () => {
    const installed = (await sh(prefix, 'find . -type f')).split('\n');
    for (const path of [
      'bin/nameify',
      'share/applications/org.example.Nameify.desktop',
      'share/glib-2.0/schemas/gschemas.compiled',
      'share/icons/hicolor/scalable/apps/org.example.Nameify.svg',
      'share/icons/hicolor/symbolic/apps/org.example.Nameify-symbolic.svg',
      'share/locale/de/LC_MESSAGES/nameify.mo',
      'share/man/man1/nameify.1',
      'share/metainfo/org.example.Nameify.metainfo.xml',
    ])
      expect(installed).toContain(`./${path}`);
    expect(await stateOf(source)).toBe(sourceState);
  });

  it('installs an app that formats names, started as its desktop file says', async () => {
    const [, command] = /^Exec=(.*) %U$/m.exec(
      readFile(`${prefix}/share/applications/org.example.Nameify.desktop`),
    );
    expect(await typeInto(GLib.shell_parse_argv(command)[1], 'Nameify', 'joHn doe')).toBe(
      'John Doe',
    );
  });

  it('honours DESTDIR, where the program still finds its translations', async () => {
    const stage = tempDir();
    await sh('/', 'DESTDIR="$1" meson install -C "$2"', stage, build);
    const {stdout} = await run([`${stage}${prefix}/bin/nameify`, '--help'], {
      env: await inGerman(),
    });
    expect(stdout).toContain('Aufruf:');
  });

  it('validates the desktop file, metainfo and schema', async () => {
    expect(await sh('/', 'meson test -C "$1" --suite data', build)).toMatch(/^Ok: +3\b/m);
  });

  it('rebuilds when a source changes, and only then', async () => {
    expect(await sh('/', 'ninja -C "$1"', build)).toContain('no work to do');
    await sh(
      source,
      'sed -i "s/Type a name</Type it here</" data/ui/name-field.ui && ninja -C "$1"',
      build,
    );
    expect(await sh(build, 'grep -rh "Type it here" org.example.Nameify')).toContain(
      'Type it here',
    );
  });
});
