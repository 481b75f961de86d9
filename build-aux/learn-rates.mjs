// Makes the two learnt tables of src/names from real names.
//
//   node build-aux/learn-rates.mjs FOLDER
//
// Each .tsv file in FOLDER, or below it, is a source of `language<TAB>Correct Name` lines.
import {writeFileSync} from 'node:fs';
import {root} from './gjs-bundle.mjs';
import {learn} from './rates/learn.mjs';
import {readSources} from './rates/sources.mjs';

const [folder, extra] = process.argv.slice(2);
if (!folder || extra !== undefined) {
  console.error('Usage: node build-aux/learn-rates.mjs FOLDER');
  process.exit(2);
}

try {
  for (const [path, text] of Object.entries(await learn(readSources(folder)))) {
    writeFileSync(root + path, text);
    console.log(`${path}: ${Math.ceil(Buffer.byteLength(text) / 1000)} KB`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
