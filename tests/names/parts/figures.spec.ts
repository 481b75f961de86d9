import {ROOT, readFile} from '../../support/process.js';

describe('The learnt table of words', () => {
  it('stays under 150 KB', () => {
    const text = readFile(`${ROOT}/src/names/parts/figures.generated.ts`);
    expect(new TextEncoder().encode(text).length).toBeLessThan(150_000);
  });
});
