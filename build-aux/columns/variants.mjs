// The labelled tables are long and wide, and nearly all have headers that we know. Users' lists are
// often short, narrow or bare, so further tables are made from the labelled columns.
import {program} from './program.mjs';

/** Headers, the first over the column itself, and how often we assume such a column holds people. */
const SETTINGS = [
  [[''], 0.9],
  [['', 'Id'], 0.15],
  [['Name', 'Id'], 0.65],
  [['Name', 'Phone'], 0.9],
  [['Name', 'Price'], 0.15],
  [['Card name', 'Id'], 0.2],
  [['Customer', 'Id'], 0.6],
  [['Customer name', 'Id'], 0.93],
  [['Full name', 'Id'], 0.99],
  [['City', 'Id'], 0.002],
];
/** How many labelled columns the tables of one setting count for, together. */
const SETTING_WEIGHT = 80;
/** A table of a few rows was most likely written for Nameify, so few are without people. */
const SHORT_WITHOUT_PEOPLE = 0.25;
const LEAST_VALUES = 8;
const SHORT_LENGTHS = [1, 2, 3, 5, 10];

/** A seeded generator, so that the same data gives the same weights. */
export function randomPicker() {
  let state = 1;
  return (items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
}

const pick = randomPicker();
const under = (header, column) => ({...column, header});
const withCells = (column, change) => ({...column, cells: column.cells.map(change)});
const numbers = (column) => withCells({...column, isPeople: undefined}, (_, i) => `${i + 1}`);

const holdsWholeNames = ({isPeople, cells}) => isPeople && cells.every((one) => one.includes(' '));
const holdsThings = ({isPeople, cells}) =>
  isPeople === false &&
  cells.filter((one) => /^\p{L}[^/_]{3,}$/u.test(one)).length > cells.length / 2;
const isVaried = ({cells}) => new Set(cells).size > cells.length / 2;

/** The same names, as a column of given names and one of family names. */
function inParts(column) {
  const split = (cell) => (cell.includes(', ') ? cell.split(', ').reverse() : cell.split(/ (.*)/));
  return [0, 1].map((i) => withCells(column, (cell) => split(cell)[i]));
}

/** The values that no list of ours gives away stand in for things in a language we do not know. */
function unlistedIn(column) {
  const cells = column.cells.filter((cell) => cell && !program.valueOf(cell).isAgainst);
  return new Set(cells).size < LEAST_VALUES ? [] : {...column, cells};
}

/** Pairs of such words stand in for names in a language that we do not know. */
function strangersFrom(column) {
  const words = [...new Set(column.cells)].filter((cell) => /^\p{L}{4,}$/u.test(cell));
  if (words.length < LEAST_VALUES) return [];
  return withCells({...column, isPeople: true}, () => `${pick(words)} ${pick(words)}`);
}

/** Tables in which the columns speak for each other, and things that stand beside people. */
function neighbourTables(whole, thing) {
  const [given, family] = inParts(whole);
  // Ships and streets may bear people's names.
  const namesakes = {...whole, isPeople: false, cells: whole.cells.slice(-2)};
  return [
    [under('First name', given), under(pick(['Name', 'Surname']), family), thing],
    [under('First', given), under('Last', family), thing],
    [given, under('Surname', family), thing],
    [under('Name', given), family, thing],
    [under('Surname', family), under('First name', given), thing],
    // A few odd values do not outweigh a clear header.
    [{...thing, header: 'First name', isPeople: true, cells: thing.cells.slice(0, 2)}],
    pick([
      [given, family, thing],
      [family, given, thing],
    ]),
    [given, family, whole, thing],
    pick([
      [whole, thing],
      [given, thing],
    ]),
    [under('Card name', namesakes), under('Owner', whole)],
  ];
}

/** Tables that share `weight` between them, each at its full length and cut short. */
const sharing = (weight, tables) =>
  tables.flatMap((columns) =>
    [Infinity, pick(SHORT_LENGTHS)].map((length) => {
      const rows = Math.min(length, ...columns.map(({cells}) => cells.length));
      return {
        source: columns[0].source,
        weight:
          (weight / tables.length / 2) *
          (rows <= 10 && columns.every(({isPeople}) => !isPeople) ? SHORT_WITHOUT_PEOPLE : 1),
        columns: columns.map((column) => ({...column, cells: column.cells.slice(0, rows)})),
      };
    }),
  );

/** The tables to learn from, each with a `weight`. `lists` are further columns of whole names. */
export function withVariants(tables, lists) {
  const bare = tables.map(({source, columns}) =>
    columns.map((one) => ({...one, source, header: ''})),
  );
  const wholes = [...bare.flat().filter(holdsWholeNames).filter(isVaried), ...lists];
  const things = bare.flat().filter(holdsThings);
  const unlisted = things.filter(isVaried).flatMap(unlistedIn);
  const strangers = unlisted.flatMap(strangersFrom);
  // A table is made of one source's columns, so that leaving the source out hides them all.
  const thingBeside = (column) =>
    pick(things.filter(({source}) => source === column.source)) ?? numbers(column);
  const untidy = wholes.map((whole) => {
    const {cells} = thingBeside(whole);
    return withCells(whole, (cell, i) => (i % 4 === 1 ? (cells[i] ?? '') : cell));
  });
  const households = wholes.map((whole) => {
    const [given, family] = inParts(whole);
    return withCells(given, (cell) => `${cell} ${family.cells[0]}`);
  });
  const people = [
    [0.66, wholes],
    [0.16, wholes.map((whole) => pick(inParts(whole)))],
    [0.1, untidy],
    [0.04, households],
    [0.04, strangers],
  ];
  const others = [
    [0.4, things.filter(isVaried)],
    [0.2, things.filter((column) => !isVaried(column))],
    [0.4, unlisted],
  ];
  const inSetting = ([header, ...more], weight, mixture) =>
    mixture.flatMap(([share, columns]) =>
      sharing(
        share * weight,
        columns.map((one) => [
          under(header, one),
          ...more.map((other) => under(other, numbers(one))),
        ]),
      ),
    );
  return [
    ...tables.map((table) => ({...table, weight: 1})),
    ...sharing(tables.length / 2, bare),
    ...SETTINGS.flatMap(([headers, chance]) => [
      ...inSetting(headers, chance * SETTING_WEIGHT, people),
      ...inSetting(headers, (1 - chance) * SETTING_WEIGHT, others),
    ]),
    ...sharing(
      3 * SETTING_WEIGHT,
      [...wholes, ...strangers].flatMap((one) => neighbourTables(one, thingBeside(one))),
    ),
  ];
}
