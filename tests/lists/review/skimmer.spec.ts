import fc from 'fast-check';
import {concat} from '../../../src/lists/encoding/codec.js';
import {corrections} from '../../../src/lists/review/corrections.js';
import {Findings} from '../../../src/lists/draft/findings.js';
import {Reviewer} from '../../../src/lists/review/reviewer.js';
import {isUnread} from '../../../src/lists/review/routine.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {Verdicts} from '../../../src/lists/review/verdicts.js';
import {finish} from '../../../src/lists/steps.js';
import {anyCell} from '../../names/arbitraries.js';
import {decode, encode, read} from '../helpers.js';

/** All that comes of a file, whether its cells are read or skimmed. */
function outcome(input, way, {locale = 'en', spellings = []} = {}) {
  const table = read(input);
  const rulesByLocale = new RulesByLocale(locale, spellings);
  const reviewers = table.sections.map((section) => new Reviewer(table, section, rulesByLocale));
  const findings = new Findings(table.rowCount);
  let unread = 0;
  const edits = corrections(reviewers, way, (_section, row, cells) => {
    findings.addUntouched(row, cells);
    unread += cells.filter(isUnread).length;
  });
  const bytes = concat(finish(table.write(edits)));
  const {tally, questions, groups} = findings;
  const found = {
    text: decode(bytes),
    digest: tally.digest,
    rows: ['all', 'changed', 'unusual', 'open'].map((filter) => [...tally.rows(filter)]),
    questions: questions.open().map(({key, rows}) => [key, [...rows]]),
    groups: [...groups].map(([kind, rows]) => [kind, [...rows]]),
  };
  return {found, unread, bytes};
}

const titled = (text) => text.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase());
const CASINGS = [(text) => text, (text) => text.toUpperCase(), titled];
const ODD = `,total,null,first name,last name,acme gmbh,the lion,usb cable,j. smith,ann-marie,min-ho,
  o'neil,ann  lee,ann -lee,lee.,=lee,müller,straße,ǆemal,σοφία,ирина,smithson,taylor,leroy,ismail`;
const anyWord = fc.oneof(anyCell, fc.constantFrom(...ODD.split(/,\s*/)));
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
    countries: fc.constantFrom(['UK'], ['Turkey', 'Netherlands', 'UK']),
    separator: fc.constantFrom(',', ', ', ';', '\t'),
    quote: fc.constantFrom('', '', '"'),
  })
  .map(({headers, words, picks, countries, separator, quote}) => {
    const pick = (options) => options[picks.push(picks.shift()) && picks[0] % options.length];
    const row = (_, i) => [
      i,
      ...headers.map(() => quote + pick(CASINGS)(pick(words)) + quote),
      pick(countries),
      ...(i === 20 ? ['a cell too many'] : []),
    ];
    const rows = [['Id', ...headers, 'Country'], ...Array.from({length: 30}, row), [30]];
    return rows.map((cells) => `${cells.join(separator)}\n`).join('');
  });

describe('Skimming', () => {
  it('leaves routine cells unread, and recases them in their bytes', () => {
    const table = (...rows) => `First name,Last name\n${rows.join('\n')}`;
    const {found, unread} = outcome(
      table('ÉMILE,"smith-jones"', 'émile,J. SMITH', 'Ирина,ПЕТРОВА', 'emile,MCBRIDE', 'eMile,'),
      'skim',
    );
    expect(found.text).toBe(
      table('Émile,"Smith-Jones"', 'Émile,J. Smith', 'Ирина,Петрова', 'Emile,McBride', 'Emile,'),
    );
    expect(unread).toBe(7);
  });

  it('gives what reading every cell gives', () => {
    let unread = 0;
    const spellings = fc.constantFrom([], ['SmithSon'], ['taylor smithson']);
    const agree = (text, some) => {
      const skimmed = outcome(text, 'skim', {spellings: some});
      unread += skimmed.unread;
      const [a, b] = [skimmed, outcome(text, 'read', {spellings: some})];
      return JSON.stringify(a.found) === JSON.stringify(b.found);
    };
    fc.assert(fc.property(anyTable, spellings, agree), {seed: 1, numRuns: 200});
    expect(unread).toBeGreaterThan(500);
  });

  it('leaves a first row that may be a header', () => {
    const {found} = outcome('KIPPARI,GASTI\nJOHN SMITH,ann lee\nPETER JONES,mary brown\n', 'skim');
    expect(found.text).toBe('KIPPARI,GASTI\nJohn Smith,Ann Lee\nPeter Jones,Mary Brown\n');
  });

  it('agrees with reading through a long file, and in a code page', () => {
    const names = ['JOSÉ,taylor', 'maria,MÜLLER', 'MARIA,TAYLOR', 'ian,macdonald', 'Maria,'];
    const rows = Array.from({length: 30_000}, (_, i) => `${i},${names[i % 5]}`);
    for (const encoding of ['UTF-8', 'CP1252']) {
      const [skimmed, whole] = ['skim', 'read'].map((way) =>
        outcome(encode(`Id,First name,Last name\n${rows.join('\n')}`, encoding), way),
      );
      expect(skimmed.bytes.join() === whole.bytes.join()).toBeTrue();
      expect(skimmed.unread).toBeGreaterThan(30_000);
    }
  });
});

describe('The verdicts on plain cells', () => {
  it('may be forgotten when there are too many, but are never mixed up', () => {
    const verdicts = new Verdicts(4);
    const texts = Array.from({length: 200}, (_, i) => [
      (i % 20) - 10,
      (i - 100) << 20,
      1 + (i % 3),
    ]);
    for (const [hash, check, verdict] of texts) {
      expect(verdicts.get(hash, check) + verdicts.glance(hash, check)).toBe(0);
      verdicts.set(hash, check, verdict);
      expect(verdicts.get(hash, check)).toBe(verdict);
    }
    const recalled = texts.filter(([hash, check]) => verdicts.glance(hash, check) !== 0);
    expect(recalled.length).toBeGreaterThan(0);
    expect(recalled.map(([hash, check]) => verdicts.glance(hash, check))).toEqual(
      recalled.map(([, , verdict]) => verdict),
    );
  });
});
