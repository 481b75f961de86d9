import {build} from 'esbuild';
import {root} from '../gjs-bundle.mjs';

/** An esbuild plugin that puts other texts, by path from the root, in place of the learnt tables. */
export const withTables = (files) => ({
  name: 'learnt tables',
  setup: (bundler) =>
    bundler.onLoad({filter: /\.generated\.ts$/}, ({path}) => ({
      contents: files[path.slice(root.length)],
      loader: 'ts',
    })),
});

const MODULES = [
  'options',
  'explain',
  'casing/conventions/foreign-to-turkish',
  'casing/recase',
  'doubts/shares',
  'doubts/chances',
  'doubts/ambiguity',
  'doubts/find-ambiguities',
  'doubts/prefix-options',
  'text/casing',
  'text/words',
];

/** The parts of the rules that learning needs, as they are with these tables. */
export async function loadRules(files, modules = MODULES) {
  const {outputFiles} = await build({
    stdin: {
      contents: modules.map((module) => `export * from './${module}.js';`).join('\n'),
      resolveDir: `${root}src/names`,
    },
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [withTables(files)],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
