// Writes .cache/npm-sources.json, the npm packages that the Flatpak manifest's offline build needs.
// It is not committed, as it names the registry that this machine's npm is set to use.
import {execFileSync} from 'node:child_process';
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';

const PACKAGES = {
  esbuild: undefined,
  '@esbuild/linux-x64': ['x86_64'],
  '@esbuild/linux-arm64': ['aarch64'],
};

const inProject = (path) => new URL(`../${path}`, import.meta.url);
const {packages} = JSON.parse(readFileSync(inProject('package-lock.json'), 'utf8'));
const registry = execFileSync('npm', ['config', 'get', 'registry'], {encoding: 'utf8'})
  .trim()
  .replace(/\/$/, '');

const sources = Object.entries(PACKAGES).map(([name, arches]) => {
  const dest = `node_modules/${name}`;
  const {version, integrity} = packages[dest];
  return {
    type: 'archive',
    url: `${registry}/${name}/-/${name.split('/').at(-1)}-${version}.tgz`,
    sha512: Buffer.from(integrity.replace('sha512-', ''), 'base64').toString('hex'),
    dest,
    'only-arches': arches,
  };
});
mkdirSync(inProject('.cache'), {recursive: true});
writeFileSync(inProject('.cache/npm-sources.json'), `${JSON.stringify(sources, null, 2)}\n`);
