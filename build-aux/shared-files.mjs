import {spawnSync} from 'node:child_process';
import {cpSync, mkdirSync, readFileSync} from 'node:fs';
import {root} from './gjs-bundle.mjs';

/** The library and the command line do without these tools, so a missing one only warns. */
function compile(tool, args, loss) {
  const {error, status} = spawnSync(tool, args, {stdio: 'inherit'});
  if (error?.code === 'ENOENT') console.warn(`${tool} is not installed, so ${loss}.`);
  else if (status !== 0) throw new Error(`${tool} failed`);
}

/** Lays out icons, schema and translations as an install would, so that the app runs uninstalled. */
export function buildSharedFiles(share) {
  cpSync(`${root}data/icons`, `${share}/icons`, {recursive: true});

  const schemas = `${share}/glib-2.0/schemas`;
  mkdirSync(schemas, {recursive: true});
  const args = ['--strict', `--targetdir=${schemas}`, `${root}data`];
  compile('glib-compile-schemas', args, 'the app will not keep its settings');

  for (const language of readFileSync(`${root}po/LINGUAS`, 'utf8').match(/^\w\S*/gm) ?? []) {
    const folder = `${share}/locale/${language}/LC_MESSAGES`;
    mkdirSync(folder, {recursive: true});
    const args = ['--check', '-o', `${folder}/nameify.mo`, `${root}po/${language}.po`];
    compile('msgfmt', args, `the "${language}" translation is left out`);
  }
}
