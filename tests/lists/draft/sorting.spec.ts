import {addRows} from '../../../src/lists/draft/changes.js';
import {Draft} from '../../../src/lists/draft/draft.js';
import {Sorting} from '../../../src/lists/draft/sorting.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {read} from '../helpers.js';
import {draftOf, english, make, saved, set, undo} from './helpers.js';

const listOf = (names, locale = 'en') =>
  finish(Draft.of(read(`Name\n${names.join('\n')}\n`), new RulesByLocale(locale)));

/** Without the header's row. */
const namesIn = (draft, sorting) =>
  [...finish(sorting.rows())].filter((row) => row > 0).map((row) => draft.cells(row)[0].after);

function sorted(names, by, locale) {
  const draft = listOf(names, locale);
  return namesIn(draft, new Sorting(draft, by));
}

describe('Sorting a draft', () => {
  for (const [title, by, locale, names] of [
    ['by family name', 'family', 'en', ['Zoe Abel', 'Dr Bob Lee Jr.', 'Ann Ray', 'n/a']],
    ['by given name', 'given', 'en', ['Ann Ray', 'Dr Bob Lee Jr.', 'Zoe Abel', 'n/a']],
    ['without Dutch particles', 'family', 'nl', ['Jan van der Berg', 'Els Claes', 'Piet de Wit']],
    ['in German', 'family', 'de', ['Eva Åberg', 'Jan Öhman', 'Ulf Zorn']],
    ['in Swedish', 'family', 'sv_SE.UTF-8', ['Ulf Zorn', 'Eva Åberg', 'Jan Öhman']],
    ['a short name first', 'family', 'en', ['Zoe Berg', 'Ann Berg-Olsen', 'Bob Berger']],
    ['without apostrophes', 'family', 'en', ['Ann Oakes', "Bob O'Neil", 'Eva Owen']],
  ])
    it(`goes ${title}`, () => expect(sorted([...names].reverse(), by, locale)).toEqual(names));

  it('orders a long list, with equal names as the file has them, and leaves the file alone', () => {
    const families = ['Young', 'Abel', 'Moore', 'Lee', 'Carter', 'Ray', 'King'];
    const names = Array.from({length: 2500}, (_none, i) => `Ann ${families[(i * i) % 7]}`);
    const draft = listOf([...names, 'n/a']);
    const expected = [...names.keys()].sort((a, b) => names[a].localeCompare(names[b]) || a - b);
    expect([...finish(new Sorting(draft, 'family').rows())]).toEqual([
      ...expected.map((i) => i + 1),
      0,
      names.length + 1,
    ]);
    expect(saved(draft)).toBe(`Name\n${names.join('\n')}\nn/a\n`);
  });

  it('follows edits, their undoing and added rows, and otherwise gives the same array', () => {
    const draft = listOf(['Ann Ray', 'Bob Lee']);
    const sorting = new Sorting(draft, 'family');
    const order = finish(sorting.rows());
    set(draft, 2, 0, 'Bob  Lee');
    expect(finish(sorting.rows())).toBe(order);
    set(draft, 2, 0, 'Bob Lee');
    const edit = set(draft, 1, 0, 'Ann Abel');
    expect(namesIn(draft, sorting)).toEqual(['Ann Abel', 'Bob Lee']);
    undo(draft, edit);
    make(draft, addRows(draft, 0, [{typed: 'eva moore'}]));
    expect(namesIn(draft, sorting)).toEqual(['Bob Lee', 'Eva Moore', 'Ann Ray']);
  });

  it('keeps all the rows of a long list that starts with rows without names', () => {
    const draft = listOf(['n/a', ...Array(1500).fill('Ann Lee')]);
    expect([...finish(new Sorting(draft, 'given').rows())].slice(-3)).toEqual([1501, 0, 1]);
  });

  it('goes on if the draft is reviewed anew during any of its pauses', () => {
    const draft = listOf(Array.from({length: 150}, (_none, i) => `Ann Lee${'e'.repeat(i % 60)}`));
    const steps = new Sorting(draft, 'family').rows();
    let step = steps.next();
    for (let pauses = 0; !step.done; step = steps.next())
      if (pauses++ % 3 === 0) finish(draft.review(english));
    expect(step.value.length).toBe(151);
  });

  it('follows another choice of columns', () => {
    const draft = draftOf('First,Last\nAnn,Ray\nBob,Lee\n');
    const sorting = new Sorting(draft, 'family');
    expect([...finish(sorting.rows())]).toEqual([2, 1, 0]);
    const [section] = draft.sections;
    const nameColumns = [{...section.columns[0], part: 'family'}];
    finish(draft.review(english, [{...section, nameColumns}]));
    expect([...finish(sorting.rows())]).toEqual([1, 2, 0]);
  });
});
