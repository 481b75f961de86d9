import {readFileSync, readdirSync} from 'node:fs';
import {basename, join} from 'node:path';

const WIKIDATA = `football.db contributors (openfootball/players), Wikidata contributors (most as
extracted by mySociety's EveryPolitician) and the @unitedstates project, CC0 1.0`;

/** What is known of the public sources, by file name. Any other file is a source of its own. */
const KNOWN = {
  dev: {source: 'footballers-and-politicians', credit: WIKIDATA},
  'footballers-and-politicians': {credit: WIKIDATA},
  chadwick: {
    credit: 'Contains information from the Chadwick Baseball Bureau Persons Register, ODC-By 1.0',
    // It writes `De La` as a house style.
    unfit: ['particle'],
  },
  fivethirtyeight: {credit: 'FiveThirtyEight (fivethirtyeight/data), CC BY 4.0'},
  moma: {credit: 'The Museum of Modern Art, New York, CC0 1.0'},
  cmoa: {credit: 'Carnegie Museum of Art, Pittsburgh, CC0 1.0'},
  tate: {credit: 'Tate, CC0 1.0'},
  whitney: {credit: 'Whitney Museum of American Art, CC0 1.0'},
  princeton: {credit: 'Princeton University Art Museum, CC BY 4.0'},
};

export function readRows(path) {
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .flatMap((line, i) => {
      if (line === '') return [];
      const [locale, name, extra] = line.split('\t');
      if (!name || extra !== undefined)
        throw new Error(`${path}:${i + 1}: expected language<TAB>name`);
      return [{locale, name: name.normalize()}];
    });
}

/** The sources in a folder and its subfolders: `.tsv` files of `language<TAB>Correct Name` lines. */
export function readSources(folder) {
  const files = readdirSync(folder, {recursive: true}).filter((file) => file.endsWith('.tsv'));
  if (files.length === 0) throw new Error(`${folder} holds no .tsv file of names`);
  const sources = new Map();
  for (const file of files.sort()) {
    const stem = basename(file, '.tsv');
    const {source: title = stem, credit = stem, unfit = []} = KNOWN[stem] ?? {};
    const rows = (sources.get(title)?.rows ?? []).concat(readRows(join(folder, file)));
    sources.set(title, {title, credit, unfit, rows});
  }
  return [...sources.values()];
}
