// Makes the learnt table of src/names/parts from real names.
//
//   node build-aux/learn-parts.mjs DIVIDED [WHOLE]
//
// Each .tsv file in the folder DIVIDED is a source of `language<TAB>given<TAB>family<TAB>suffix`
// lines, and each in or below the folder WHOLE is one of `language<TAB>Given Family` lines.
import {writeFileSync} from 'node:fs';
import {root} from './gjs-bundle.mjs';
import {learn} from './parts/learn.mjs';
import {readDividedSources, readWholeSources} from './parts/sources.mjs';

const [divided, whole, extra] = process.argv.slice(2);
if (!divided || extra !== undefined) {
  console.error('Usage: node build-aux/learn-parts.mjs DIVIDED [WHOLE]');
  process.exit(2);
}

try {
  const files = await learn(readDividedSources(divided), whole ? readWholeSources(whole) : []);
  for (const [path, text] of Object.entries(files)) {
    writeFileSync(root + path, text);
    console.log(`${path}: ${Math.ceil(Buffer.byteLength(text) / 1000)} KB`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
