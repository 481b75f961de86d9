import {needsConfirmation} from '../../src/lists/formats/save-note.js';
import {describeSaveNotes} from '../../src/messages/save-notes.js';

describe('The notes on a save', () => {
  const results = {code: 'old-results', places: ['S!B2', 'S!B3', 'S!B4'], count: 5000};
  const exact = {code: 'case-matters', places: ['S\x1b!C2'], count: 1};

  it('name a few places, with what may change figures first', () => {
    const [first, second] = describeSaveNotes([results, exact]);
    expect(first).toContain('The formula in S\\u001b!C2 tells capitals');
    expect(second).toContain('S!B2, S!B3, S!B4 and 4997 more may show the old spelling');
  });

  it('are shown before saving only if figures may change', () => {
    expect([results, exact].map(needsConfirmation)).toEqual([false, true]);
  });
});
