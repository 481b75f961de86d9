import GLib from 'gi://GLib?version=2.0';
import {readFile} from '../support/process.js';

const SYLLABLES = 'an be cor da el fi gün ha is jo ka lé mi no ol pe ri sa tu vi'.split(' ');
const JOINS = ['', '', '', '', '', '', '', '', '', '', '', '', '', 'van der ', 'mc', "o'"];
/** From the first particle, or else the last word, with any generation after it. */
const FAMILY_NAME = / (\p{Ll}.*|\S+(?: (?:[JS]r\.?|I+))?)$/u;

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
export const anyCasing = (text) => [text, text.toLowerCase(), text.toUpperCase()][below(3)];
const word = (index, length) =>
  Array.from({length}, (_, place) => SYLLABLES[Math.floor(index / 20 ** place) % 20]).join('');
const capital = (text) => text[0].toUpperCase() + text.slice(1);

/** A given and a family name that no other index has. */
export const madeUp = (i) => [capital(word(i, 5)), JOINS[i % 16] + capital(word(i * 7 + 3, 6))];

/** Given and family names drawn at random: from real ones, if there are some. */
export function drawer() {
  const folds = GLib.getenv('NAMEIFY_NAMES');
  const real = (folds ? JSON.parse(readFile(folds)) : [])
    .flatMap(({rows}) => rows.map(({name}) => name))
    .filter((name) => /^[^,"]+ [^,"]+$/.test(name));
  if (real.length === 0) {
    // Skewed, since a few names are common and most are rare.
    const some = (kinds) => Math.floor(kinds * (below(1e6) / 1e6) ** 3);
    return [
      'made-up',
      () => [
        capital(word(some(20_000) + 20, 4)),
        ((i) => JOINS[i % 16] + capital(word(i, 4)))(some(90_000)),
      ],
    ];
  }
  const any = () => real[below(real.length)];
  return ['real', () => [any().split(' ')[0], FAMILY_NAME.exec(any())[1]]];
}

export const HEADER = 'id,first,last,email,city\n';
export const rowOf = (i, names) =>
  `${i},${names.map(anyCasing).join()},member${i}@example.org,Springfield`;
