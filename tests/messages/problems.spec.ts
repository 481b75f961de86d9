import {failureIn} from '../../src/cli/failure.js';
import {ProblemError} from '../../src/lists/problem.js';
import {describeProblem} from '../../src/messages/problems.js';

describe('The messages for problems', () => {
  const codes = `workbook old-workbook encrypted other-archive damaged-zip damaged-part doctype
    unpacks-too-large unknown-sheet no-sheets binary document too-large line-too-long
    unknown-encoding ambiguous-encoding ambiguous-separator undecodable unencodable unclosed-quote
    unclosed-card no-header unreadable unwritable unreadable-spellings bad-spelling`;

  it('give each a sentence of its own, with no option in it, since the window shows it too', () => {
    const texts = 'encoding letter detail path text part sheet address'.split(' ');
    const details = {
      ...Object.fromEntries(texts.map((key) => [key, 'x'])),
      line: 3,
      limit: 65_536,
      fault: 'other',
      cause: {code: 'binary'},
    };
    const problems = [
      ...codes.split(/\s+/).map((code) => ({code})),
      ...['formula', 'merged', 'table-label', 'text'].map((obstacle) => ({
        code: 'fixed-cell',
        obstacle,
      })),
    ];
    const sentences = problems.map((problem) => describeProblem({...problem, ...details}));
    expect(sentences.filter((sentence) => /--|[{}]|undefined|[^.]$/.test(sentence))).toEqual([]);
    expect(new Set(sentences).size).toBe(sentences.length);
  });

  it('name the line, the letter and the encoding', () => {
    expect(
      describeProblem({code: 'unencodable', line: 3, letter: 'Ł', encoding: 'windows-1252'}),
    ).toBe('Line 3 needs the letter “Ł”, which the encoding windows-1252 cannot hold.');
  });

  it('list the sheets on the command line, without their control characters', () => {
    const error = new ProblemError({code: 'unknown-sheet', sheet: 'x', sheets: ['A', 'B\x1b']});
    expect(failureIn('club.xlsx', error).message.split('\n')).toEqual([
      'club.xlsx: The workbook has no sheet “x”.',
      'Choose one by its number or its name:',
      '  --sheet 1   A',
      '  --sheet 2   B\\u001b',
    ]);
  });
});
