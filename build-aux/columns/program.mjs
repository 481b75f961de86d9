// The program's own code for reading a table and judging its columns, made to run in Node.
import {build} from 'esbuild';
import {fileURLToPath} from 'node:url';

const MODULES = [
  'formats/delimited/grid',
  'formats/delimited/separator',
  'layout/columns/choose-columns',
  'layout/columns/evidence',
  'layout/columns/features',
  'layout/columns/traits',
  'layout/sections/sample',
  'layout/sections/sections',
  'layout/words/letters',
  'steps',
];

const {outputFiles} = await build({
  stdin: {
    contents: MODULES.map((path) => `export * from './${path}.js';`).join('\n'),
    resolveDir: fileURLToPath(new URL('../../src/lists', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
  // Or a stack trace would show the whole address below.
  footer: {js: '//# sourceURL=program.js'},
});

export const program = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
);
