import {run, tempDir} from './process.js';

let folder;

/** The environment of a German desktop, with a locale compiled for the occasion. */
export async function inGerman() {
  if (!folder) {
    folder = tempDir();
    const {status, stderr} = await run([
      'localedef',
      '-i',
      'de_DE',
      '-f',
      'UTF-8',
      `${folder}/de_DE.UTF-8`,
    ]);
    if (status !== 0) throw new Error(stderr);
  }
  return {LOCPATH: folder, LANG: 'de_DE.UTF-8'};
}
