import {excerpt, printable} from '../../src/messages/printable.js';

describe('Messages', () => {
  it('spell out control characters, and cut long text between letters', () => {
    expect(printable('a\x1b[2J\n\u202e<b>é')).toBe('a\\u001b[2J\\n\\u202e<b>é');
    expect(excerpt('𠮷'.repeat(99))).toBe(`${'𠮷'.repeat(80)}…`);
  });

  it('counts letters, not code units, before it cuts', () => {
    expect(excerpt('𠮷'.repeat(80))).toBe('𠮷'.repeat(80));
  });
});
