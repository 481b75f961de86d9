import fc from 'fast-check';
import {concat} from '../../../src/lists/encoding/codec.js';
import {namesText, writeDraft} from '../../../src/lists/review/draft-output.js';
import {Draft} from '../../../src/lists/review/draft.js';
import {markChanges} from '../../../src/lists/review/mark-changes.js';
import {finish} from '../../../src/lists/steps.js';
import {createRules} from '../../../src/names/rules.js';
import {read} from '../helpers.js';

const rules = createRules({locale: 'en'});
const TABLE = 'id,first name,last name\r\n1,ANN,"LEE"\r\n2,Bob,=A1\r\n';

function draftOf(text) {
  const list = read(text);
  const draft = new Draft(list, rules);
  finish(draft.review(rules, list.sections[0].nameColumns));
  return draft;
}
const saved = (draft) => new TextDecoder().decode(concat(finish(writeDraft(draft))));

describe('A draft', () => {
  it('counts and filters its cells', () => {
    const {tally} = draftOf(TABLE);
    expect(tally.counts).toEqual({all: 4, changed: 2, 'needs-look': 1});
    expect([[...tally.cells('changed')], [...tally.cells('needs-look')]]).toEqual([[0, 1], [3]]);
  });

  it('saves choices, removals and additions, and nothing that starts a formula', () => {
    const draft = draftOf(TABLE);
    finish(draft.choose(draft.placeOf(0), '=Ann'));
    finish(draft.setRemoved(1, true));
    finish(draft.add(['LUDWIG VAN BEETHOVEN']));
    finish(draft.add(['bell hooks'], true));
    expect(saved(draft)).toBe(
      `id,first name,last name\r\n1,'=Ann,"Lee"\r\n,Ludwig,van Beethoven\r\n,bell,hooks\r\n`,
    );
    expect(finish(namesText(draft))).toBe("'=Ann\tLee\nLudwig\tvan Beethoven\nbell\thooks\n");
  });

  it("keeps the user's choices through other rules and other columns", () => {
    const draft = draftOf('first name,last name\nirem,inan\n');
    finish(draft.choose(draft.placeOf(1), 'INAN'));
    finish(draft.review(rules, draft.section.columns.slice(0, 1)));
    expect(saved(draft)).toBe('first name,last name\nIrem,inan\n');
    finish(draft.review(createRules({locale: 'tr'}), draft.section.columns));
    expect(saved(draft)).toBe('first name,last name\nİrem,INAN\n');
  });

  it('has a digest that tells saved states apart, and undoes any steps to the start', () => {
    const name = fc.constantFrom('ann', 'ANN', 'Ann', 'LEE', '', 'bob ray');
    const step = fc.oneof(
      fc.tuple(fc.nat(3), name).map(
        ([cell, text]) =>
          (draft) =>
            draft.choose(draft.placeOf(cell), text),
      ),
      fc.tuple(fc.nat(9), fc.boolean()).map(
        ([row, gone]) =>
          (draft) =>
            draft.setRemoved(row % draft.rowCount, gone),
      ),
      fc.tuple(name, fc.boolean()).map(
        ([text, exact]) =>
          (draft) =>
            draft.add([text], exact),
      ),
      fc.constantFrom('undo', 'redo').map((way) => (draft) => draft.travel(way)),
    );
    const property = fc.property(fc.array(step), (steps) => {
      const draft = draftOf(TABLE);
      const start = saved(draft);
      const textByDigest = new Map([[0, TABLE]]);
      for (const take of steps) {
        finish(take(draft));
        const {digest, counts} = draft.tally;
        expect(textByDigest.get(digest) ?? saved(draft)).toBe(saved(draft));
        textByDigest.set(digest, saved(draft));
        finish(draft.review(rules));
        expect([draft.tally.digest, draft.tally.counts]).toEqual([digest, counts]);
      }
      while (draft.can('undo')) finish(draft.travel('undo'));
      expect(saved(draft)).toBe(start);
    });
    fc.assert(property, {seed: 7, numRuns: 200});
  });
});

describe('Marking changes', () => {
  const show = (runs) => runs.map(({text, changed}) => (changed ? `[${text}]` : text)).join('');
  for (const [before, after] of [
    ['[j]o[H]n Doe', '[J]o[h]n Doe'],
    ['[ ]Ann[ ] Lee', 'Ann Lee'],
    ['Jon Doe', 'Jo[h]n Doe'],
    ['[e\u0301]va', '[É]va'],
    ['[𐐨]𐐩', '[𐐀]𐐩'],
    ['Ann', 'Ann'],
  ]) {
    it(`gives ${before} and ${after}`, () => {
      const marked = markChanges(...[before, after].map((text) => text.replace(/[[\]]/g, '')));
      expect([show(marked.before), show(marked.after)]).toEqual([before, after]);
    });
  }
});
