import {readFileSync, readdirSync} from 'node:fs';
import {basename, join} from 'node:path';
import {readSources} from '../rates/sources.mjs';
import {IBERIAN} from './count-words.mjs';

/** What is known of the public sources, by file name. */
const KNOWN = {
  baseball: {
    credit: 'Contains information from the Chadwick Baseball Bureau Persons Register, ODC-By 1.0',
    // Its `es` means that a mother's family name is known, which would give the answer away.
    hidesLanguage: true,
  },
  congress: {credit: 'The @unitedstates project, CC0 1.0, and FiveThirtyEight, CC BY 4.0'},
  drivers: {credit: 'F1DB, CC BY 4.0'},
  linguists: {credit: 'WALS Online and Grambank, CC BY 4.0'},
  museums: {
    credit: `Tate and Carnegie Museum of Art, CC0 1.0, and Princeton University Art Museum,
      CC BY 4.0`,
  },
  spain: {credit: 'Origen de los datos: Ministerio del Interior, which does not endorse this use'},
};
/** These sources of whole names are among the divided ones too. */
const ALSO_DIVIDED = ['chadwick', 'cmoa', 'tate', 'princeton'];
/** Their whole names do not say which end is the family name. */
const FAMILY_FIRST = ['ko', 'zh', 'vi', 'ms'];

function readDivided(path, hidesLanguage) {
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .flatMap((line, i) => {
      if (line === '') return [];
      const [origin, given, family, suffix] = line.normalize().split('\t');
      if (!given || !family || suffix === undefined)
        throw new Error(`${path}:${i + 1}: expected language<TAB>given<TAB>family<TAB>suffix`);
      return [{origin, locale: hidesLanguage ? 'und' : origin, given, family, suffix}];
    });
}

/** The `.tsv` files in a folder, each with lines of `language<TAB>given<TAB>family<TAB>suffix`. */
export function readDividedSources(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.tsv'));
  if (files.length < 2) throw new Error(`${folder} must hold two or more .tsv files of names`);
  return files.sort().map((file) => {
    const title = basename(file, '.tsv');
    const {credit = title, hidesLanguage = false} = KNOWN[title] ?? {};
    return {title, credit, rows: readDivided(join(folder, file), hidesLanguage)};
  });
}

/** Whole names, of which only the first and the last word are known to be given and family names. */
export function readWholeSources(folder) {
  return readSources(folder)
    .filter(({title}) => !ALSO_DIVIDED.includes(title))
    .map(({title, credit, rows}) => ({
      title,
      credit,
      rows: rows.flatMap(({locale, name}) => {
        const words = name.replace(/,? (?:[JS]r\.?|I+|IV)$/, '').split(' ');
        if (words.length < 2 || FAMILY_FIRST.includes(locale)) return [];
        // Elsewhere, the second of three words is mostly a middle name, unless it is a particle.
        const hasMiddle = words.length === 3 && !IBERIAN.includes(locale) && words[1].length > 3;
        const given = words.slice(0, hasMiddle ? 2 : 1).join(' ');
        return [{origin: locale, given, family: words.at(-1)}];
      }),
    }));
}

const endsOf = ({given, family}) => `${given.split(' ')[0]} ${family.split(' ').at(-1)}`;

/** The sources without anyone who has the first and last word of somebody in `left`. */
export function without(sources, left) {
  const people = new Set(left.rows.map(endsOf));
  return sources
    .filter((source) => source !== left)
    .map((source) => ({...source, rows: source.rows.filter((row) => !people.has(endsOf(row)))}));
}
