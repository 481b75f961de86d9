import fc from 'fast-check';
import {valuesByText} from '../../../src/lists/formats/column-values.js';
import {finish} from '../../../src/lists/steps.js';
import {encode, read} from '../helpers.js';

function listed(values, {start, end}) {
  const ids = Array.from({length: values.size}, (_, id) => [values.text(id), values.count(id)]);
  return {ids, rows: Array.from({length: end - start}, (_, i) => values.idAt(start + i))};
}

describe('A column as its distinct values', () => {
  it('has each text once, with its count, and an id for each row', () => {
    const table = read('Id,Last name\n1,lee\n2,"lee"\n3\n4,ray\n5,\n6,lee');
    const [section] = table.sections;
    expect(listed(finish(table.values(section, 1)), section)).toEqual({
      ids: [
        ['lee', 3],
        ['', 2],
        ['ray', 1],
      ],
      rows: [0, 0, 1, 2, 1, 0],
    });
  });

  it('is the same by bytes as by text', () => {
    const cell = fc.constantFrom(
      'ann',
      '"ann"',
      '" ann"',
      'ann ',
      '""',
      '',
      'é',
      '"a""b"',
      'a""b',
      'x'.repeat(700),
    );
    const file = fc.tuple(
      fc.array(cell, {minLength: 1, size: 'medium'}),
      fc.constantFrom(',', ', '),
      fc.constantFrom('UTF-8', 'UTF-16'),
    );
    const property = fc.property(file, ([cells, separator, encoding]) => {
      const text = ['Last name', ...cells]
        .map((one, i) => `${i || 'Id'}${separator}${one}\n`)
        .join('');
      const table = read(encode(text, encoding), {separator: ',', headerLine: 1});
      const [section] = table.sections;
      const [ours, plain] = [table.values(section, 1), valuesByText(table, section, 1)].map(
        (steps) => listed(finish(steps), section),
      );
      return JSON.stringify(ours) === JSON.stringify(plain);
    });
    fc.assert(property, {seed: 2, numRuns: 40});
    const many = read(
      ['Last name', ...Array.from({length: 12_000}, (_, i) => `lee${i % 7000}`)].join('\n'),
      {headerLine: 1},
    );
    expect(finish(many.values(many.sections[0], 0)).size).toBe(7000);
  });
});
