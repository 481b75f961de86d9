import {findDuplicates} from '../../../src/lists/duplicates/find-duplicates.js';
import {tableNames} from '../../../src/lists/duplicates/table-names.js';
import {reviewersOf} from '../../../src/lists/review/reviewers.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {madeUp} from '../../bench/member-lists.js';
import {rows, xlsx} from '../formats/workbook/helpers.js';
import {read} from '../helpers.js';

const english = new RulesByLocale('en');

function groupsIn(input, areDifferent = () => false) {
  const table = read(Array.isArray(input) ? `${input.join('\n')}\n` : input);
  const reviewers = finish(reviewersOf(table, table.sections, english));
  const groups = finish(
    findDuplicates(finish(tableNames(table, reviewers, english)), areDifferent),
  );
  return groups.map((group) => group.map((one) => ({...one, line: table.line(one.row)})));
}

const linesIn = (...args) => groupsIn(...args).map((group) => group.map(({line}) => line));
const named = (...names) => linesIn(['Name', ...names]);
const card = (...lines) => `BEGIN:VCARD\nVERSION:4.0\n${lines.join('\n')}\nEND:VCARD\n`;
const PAIR = [[2, 3]];

describe('The search for duplicates', () => {
  it('gives groups and their rows in the order of the list', () => {
    expect(
      named(
        'Bob Okafor',
        'Ann Lindqvist',
        'Ann Lindqvist',
        'Eva Ray',
        'Robert Okafor',
        'Bob Okafor',
      ),
    ).toEqual([
      [2, 6, 7],
      [3, 4],
    ]);
  });

  it('needs more for a common name than for a rare one', () => {
    expect(named('J. Okafor', 'John Okafor')).toEqual(PAIR);
    expect(named('J. Smith', 'John Smith')).toEqual([]);
    expect(named('John Smith', 'John Smith')).toEqual(PAIR);
    expect(named('John Smith', 'John Smtih')).toEqual(PAIR);
  });

  it('learns from the list which names are common, but not from one person’s many rows', () => {
    const others = Array.from({length: 40}, (_none, i) => `${madeUp(i * 21)[0]} Okafor`);
    expect(named('W. Okafor', 'Wendy Okafor', ...others)).toEqual([]);
    const orders = others.map((_name, i) => `Eva Okafor,${i}@example.org`);
    expect(linesIn(['Name,E-mail', 'W. Okafor,', 'Wendy Okafor,', ...orders])[0]).toEqual([2, 3]);
  });

  it('does not grow a group by a chain, and joins the closest', () => {
    expect(named('Jane Okafor', 'J. Okafor', 'John Okafor').map(({length}) => length)).toEqual([2]);
    expect(named('J. Okafor', 'Jane Okafor', 'John Okafor', 'J. Okafor', 'Jack Okafor')).toContain(
      jasmine.arrayContaining([4, 6]),
    );
    expect(named('Tom Okafor Jr.', 'Tom Okafor', 'Tom Okafor Sr.').flat().length).toBe(2);
  });

  it('finds rare given names among many who share a family name', () => {
    const others = Array.from({length: 600}, (_none, i) => `${madeUp(i * 21)[0]} Okafor`);
    const pairs = [
      ['Dick Okafor', 'Richard Okafor'],
      ['Xenia Okafor', 'Xenia Quirina Okafor'],
      ['Abdel Latif Okafor', 'Abdellatif Okafor'],
      ['Tschudomir Okafor', 'Chudomir Okafor'],
    ];
    const found = named(...pairs.flat(), ...others).filter(([line]) => line < 10);
    expect(found).toEqual(pairs.map((_pair, i) => [2 + 2 * i, 3 + 2 * i]));
  });

  it('pairs no placeholders', () => {
    expect(named('Ann Lee', 'n/a', 'n/a', 'TBD', 'TBD', '?', '?', 'Eva Ray')).toEqual([]);
  });

  it('reads a name from its parts, and compares the sheets of a workbook', () => {
    const [group] = groupsIn(
      xlsx({
        Old: rows(['Last name', 'First name', 'Suffix'], ['Okafor', 'Robert', 'Jr.']),
        New: rows(['Name'], ['Eva Ray'], ['Bob Okafor']),
      }),
    );
    expect(group.map(({identity}) => identity.name)).toEqual(['Robert Okafor Jr.', 'Bob Okafor']);
  });

  it('takes a vCard with two names for one person', () => {
    const twoNames = card('FN:Robert Okafor', 'FN:Bob Okafor');
    expect(linesIn(twoNames)).toEqual([]);
    expect(linesIn(card('FN:Ann Lindqvist', 'FN:ANN LINDQVIST'))).toEqual([]);
    expect(linesIn(twoNames + card('N:Okafor;Robert;;;'))).toEqual([[1, 6]]);
  });

  it('leaves out those whom the user has said to be different', () => {
    const areDifferent = (a, b) => a.name === b.name && a.detail === '1980-4-3 a@example.org';
    const list = (email) => ['Name,Born,E-mail', ...Array(2).fill(`Ann Okafor,3.4.1980,${email}`)];
    expect(linesIn(list('a@example.org'), areDifferent)).toEqual([]);
    expect(linesIn(list('b@example.org'), areDifferent)).toEqual(PAIR);
  });

  it('gives very many namesakes as several groups', () => {
    const people = Array.from({length: 60}, (_none, i) => `Ann Okafor,${i}@example.org`);
    const sizes = linesIn(['Name,E-mail', ...people]).map(({length}) => length);
    expect([sizes.length, sizes[0] + sizes[1]]).toEqual([2, 60]);
  });
});

describe('What else a row says', () => {
  const under = (header, ...lines) => linesIn([`Name,${header}`, ...lines]);

  for (const header of ['Date of birth', 'DOB', 'birth_date', 'Geburtsdatum', 'Né(e) le', 'Born'])
    it(`rules a match out by another date under ${header}`, () =>
      expect(under(header, 'Ann Okafor,1980-04-03', 'Ann Okafor,1981-04-03')).toEqual([]));

  it('rules nothing out by another kind of date, or by a missing one', () => {
    expect(under('Joined', 'Ann Okafor,1980-04-03', 'Ann Okafor,1981-04-03')).toEqual(PAIR);
    expect(under('Born', 'Ann Okafor,1980-04-03', 'Ann Okafor,')).toEqual(PAIR);
  });

  it('passes over a birthplace', () => {
    const lines = ['Ann Okafor,Paris 14,1980-04-03', 'Ann Okafor,York,1981-04-03'];
    expect(under('Birthplace,Birthday', ...lines)).toEqual([]);
  });

  it('supports a match by the same birth date, but not by the year alone', () => {
    expect(under('Born', 'J. Smith,1980-04-03', 'John Smith,3 Apr 1980')).toEqual(PAIR);
    expect(under('Born', 'J. Smith,1980', 'John Smith,1980-04-03')).toEqual([]);
    expect(under('Born', 'J. Smith,1980-04-03', 'John Smith,--04-03')).toEqual([]);
  });

  it('supports a match by the same e-mail address, under any header', () => {
    expect(under('Contact', 'J. Smith,JS@example.org', 'John Smith,js@example.org')).toEqual(PAIR);
    expect(under('E-mail', 'J. Smith,none', 'John Smith,none', 'Eva Ray,e@example.org')).toEqual(
      [],
    );
  });

  it('counts another e-mail address a little against a match', () => {
    const strength = (email) =>
      groupsIn(['Name,E-mail', 'Ann Okafor,a@example.org', `Ann Okafor,${email}`])[0][0].match
        .strength;
    expect(strength('b@example.org')).toBeLessThan(strength(''));
  });

  it('makes no match of a household, or of twins', () => {
    const shared = ',1980-04-03,home@example.org,1 High Street';
    const people = ['Mario Okafor', 'Maria Okafor', 'Eva Okafor', 'Eva Ray'];
    expect(under('Born,E-mail,Address', ...people.map((name) => name + shared))).toEqual([]);
  });

  it('finds a pair among many namesakes by its birth date or its address', () => {
    const others = Array.from({length: 30}, (_none, i) => `John Smith,${1900 + i}-05-06,`);
    const among = (detail) =>
      under('Born,E-mail', `John Smith,${detail}`, ...others, `John A. Smith,${detail}`);
    expect(among('1980-04-03,')).toEqual([[2, 33]]);
    expect(among('1980,js@example.org')).toEqual([[2, 33]]);
  });

  it('reads a workbook’s dates, and a vCard’s', () => {
    const styles = '<cellXfs><xf/><xf numFmtId="14"/></cellXfs>';
    const born = (days) =>
      rows(
        ['Name', 'Born'],
        ['J. Smith', `<c s="1"><v>${days}</v></c>`],
        ['John Smith', '1980-04-03'],
      );
    expect([29314, 29315].map((days) => linesIn(xlsx({A: born(days)}, {styles})))).toEqual([
      PAIR,
      [],
    ]);
    const cards = (date) => card('FN:Ann Okafor', 'BDAY:19800403') + card('FN:Ann Okafor', date);
    expect(
      ['BDAY:1980-04-03', 'BDAY:1981-04-03'].map((date) => linesIn(cards(date)).length),
    ).toEqual([1, 0]);
  });
});
