import {addRows} from '../../../src/lists/draft/changes.js';
import {answeredName, splitQuestion} from '../../../src/lists/questions/split.js';
import {Draft} from '../../../src/lists/draft/draft.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {parseName} from '../../../src/names/parse-name.js';
import {make, saved} from '../draft/helpers.js';
import {read} from '../helpers.js';

// A chosen language keeps the names from choosing one, so that only the column is evidence.
const draftOf = (text, locale = 'und') =>
  finish(Draft.of(read(text), new RulesByLocale(locale, [], {isChosen: true})));
const column = (names) => `Name\n${names.map((name) => `"${name}"\n`).join('')}`;

function namesIn(text, locale) {
  const draft = draftOf(text, locale);
  finish(draft.prepareSplitters());
  const [{start, end}] = draft.sections;
  return Array.from({length: end - start}, (_none, i) => draft.nameOf(start + i));
}
const shown = ({given, family, doubtful}) => `${given}|${family}${doubtful ? '?' : ''}`;
const lastOf = (names, locale) => shown(namesIn(column(names), locale).at(-1));

const pairs = (firsts, lasts) =>
  firsts.split(',').flatMap((first) => lasts.split(',').map((last) => `${first} ${last}`));
const SPANISH = pairs(
  'Ana,Luis,Pilar,Juan José,Marta',
  'García López,Ruiz Pérez,Gómez Soto,Díaz Vega',
);
const ENGLISH = pairs('Ann Marie,John Paul,Mary Jane,Tom,Eve', 'Smith,Jones,Brown,Miller');

describe('A cell that a spreadsheet would run', () => {
  it('is not divided', () => {
    expect(namesIn(column([...ENGLISH, '=ann lee'])).at(-1)?.family ?? '').toBe('');
  });
});

describe('A column as evidence', () => {
  it('tells that the family name comes first', () => {
    const turned = pairs('Rossi,Bianchi,Ferrari,Russo', 'Mario,Anna,Luca');
    expect(lastOf([...turned, 'Bruno Martino'])).toBe('Martino|Bruno');
    expect(lastOf([...turned, 'De Luca Maria Teresa'])).toBe('Maria Teresa|De Luca');
    expect(lastOf([...ENGLISH, 'Bruno Martino'])).toBe('Bruno|Martino');
  });

  it('tells that it does not, in a language where it usually does', () => {
    const western = pairs('János,Péter,Anna,László', 'Kovács,Nagy,Szabó');
    expect(lastOf([...western, 'Bod Zsoca'], 'hu')).toBe('Bod|Zsoca');
    expect(lastOf(['Bod Zsoca'], 'hu')).toMatch(/^Zsoca\|Bod/);
  });

  it('lets East Asian names keep their own order among others', () => {
    const mixed = [...pairs('Wang,Zhang,Liu', 'Xiaoming,Jianguo'), ...ENGLISH];
    const names = namesIn(column(mixed)).map(shown);
    expect([names[0], names.at(-1)]).toEqual(['Xiaoming|Wang', 'Eve|Miller']);
  });

  it('tells whether family names are double', () => {
    expect(lastOf([...SPANISH, 'Eva Lindner Brandt'])).toMatch(/^Eva\|Lindner Brandt/);
    expect(lastOf([...ENGLISH, 'Eva Lindner Brandt'])).toMatch(/^Eva Lindner\|Brandt/);
    expect(lastOf([...SPANISH, 'José Luis Rodríguez'])).toMatch(/^José Luis\|Rodríguez/);
  });
});

describe('A row’s name', () => {
  it('has corrected capitals, and is divided by those that it had', () =>
    expect(namesIn(column(['ann mcbride', 'MARTIN Pierre', 'Bob Ray'])).map(shown)).toEqual([
      'Ann|McBride',
      'Pierre|Martin',
      'Bob|Ray',
    ]));

  it('is empty for what is no name, and whole for an organisation', () =>
    expect(
      namesIn(column(['Ann Lee', 'n/a', 'a@b.org', 'Acme Ltd', 'Bob Ray'])).map(shown),
    ).toEqual(['Ann|Lee', '|', '|', '|Acme Ltd?', 'Bob|Ray']));

  it('comes from the parts where a row has them, and else from the whole name', () => {
    const text = 'Name,First name,Last name\nAnn Mary Lee,Ann,Mary Lee\nBob Ray,,\n';
    expect(namesIn(text).map(shown)).toEqual(['Ann|Mary Lee', 'Bob|Ray']);
  });

  it('is a family name if it is one word with a title in another column', () =>
    expect(namesIn('Title,Name\nMr,John Smith\nMrs,Lee\n').map(shown)).toEqual([
      'John|Smith',
      '|Lee',
    ]));

  it('is that of the first person in the row', () => {
    const text = 'Name,Partner first name,Partner last name\nAnn Lee,Bob,Ray\n';
    expect(namesIn(text).map(shown)).toEqual(['Ann|Lee']);
  });
});

describe('Adding a name to a table in parts', () => {
  function added(text, name) {
    const draft = draftOf(text);
    make(draft, addRows(draft, 0, [name]));
    return saved(draft).trimEnd().split('\n').at(-1);
  }
  const inParts = (names) =>
    `First name,Last name\n${names.map((name) => name.replace(/ (\S+ \S+)$/, ',$1')).join('\n')}\n`;

  it('gives each part its column, or else keeps it with its neighbour', () => {
    const name = {typed: 'Dr. Mary Jane "Em" van Dam Jr.'};
    expect(added('Title,First name,Middle name,Last name,Suffix\nMr,Al,,Lee,Sr.\n', name)).toBe(
      'Dr.,"Mary ""Em""",Jane,van Dam,Jr.',
    );
    expect(added('First name,Last name\nAl,Lee\n', name)).toBe(
      '"Dr. Mary Jane ""Em""",van Dam Jr.',
    );
  });

  it('reads the order from the capitals as they were typed', () =>
    expect(
      added('First name,Last name\nAl,Lee\n', {typed: 'MARTIN Pierre', shown: 'Martin Pierre'}),
    ).toBe('Pierre,Martin'));

  it('follows the table’s double family names', () => {
    const name = {typed: 'Eva Lindner Brandt'};
    expect(added(inParts(SPANISH), name)).toBe('Eva,Lindner Brandt');
    expect(added('First name,Last name\nAl,Lee\n', name)).toBe('Eva Lindner,Brandt');
  });
});

describe('The question about a split', () => {
  it('is asked only of a doubtful name, and offers every cut after the guess', () => {
    expect(splitQuestion(parseName('Ann Lee'))).toBeUndefined();
    const offered = (text) => splitQuestion(parseName(text)).readings.map(({given}) => given);
    expect(offered('Smith John')).toEqual(['Smith', 'John', '']);
    expect(offered('Anna Prins de Wit')).not.toContain('Anna Prins de');
    expect(offered('Al and Eve Lee')).toEqual(['', 'Al and Eve']);
  });

  it('keeps its answer for other capitals, and not for other words', () => {
    const {key, choices} = splitQuestion(parseName('Smith John'));
    const after = (text) => shown(answeredName(parseName(text), new Map([[key, choices[1]]])));
    expect(['Smith John', 'SMITH JOHN', 'Jones John'].map(after)).toEqual([
      'John|Smith',
      'JOHN|SMITH',
      'Jones|John?',
    ]);
  });
});
