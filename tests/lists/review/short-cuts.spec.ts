import fc from 'fast-check';
import {formatName} from '../../../src/core.js';
import {anyCell} from '../../names/arbitraries.js';
import {results, reviews} from './helpers.js';

const titled = (text) => text.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase());
const CASINGS = [(text) => text, (text) => text.toUpperCase(), titled];
const WORDS = `,total,null,first name,acme gmbh,j. smith,j.,a,ann-marie,min-ho,yu-hsuan,chen,kim,wang,ji sung,
  o'neil,ann  lee,lee.,=lee,müller,straße,σοφία,ирина,smithson,taylor,leroy,ismail,van,van berg,de la cruz,
  maria,mary ann,deboer,macdonald,yılmaz,zorbexia,jr,smith-jones,al-amin,peter`;
const anyWord = fc.oneof(anyCell, {arbitrary: fc.constantFrom(...WORDS.split(/,\s*/)), weight: 2});
const HEADERS = [
  ['Full name'],
  ['First name', 'Last name'],
  ['Title', 'First name', 'Middle name', 'Last name'],
  ['Last name', 'First name', 'Display name'],
];

/** Few words in many rows, so that each is met again in another casing, column and language. */
const anyTable = fc
  .record({
    headers: fc.constantFrom(...HEADERS),
    words: fc.array(anyWord, {minLength: 4, maxLength: 8}),
    picks: fc.array(fc.nat(1e4), {minLength: 150, maxLength: 150}),
    // One casing throughout gives the columns a habit.
    casings: fc.oneof(fc.constant(CASINGS), fc.subarray(CASINGS, {minLength: 1})),
    countries: fc.constantFrom(['UK'], ['Turkey', 'Netherlands', 'UK', 'South Korea']),
  })
  .map(({headers, words, picks, casings, countries}) => {
    const pick = (options) => options[picks.push(picks.shift()) && picks[0] % options.length];
    const row = (_, i) => [i, ...headers.map(() => pick(casings)(pick(words))), pick(countries)];
    return [['Id', ...headers, 'Country'], ...Array.from({length: 24}, row)].join('\n');
  });

const outcome = (cells) =>
  JSON.stringify(
    cells.map(({before, after, doubts, warnings, notAName}) => [
      before,
      after,
      doubts,
      warnings,
      notAName,
    ]),
  );

describe('The review of a table', () => {
  it('gives what the rules give with every short cut off', () => {
    let ordinary = 0;
    const spellings = fc.constantFrom([], ['SmithSon'], ['taylor smithson']);
    const property = fc.property(anyTable, spellings, (text, some) => {
      const quick = reviews(text, {spellings: some});
      const plain = reviews(text, {spellings: some, withoutShortCuts: true});
      ordinary += quick.filter((cells) => cells.every(({isOrdinary}) => isOrdinary)).length;
      quick.map(outcome).forEach((row, i) => {
        if (row !== outcome(plain[i]))
          throw new Error(`${row} is ${outcome(plain[i])} by the rules`);
      });
    });
    fc.assert(property, {seed: 1, numRuns: 150});
    expect(ordinary).toBeGreaterThan(200);
  });

  it('leaves a lone initial to the rules, since it may join two names', () => {
    const text = 'First name,Middle name,Last name\nHans,u.,Berg\nHans,p.,Berg';
    expect(results(text, {locale: 'de'})).toEqual(['Hans|u.|Berg', 'Hans|P.|Berg']);
  });

  it('gives a name the same result beside another person, and as one text', () => {
    const alone = results('Last name,First name\nCHEN,YU-HSUAN\nKIM,JI-SUNG\nwang,xiao-li');
    const beside = results(
      'Last name,First name,Guardian name\nCHEN,YU-HSUAN,PETER TAYLOR\nKIM,JI-SUNG,ANN LEE\nwang,xiao-li,mary brown',
    );
    expect(beside.map((row) => row.replace(/\|[^|]*$/, ''))).toEqual(alone);
    expect(alone.map((row) => row.split('|').reverse().join(' '))).toEqual(
      ['YU-HSUAN CHEN', 'JI-SUNG KIM', 'xiao-li wang'].map((name) =>
        formatName(name, {locale: 'en'}),
      ),
    );
  });
});
