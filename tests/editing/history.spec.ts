import {insert, remove} from '../../src/editing/editor.js';
import {Typist, at, backspace, del, paste, redo, select, table, undo} from './helpers.js';

const plain = (typed) => typed;

describe('The history', () => {
  table({
    'joins typing by word, and runs of Backspace or Delete': [
      [plain, 'ann  lee', undo, 'ann|'],
      [plain, 'annie', backspace, backspace, undo, 'annie|'],
      [plain, 'annie', at(0), del, del, undo, '|annie'],
    ],
    'keeps apart what is of another kind, or comes after a move or an undo': [
      [plain, 'ann', at(1), backspace, del, undo, '|nn'],
      [plain, 'ann', paste('ie'), undo, 'ann|'],
      [plain, 'an', at(1), 'n', undo, 'a|n'],
      [plain, 'an', backspace, undo, 'n', undo, 'an|'],
      [plain, 'an', backspace, undo, 'n', redo, 'ann|'],
    ],
  });

  it('joins text that is dragged away to its drop', () => {
    const typist = new Typist(plain).act('ab', select(0, 1));
    typist.change(
      (editor, rules) => insert(editor, {start: 2, end: 2, text: 'a'}, 'drop', rules).editor,
    );
    typist.change((editor, rules) =>
      remove(editor, {start: 0, end: 1, text: ''}, 'drag-away', rules),
    );
    expect([typist.state, typist.act(undo).state]).toEqual(['|ba', '^a|b']);
  });

  it('keeps the last thousand steps, but not all', () => {
    const typist = new Typist(plain);
    for (let i = 0; i < 2001; i++)
      typist.act(select(0, typist.field.shown.length), paste(`no ${i}`));
    typist.act(...Array(1000).fill(undo));
    expect(typist.field.shown).toBe('no 1000');
    typist.act(...Array(1001).fill(undo));
    expect(typist.field.shown).not.toBe('');
  });
});
