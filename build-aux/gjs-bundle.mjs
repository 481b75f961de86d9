import {readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const {version} = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** esbuild options for code that GJS 1.74 (SpiderMonkey 102) or later runs. */
export function gjsOptions({dataDir = '../share', localeDir = '../share/locale'} = {}) {
  return {
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: 'firefox102',
    charset: 'utf8',
    external: ['gi://*', 'resource://*', 'system', 'gettext', 'cairo'],
    loader: {'.ui': 'text', '.css': 'text'},
    define: {BUILD: JSON.stringify({version, dataDir, localeDir})},
    logLevel: 'warning',
  };
}

/** Loads each `gi://` library when its first importer runs, where a real import loads at start. */
export const lazyLibraries = {
  name: 'lazy-libraries',
  setup(build) {
    build.onResolve({filter: /^gi:\/\//}, ({path}) => ({path, namespace: 'gi'}));
    build.onLoad({filter: /./, namespace: 'gi'}, ({path}) => {
      const [, name, version] = /^gi:\/\/(\w+)(?:\?version=(.+))?$/.exec(path);
      const pin = version ? `imports.gi.versions.${name} = '${version}';` : '';
      return {contents: `${pin} export default imports.gi.${name};`};
    });
  },
};
