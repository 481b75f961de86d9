import {statSync, writeFileSync} from 'node:fs';
import {basename} from 'node:path';
import {build} from 'esbuild';
import {gjsOptions} from '../../build-aux/gjs-bundle.mjs';
import {learn} from '../../build-aux/rates/learn.mjs';
import {withTables} from '../../build-aux/rates/rules.mjs';
import {readRows, readSources} from '../../build-aux/rates/sources.mjs';

/**
 * For each source of names at `path`, builds the library with tables learnt from all the others;
 * for a single file, with the committed ones. Returns a JSON file in `dir` that lists them.
 */
export async function writeFolds(path, dir) {
  const isFolder = statSync(path).isDirectory();
  const sources = isFolder ? readSources(path) : [{title: basename(path), rows: readRows(path)}];
  if (isFolder && sources.length < 2)
    throw new Error(`${path} holds only one source, so none can be left out`);
  const folds = [];
  for (const [i, source] of sources.entries()) {
    const others = sources.filter((other) => other !== source);
    const plugins = isFolder ? [withTables(await learn(others))] : [];
    const library = `${dir}/core-${i}.js`;
    await build({...gjsOptions(), entryPoints: ['src/core.ts'], outfile: library, plugins});
    folds.push({title: source.title, rows: source.rows, library});
  }
  writeFileSync(`${dir}/folds.json`, JSON.stringify(folds));
  return `${dir}/folds.json`;
}
