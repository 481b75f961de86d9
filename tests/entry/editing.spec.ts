import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, classicName, personName, upperCase} from '../../src/nameify.js';
import {groupsOfFour, thousands, trimmed} from '../support/formatters.js';
import {
  backspace,
  commit,
  deleteForward,
  deleteWord,
  paste,
  stateOf,
  textOf,
  type,
} from '../support/gtk.js';

const name = personName({locale: 'en'});
const at = (position) => (entry) => entry.set_position(position);
const select = (anchor, caret) => (entry) => entry.select_region(anchor, caret);
const pasting = (text) => (entry) => paste(entry, text);
const overwrite = (entry) => textOf(entry).set_overwrite_mode(true);
const cut = (entry) => textOf(entry).emit('cut-clipboard');
const limit = (length) => (entry) => entry.set_max_length(length);

// A string is typed key by key; a function acts on the entry.
const TABLE = {
  typing: [
    [name, 'joHn doe', 'John Doe|'],
    [name, 'ludwig van beethoven', 'Ludwig van Beethoven|'],
    [name, 'ana de', 'lgado', 'Ana Delgado|'],
    [name, 'Dick Van Dyke', 'Dick Van Dyke|'],
    [name, 'annmarie', at(3), '-', 'Ann-|Marie'],
    [name, 'ohn', at(0), 'j', 'J|ohn'],
    [name, 'jo3hn', 'John|'],
    [name, (entry) => commit(entry, 'ann lee'), 'Ann Lee|'],
    [classicName(), "o'NEIL-mc coy", 'Oneil-Mc Coy|'],
  ],
  deleting: [
    [name, 'john', at(0), deleteForward, '|Ohn'],
    [name, 'ann marie', at(4), backspace, 'Ann|marie'],
    [name, 'ann marie', at(3), deleteForward, 'Ann|marie'],
    [name, 'ann marie lee', at(9), deleteWord, 'Ann | Lee'],
    [name, 'ann marie', select(2, 5), cut, 'An|arie'],
    [name, 'ann marie', select(4, 0), backspace, '|Marie'],
    [name, 'john', (entry) => (entry.select_region(0, 1), entry.delete_selection()), '|Ohn'],
  ],
  replacing: [
    [name, 'john doe', select(0, 4), 'ann', 'Ann| Doe'],
    [name, 'john doe', select(8, 3), 'a', 'Joha|'],
    [name, 'john doe', select(0, 4), '3', '^John| Doe'],
    [name, 'john doe', select(4, 0), '3', '|John^ Doe'],
    [name, 'john doe', at(3), overwrite, ' x', 'Joh X|doe'],
    [name, 'john', at(0), overwrite, '3', '|John'],
    [name, 'john doe', select(5, 8), pasting('van der berg'), 'John van der Berg|'],
    [name, 'john doe', select(5, 8), pasting('42'), 'John ^Doe|'],
    [name, 'a z', at(2), pasting('b4\tc\r\nd '), 'A B C D |Z'],
  ],
  'other scripts': [
    [name, '𐐨𐐩 𐐪', at(1), '𐐫', '𐐀𐐫|𐐩 𐐂'],
    [name, '𐐨𐐩', at(1), backspace, '|𐐁'],
    [name, '𠮷田', at(1), '野', '𠮷野|田'],
    [name, 'e\u0301mile', at(2), 'x', 'E\u0301x|mile'],
    [name, 'דוד לוי', at(3), 'י', 'דודי| לוי'],
    [name, 'कि', backspace, 'क|'],
    [name, 'x\u0929', backspace, 'X\u0928|'],
    [upperCase(), 'straße', 'STRASSE|'],
    [upperCase(), 'strae', at(4), 'ß', 'STRASS|E'],
    [upperCase(), 'aßb', at(3), backspace, 'A|B'],
    [(typed) => typed.toLowerCase(), 'İZ', at(2), 'X', 'i\u0307x|z'],
    [(typed) => typed.normalize('NFC'), 'ab', at(1), '\u0301', 'x', 'áx|b'],
  ],
  'added characters': [
    [groupsOfFour, '12345', '1234 5|'],
    [groupsOfFour, '12345', backspace, '1234|'],
    [groupsOfFour, '12345678', at(5), backspace, '123|5 678'],
    [groupsOfFour, '12345678', at(4), deleteForward, '1234| 678'],
    [groupsOfFour, '12345678', at(5), deleteForward, '1234 |678'],
    [groupsOfFour, '12345678', at(4), '0', '1234 0|567 8'],
    [groupsOfFour, pasting('12 345'), at(3), '0', '1230| 45'],
    [groupsOfFour, pasting('1234 5678'), at(5), backspace, '123|5 678'],
    [thousands, '1234567', '1,234,567|'],
    [thousands, '1234', at(2), backspace, '|234'],
    [(typed) => typed && `${typed} kg`, '12', '12| kg'],
    [(typed) => typed && `${typed} kg`, '12', at(5), backspace, '1| kg'],
    [(typed) => typed && `+1 ${typed}`, '123', '+1 123|'],
    [(typed) => `$${typed}`, '5', at(1), backspace, '|$5'],
  ],
  'held-back characters': [
    [trimmed, 'ann  lee', 'ann lee|'],
    [trimmed, 'ann ', backspace, 'an|'],
  ],
  'max-length': [
    [name, limit(5), 'annie', at(0), 'x', '|Annie'],
    [name, limit(5), 'ona', at(0), pasting('le-le'), 'Le|ona'],
    [name, limit(4), pasting('j1o2h3n4'), 'John|'],
    [name, limit(4), (entry) => entry.set_text('j1o2h3n4y'), '|John'],
    [name, limit(5), 'annie', select(0, 1), 'e', 'E|nnie'],
    [upperCase(), limit(3), 'ab', at(0), 'ß', '|AB'],
    [groupsOfFour, limit(5), '12345', '1234|'],
    [upperCase(), limit(2), 'a', pasting('𐐨𐐩'), 'A𐐀|'],
  ],
};

for (const [title, rows] of Object.entries(TABLE)) {
  describe(`A formatted entry, ${title}`, () => {
    rows.forEach(([formatter, ...steps], index) => {
      const expected = steps.pop();
      it(`${index + 1}: gives ${expected}`, async () => {
        const entry = new Gtk.Entry();
        const handle = attachFormatter(entry, formatter);
        for (const step of steps)
          await (typeof step === 'string' ? type(entry, step) : step(entry));
        expect(stateOf(entry)).toBe(expected);
        expect(entry.text).toBe(formatter(handle.typed));
      });
    });
  });
}

describe('A formatted entry', () => {
  it('keeps the typed case of what Backspace leaves of a cluster', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, upperCase());
    type(entry, '\u{1e922}\u{1e944}');
    backspace(entry);
    expect([stateOf(entry), handle.typed]).toEqual(['\u{1e900}|', '\u{1e922}']);
  });

  it("loses nothing at the buffer's own limit", async () => {
    const entry = new Gtk.Entry();
    attachFormatter(entry, name);
    type(entry, 'zoe');
    entry.set_position(0);
    await paste(entry, 'é '.repeat(30_000));
    expect(new TextEncoder().encode(entry.text).length).toBeGreaterThan(65_530);
    expect(entry.text.slice(-3).toLowerCase()).toBe('zoe');
  });

  it('does not hijack a later move of the caret', () => {
    const entry = new Gtk.Entry();
    attachFormatter(entry, name);
    type(entry, 'ann');
    entry.set_position(2);
    expect(stateOf(entry)).toBe('An|n');
    entry.text = 'bob';
    entry.set_position(2);
    entry.set_position(0);
    expect(stateOf(entry)).toBe('|Bob');
  });

  it('honours truncate-multiline', async () => {
    const entry = new Gtk.Entry({truncate_multiline: true});
    attachFormatter(entry, name);
    await paste(entry, 'éva\nbob');
    expect(stateOf(entry)).toBe('Éva|');
  });
});
