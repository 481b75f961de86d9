import GLib from 'gi://GLib?version=2.0';
import {ROOT, readFile, tempDir} from '../support/process.js';
import {LONG, freshCheckout, sh, typeInto} from './helpers.js';

const readme = readFile(`${ROOT}/README.md`);
const EXAMPLE = /```js\n([^]*?)```/.exec(readme)[1];
const BUNDLE = /^(npx esbuild .*) && gjs -m app\.js$/m.exec(readme)[1];

const USES_TYPES = `
import '@girs/gjs';
import '@girs/gtk-4.0/ambient';
import {type FormatterHandle, NameEntry, attachFormatter, pattern, upperCase} from 'nameify';
import '@girs/adw-1/ambient';
import {NameRow} from 'nameify/adw';
import {explainName, parseName} from 'nameify/core';
import * as fields from 'nameify/fields';
import Gtk from 'gi://Gtk?version=4.0';

const entry = new NameEntry({locale: 'de', part: 'family', value: 'von Arx', hexpand: true});
export const handles: FormatterHandle[] = [entry.formatting, attachFormatter(new Gtk.Text(), upperCase())];
export const phone: string = attachFormatter(new Gtk.Entry(), pattern('###')).value;
export const others: string[] = explainName('ann').alternatives;
export const family: string = parseName('Ann Lee').family;
export const title: string | null = new NameRow({title: 'Name', part: 'given'}).title;
const amount = fields.attachFormatter(new Gtk.Entry(), fields.decimal({decimals: 2}), {markInvalid: true});
amount.bind_property('complete', entry, 'sensitive', 0);
// @ts-expect-error The name rules are not among the fields.
fields.personName();
// @ts-expect-error A label is not editable, which declarations that were all \`any\` would not know.
attachFormatter(new Gtk.Label(), upperCase());
`;

const FROM_FIELDS = EXAMPLE.replace("'nameify'", "'nameify/fields'").replaceAll(
  'personName',
  'date',
);
const FROM_ADW = EXAMPLE.replace(
  /^import .* from 'nameify';/m,
  "import {NameRow} from 'nameify/adw';",
)
  .replace('new Gtk.Entry()', 'new NameRow()')
  .replace(/^ *attachFormatter.*\n/m, '')
  .replace('.present();', '.present();\n  entry.grab_focus();');

const SOURCES = {
  "npm pack's tarball": async (checkout) => {
    await sh(checkout, 'npm ci --ignore-scripts --prefer-offline && npm pack');
    return (await sh(checkout, 'realpath nameify-*.tgz')).trim();
  },
  'a git URL': async (checkout) => {
    // npm does not decode a space in such a URL.
    const link = `${tempDir()}/nameify`;
    await sh('/', 'ln -s "$1" "$2"', checkout, link);
    return `git+file://${link}`;
  },
};

for (const [title, specifierOf] of Object.entries(SOURCES)) {
  describe(`The package, installed from ${title},`, () => {
    let project;

    beforeAll(async () => {
      project = tempDir();
      const {devDependencies: ours, overrides} = JSON.parse(readFile(`${ROOT}/package.json`));
      const tools = ['@girs/gjs', '@girs/gtk-4.0', '@girs/adw-1', 'esbuild', 'typescript'].map(
        (name) => [name, ours[name]],
      );
      const manifest = {type: 'module', devDependencies: Object.fromEntries(tools), overrides};
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: 'ESNext',
        moduleResolution: 'Bundler',
        lib: ['ES2022'],
      };
      const files = {
        'package.json': JSON.stringify(manifest),
        'tsconfig.json': JSON.stringify({compilerOptions, include: ['*.ts']}),
        'main.js': EXAMPLE,
        'example.ts': EXAMPLE,
        'types.ts': USES_TYPES,
        'fields.js': FROM_FIELDS,
        'adw.js': FROM_ADW,
        'plain.js': EXAMPLE.replace("'nameify'", "'./nameify.js'"),
      };
      for (const [name, text] of Object.entries(files))
        GLib.file_set_contents(`${project}/${name}`, text);
      await sh(
        project,
        'npm install --prefer-offline "$1"',
        await specifierOf(await freshCheckout()),
      );
    }, LONG);

    it("type-checks against the project's own @girs packages", async () => {
      expect(await sh(project, 'npx tsc')).toBe('');
    });

    it("runs the README's example, bundled as the README says", async () => {
      await sh(project, BUNDLE);
      expect(await typeInto(['gjs', '-m', `${project}/app.js`], 'Name', 'joHn doe')).toBe(
        'John Doe',
      );
    });

    it('runs it without a bundler, from a copy of the one file', async () => {
      await sh(project, 'cp node_modules/nameify/dist/lib/nameify.js .');
      expect(await typeInto(['gjs', '-m', `${project}/plain.js`], 'Name', 'ANN LEE')).toBe(
        'Ann Lee',
      );
    });

    for (const [name, keys, shown] of [
      ['fields', '2/1/2024', '02/01/2024'],
      ['adw', 'joHn doe', 'John Doe'],
    ]) {
      it(`runs a program that imports nameify/${name}`, async () => {
        await sh(project, BUNDLE.replace('main.js', `${name}.js`));
        expect(await typeInto(['gjs', '-m', `${project}/app.js`], 'Name', keys)).toBe(shown);
      });
    }

    it('offers the rules to Node, and the command line to npx', async () => {
      const script =
        "import {formatName} from 'nameify/core'; console.log(formatName('ann mcbride'))";
      expect(await sh(project, 'node --input-type=module -e "$1"', script)).toBe('Ann McBride\n');
      expect(await sh(project, 'echo "ann mcbride" | npx nameify format')).toBe('Ann McBride\n');
    });
  });
}
