import {classicName, formatName, personName, upperCase} from '../../../src/core.js';
import {groupsOfFour} from '../../support/formatters.js';
import {Typist, at, backspace, del, end, finish, limit, load, paste} from '../helpers.js';
import {redo, select, setText, table, undo, use} from '../helpers.js';

const name = personName({locale: 'en'});

describe('Finishing', () => {
  table({
    'takes the last word as complete, and drops stray spaces': [
      [name, 'louis xi', finish, 'Louis XI|'],
      [name, ' ann  lee ', finish, 'Ann Lee|'],
      [name, ' ann  lee ', select(1, 8), finish, '^Ann Le|e'],
      [name, paste('ann 555 lee'), finish, 'Ann Lee|'],
      [upperCase(), ' ann ', finish, ' ANN |'],
    ],
    'is one step to undo, and none if it changed nothing': [
      [name, ' louis xi', finish, finish, undo, ' Louis Xi|'],
      [name, ' louis xi', finish, undo, redo, 'Louis XI|'],
      [name, 'ann lee', finish, undo, 'Ann|'],
    ],
    'leaves a name that can be edited on': [
      [name, 'ann ', finish, 'e', 'Anne|'],
      [name, ' ann  lee', finish, at(4), backspace, 'Ann|lee'],
      [name, 'ann', finish, ' lee', 'Ann Lee|'],
      [name, 'louis xi', finish, 'menes', 'Louis Ximenes|'],
      [name, 'louis xi', finish, 'x', backspace, 'Louis Xi|'],
      [name, 'louis xi', finish, at(0), 'king ', 'King |Louis XI'],
      [name, 'louis xi', at(0), 'king ', 'King |Louis Xi'],
      [name, paste('a\r\nb 8'), finish, at(2), del, '\n', 'A | 8'],
      [name, 'louis xi', finish, '#', 'Louis XI|'],
      [name, 'louis xi ', finish, use(personName({locale: 'fr'})), 'Louis XI|'],
    ],
  });

  it("gives formatName's result, which is also the value beforehand", () => {
    for (const typed of ['tj', 'ANA  DE ', 'e\u0301va\u00a0lee', 'priya d/o raman', '  ', '']) {
      const typist = new Typist(name).act(typed);
      const expected = formatName(typed, {locale: 'en'});
      expect([typist.value, typist.act(finish).field.shown]).toEqual([expected, expected]);
    }
  });

  it('keeps the typed text', () => {
    const other = new Typist(name).act(paste('j4o'), finish, use(classicName()), 'e');
    expect(other.field.typed).toBe('j4oe');
    expect(new Typist(name).act(paste('j4o  xi '), finish).field.typed).toBe('j4o  xi ');
  });
});

describe('Loading', () => {
  it('shows any name exactly, with nothing to undo, and finishing leaves it so', () => {
    const stored = [
      'bell hooks',
      'Jennifer 8. Lee',
      'ANN  LEE ',
      'X Æ A-12',
      'e\u0301\tb',
      '😀',
      'a\r\nb',
      'Σ ΟΔΟΣ',
      '',
    ];
    for (const text of stored) {
      const typist = new Typist(name).act('bob', load(text), undo, finish);
      expect([typist.state, typist.value]).toEqual([`${text}|`, text]);
    }
  });

  table({
    'keeps what later edits do not touch': [
      [name, load('bell hooks'), ' smith', finish, 'bell hooks Smith|'],
      [name, load('bell hooks'), at(5), 'jean ', 'bell Jean |hooks'],
      [name, load('bell hooks'), select(5, 10), 'watkins', 'bell Watkins|'],
      [name, load('bell hooks'), backspace, 's', ' ', finish, 'bell hooks|'],
      [name, load('Jennifer 8. Lee'), 's', at(0), 'dr ', finish, 'Dr |Jennifer 8. Lees'],
      [name, load('Ann 007\tLee'), 's', 'Ann 007\tLees|'],
      [name, load('Jennifer 8. Lee'), at(10), '8', 'Jennifer 8|. Lee'],
      [name, load('Ian Mcdonald'), at(3), 'a', 'Iana| Mcdonald'],
      [name, load('bell hooks'), 'x', undo, use(personName({locale: 'de'})), 'bell hooks|'],
      [name, load('Ann\u00a0Lee'), 's', finish, 'Ann Lees|'],
      [name, load('e\u0301va lee'), 's', finish, 'éva lees|'],
      [name, load('e\u0301va lee'), 's', 'e\u0301va lees|'],
      [name, load('Ana de'), at(4), ' ', 'Ana  |de'],
      [name, load('Ana de Lima'), at(4), paste('x '), select(0, 6), backspace, '|de Lima'],
      [name, load('Ana de Lima'), select(0, 4), backspace, '|de Lima'],
      [name, load('Ana de Lima'), select(6, 11), backspace, 'Ana de|'],
    ],
    'gives a word that is edited back to the rules, if it was as they write it': [
      [name, load('Annmarie Lee'), at(3), '-', 'Ann-|Marie Lee'],
      [name, load('Joan Lee'), at(0), del, '|Oan Lee'],
      [name, load('Ludwig van Berg'), at(10), 'ce', 'Ludwig Vance| Berg'],
      [name, load('Annmcdonald'), at(3), ' ', 'Ann |McDonald'],
      [name, load('Louis XI'), at(5), del, 'Louis|xi'],
      [name, load('Ian Mdonald'), at(5), 'c', 'Ian Mc|Donald'],
    ],
    'keeps an unusual word as it is, with the letters added to it': [
      [name, load('bell hooks'), 'y', 'bell hooksy|'],
      [name, load('JON SMITH'), at(2), 'H', 'JOH|N SMITH'],
      [name, load('bell hooks'), paste('y lee'), 'bell hooksy Lee|'],
    ],
    'lasts only until the text is set': [
      [name, load('bell hooks'), setText('bell hooks'), end, 'Bell Hooks|'],
    ],
    'formats with any other formatter, and cuts what is too long': [
      [upperCase(), 'x', load('bell'), undo, 'BELL|'],
      [groupsOfFour, load('12345'), '1234 5|'],
      [name, limit(4), load('bell hooks'), 'Bell|'],
    ],
  });
});
