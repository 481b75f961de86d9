import {reviewText} from '../../src/lists/review/review.js';
import {excerpt, printable} from '../../src/messages/printable.js';
import {describeProblem} from '../../src/messages/problems.js';
import {describeReview} from '../../src/messages/reviews.js';
import {createRules} from '../../src/names/rules.js';

describe('Messages', () => {
  const codes =
    'workbook binary document too-large line-too-long unknown-encoding ambiguous-encoding ambiguous-separator undecodable unencodable unclosed-quote no-header unreadable unwritable unreadable-spellings bad-spelling';

  it('give each problem a sentence of its own, with no option in it, since the window shows it too', () => {
    const details = {
      line: 3,
      limit: 65_536,
      encoding: 'x',
      letter: 'x',
      fault: 'other',
      detail: 'x',
      path: 'x',
      text: 'x',
      cause: {code: 'binary'},
    };
    const sentences = codes.split(' ').map((code) => describeProblem({code, ...details}));
    expect(sentences.filter((sentence) => /--|[{}]|undefined|[^.]$/.test(sentence))).toEqual([]);
    expect(new Set(sentences).size).toBe(sentences.length);
  });

  it('name the line, the letter and the encoding', () => {
    expect(
      describeProblem({code: 'unencodable', line: 3, letter: 'Ł', encoding: 'windows-1252'}),
    ).toBe('Line 3 needs the letter “Ł”, which the encoding windows-1252 cannot hold.');
  });

  it('say why a cell needs a look, and nothing of one that does not', () => {
    const reasons = (text) => describeReview(reviewText(createRules(), text));
    expect(reasons('ann lee')).toEqual([]);
    expect(reasons('=A1')).toEqual(['Left as it is: a formula, not a name.']);
    expect(reasons('j0hn doe')).toEqual([jasmine.stringMatching(/^There are digits in/)]);
  });

  it('spell out control characters, and cut long text between letters', () => {
    expect(printable('a\x1b[2J\n\u202e<b>é')).toBe('a\\u001b[2J\\n\\u202e<b>é');
    expect(excerpt('𠮷'.repeat(99))).toBe(`${'𠮷'.repeat(80)}…`);
  });
});
