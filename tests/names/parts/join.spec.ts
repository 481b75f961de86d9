import {readOptions} from '../../../src/names/options.js';
import {parseName} from '../../../src/names/parse-name.js';
import {fullName, sortForm} from '../../../src/names/parts/join.js';

const joining = (join) => (locale, text) => join(parseName(text, {locale}), readOptions({locale}));

describe('The sort form', () => {
  it('follows the language', () => {
    for (const [locale, text, expected] of [
      ['nl', 'Dr. Jan van der Berg', 'Berg, Jan van der'],
      ['nl', 'Van der Berg, Jan', 'Berg, Jan Van der'],
      ['nl-BE', 'Jan van der Berg', 'van der Berg, Jan'],
      ['de', 'Johann Wolfgang von Goethe', 'Goethe, Johann Wolfgang von'],
      ['fr', 'Jean de La Fontaine', 'La Fontaine, Jean de'],
      ['fr', 'Joachim du Bellay', 'du Bellay, Joachim'],
      ['it', 'Luigi Di Maio', 'Di Maio, Luigi'],
      ['es', 'Pedro de la Fuente García', 'Fuente García, Pedro de la'],
      ['en', 'Martin Van Buren Jr.', 'Van Buren, Martin, Jr.'],
      ['und', 'Omar bin Said', 'bin Said, Omar'],
      ['is', 'Björk Guðmundsdóttir', 'Björk Guðmundsdóttir'],
      ['hu', 'Kovács János', 'Kovács, János'],
      ['und', 'Madonna', 'Madonna'],
    ])
      expect(joining(sortForm)(locale, text)).toBe(expected);
  });
});

describe('The full name', () => {
  it('has every part, in the order of the language', () => {
    for (const [locale, text, expected] of [
      ['en', 'Smith Jr., Dr. Robert "Bob"', 'Dr. Robert "Bob" Smith Jr.'],
      ['hu', 'Kovács, János', 'Kovács János'],
      ['en', '毛泽东', '毛泽东'],
    ])
      expect(joining(fullName)(locale, text)).toBe(expected);
  });
});
