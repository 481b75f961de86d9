import {chmodSync, readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));
const {version} = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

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
const lazyLibraries = {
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

/** Bundles the executable, and resolves to the files that went into it. */
export async function buildExecutable(outfile, folders) {
  const {metafile} = await build({
    ...gjsOptions(folders),
    entryPoints: ['src/main.ts'],
    outfile,
    banner: {js: '#!/usr/bin/env -S gjs -m'},
    plugins: [lazyLibraries],
    metafile: true,
  });
  chmodSync(outfile, 0o755);
  return Object.keys(metafile.inputs).filter((input) => !/^(gi:|<)/.test(input));
}
