import fc from 'fast-check';
import {concat} from '../../../../src/lists/encoding/codec.js';
import {corrections} from '../../../../src/lists/review/corrections.js';
import {reviewersOf} from '../../../../src/lists/review/reviewers.js';
import {RulesByLocale} from '../../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../../src/lists/steps.js';
import {decode, read} from '../../helpers.js';
import {check, textOf} from '../fuzz.js';
import {card} from './helpers.js';

function cleaned(text) {
  const table = read(text);
  const reviewers = finish(reviewersOf(table, table.sections, new RulesByLocale('en', [], {})));
  return decode(concat(finish(table.write(corrections(reviewers, () => {})))));
}

describe('Cleaning a vCard', () => {
  // A line is `before => after`, or stays as it is.
  const cases = {
    'keeps a backslash in version 2.1': [
      '2.1',
      'FN:ANNA\\NINA TESTWOOD => FN:Anna\\Nina Testwood',
      'N:TESTWOOD;ANNA\\NINA;;; => N:Testwood;Anna\\Nina;;;',
    ],
    'leaves a pronunciation alone': [
      '4.0',
      'N;ALTID=1;PHONETIC=ipa:ˈtɛstwʊd;ˈænə;;;;;',
      'N;ALTID=1:TESTWOOD;ANNA;;;;; => N;ALTID=1:Testwood;Anna;;;;;',
    ],
    'corrects each FN with its own N': [
      '4.0',
      'FN;LANGUAGE=en:IVAN MACDONALD => FN;LANGUAGE=en:Ivan Macdonald',
      'FN;LANGUAGE=ru:ИВАН ТЕСТОВ => FN;LANGUAGE=ru:Иван Тестов',
      'FN:vanya => FN:Vanya',
      'N;ALTID=1:ТЕСТОВ;ИВАН;;; => N;ALTID=1:Тестов;Иван;;;',
      'N;ALTID=1:Macdonald;Ivan;;;',
    ],
    'corrects all seven parts of N': [
      '4.0',
      'N:ruiz;ana;maría;dr.;phd;zubiaurre;iii => N:Ruiz;Ana;María;Dr.;PhD;Zubiaurre;III',
    ],
    'does not make N disagree with an FN that is kept': ['3.0', 'FN:Ravi KVS', 'N:KVS;Ravi;;;'],
    'corrects the cards in a list, but not the list’s own name': [
      '2.1',
      'FN:design work group',
      'X-DL;Design Work Group:a',
      'BEGIN:VCARD',
      'N:TESTWOOD;ANNA => N:Testwood;Anna',
      'END:VCARD',
    ],
  };
  for (const [title, [version, ...lines]] of Object.entries(cases))
    it(title, () => {
      const side = (i) => lines.map((line) => line.split(' => ').at(i));
      expect(cleaned(card(side(0), version))).toBe(card(side(-1), version));
    });

  it('changes nothing but case and ordinary spaces', () => {
    const value = textOf([
      ...[
        'ANNA',
        'nina',
        'Van',
        'o’NEIL',
        'mc',
        'É',
        'ß',
        'JR.',
        'N',
        'n',
        ' ',
        '  ',
        '\t',
        '\u00a0',
      ],
      ...[
        '\\',
        '\\n',
        '\\N',
        '\\\\',
        '\\,',
        '\\;',
        ',',
        ';',
        ';',
        ':',
        '"',
        '-',
        '(',
        '=41',
        '\r\n ',
      ],
    ]);
    const head = fc.constantFrom('FN', 'N', 'a.FN;LANGUAGE=de', 'N;ALTID=1', 'NOTE');
    const lines = fc.array(
      fc.tuple(head, value).map((halves) => halves.join(':')),
      {minLength: 1, maxLength: 4},
    );
    const essence = (text) =>
      text
        .replace(/\r\n[ \t]| /g, '')
        .toUpperCase()
        .toLowerCase();
    let changed = 0;
    check(
      fc.property(lines, fc.constantFrom('2.1', '3.0', '4.0'), (own, version) => {
        const before = card(own, version);
        const after = cleaned(before);
        changed += Number(after !== before);
        if (essence(after) !== essence(before)) throw new Error(JSON.stringify([before, after]));
      }),
      500,
    );
    expect(changed).toBeGreaterThan(100);
  });
});
