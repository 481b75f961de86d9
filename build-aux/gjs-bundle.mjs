import {chmodSync, readFileSync, rmSync} from 'node:fs';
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
    loader: {'.ui': 'text', '.css': 'text', '.md': 'text'},
    define: {BUILD: JSON.stringify({version, dataDir, localeDir})},
    logLevel: 'warning',
  };
}

/**
 * Bundles the executable, and into `modulesDir` the modules that it loads as they are needed.
 * Resolves to the files that went into them.
 */
export async function buildProgram(executable, modulesDir, folders) {
  const options = {...gjsOptions(folders), alias: {system: './src/system.ts'}, metafile: true};
  rmSync(modulesDir, {recursive: true, force: true});
  const results = await Promise.all([
    build({
      ...options,
      entryPoints: ['src/main.ts'],
      outfile: executable,
      banner: {js: '#!/usr/bin/env -S gjs -m'},
    }),
    build({
      ...options,
      entryPoints: {app: 'src/app/run.ts', cli: 'src/cli/run.ts'},
      outdir: modulesDir,
      splitting: true,
    }),
  ]);
  chmodSync(executable, 0o755);
  const inputs = results.flatMap(({metafile}) => Object.keys(metafile.inputs));
  return inputs.filter((input) => !input.startsWith('<'));
}
