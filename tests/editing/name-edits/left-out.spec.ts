import {personName} from '../../../src/core.js';
import {withoutUnrelated} from '../../../src/names/text/unrelated.js';
import {Typist, at, backspace, del, finish, limit, load, paste} from '../helpers.js';
import {refusedOf, select, setText, table, undo, use} from '../helpers.js';

const name = personName({locale: 'en'});
const asTyped = (typed) => typed;
const ADDRESSED = 'ann lee <ann@example.org>';

describe('A paste that brings more than a name', () => {
  it('shows the name, and reports the rest whole', () => {
    for (const [text, shown, refused] of [
      [ADDRESSED, 'Ann Lee', '<ann@example.org>'],
      ['Ann Lee 555-0134', 'Ann Lee', '555-0134'],
      ['ann_lee', 'Ann Lee', '_'],
      ['mary_ann__lee', 'Mary Ann Lee', '___'],
      ['ann lee ann.lee@example.org', 'Ann Lee', 'ann.lee@example.org'],
      ['ann lee (ann@example.org)', 'Ann Lee', '(ann@example.org)'],
      ['ann@example.org ann lee', 'Ann Lee', 'ann@example.org'],
      ['ann <ann@example.org>', 'Ann', '<ann@example.org>'],
      ['Ann Lee +1 (212) 555-0147 ext. 12', 'Ann Lee', '+1 (212) 555-0147 ext. 12'],
      ['Ann Lee (212) 555-0147', 'Ann Lee', '(212) 555-0147'],
      ['Ann Lee, Tel: 555 0134', 'Ann Lee', ', Tel: 555 0134'],
      ['Ann Lee - https://example.org/ann', 'Ann Lee', '- https://example.org/ann'],
      ['Ann Lee www.example.de', 'Ann Lee', 'www.example.de'],
      ['Ann Lee, 12 High Street', 'Ann Lee', ', 12 High Street'],
      ['Ann Lee (born 1950)', 'Ann Lee', '(born 1950)'],
      ['Ann Lee | Sales', 'Ann Lee', '| Sales'],
      ['ann hall\ntom hall', 'Ann Hall', 'tom hall'],
      ['Ann Lee\r\n\r\nSales Manager\r\nAcme', 'Ann Lee', 'Sales Manager\r\nAcme'],
      ['Ann Lee A12345', 'Ann Lee', 'A12345'],
      ['Ann Lee @ann_lee', 'Ann Lee', '@ann_lee'],
      ['ann\tlee\tann@example.org\tLeeds', 'Ann Lee', 'ann@example.org\tLeeds'],
      ['ann <a@example.org>, bob <b@example.org>', 'Ann', '<a@example.org>, bob <b@example.org>'],
      ['"Lee, Ann" <ann@example.org>', 'Lee, Ann', '"" <ann@example.org>'],
      ['ann lee ann@host', 'Ann Lee', 'ann@host'],
      ['ANN LEE ANN@EXAMPLE.ORG', 'Ann Lee', 'ANN@EXAMPLE.ORG'],
      ['Ann Lee example.co.uk', 'Ann Lee', 'example.co.uk'],
      ['Ann Lee / T: 555 0134', 'Ann Lee', '/ T: 555 0134'],
      ['Ann Lee {admin}', 'Ann Lee', '{admin}'],
      ['ann%20lee', 'Ann Lee', '%20'],
      ['From: Ann Lee', 'Ann Lee', 'From:'],
      ['12. ann lee', 'Ann Lee', '12.'],
      ['ann 555-0134 lee', 'Ann Lee', '555-0134'],
      ['lee;ann', 'Lee Ann', ';'],
      ['<b>ann lee</b>', 'Ann Lee', '<b></b>'],
      ['علي حسن ٠٥٥٥١٢٣٤', 'علي حسن', '٠٥٥٥١٢٣٤'],
      ['王小明 13800138000 北京', '王小明', '13800138000 北京'],
      ['ann@example.org', '', 'ann@example.org'],
    ]) {
      const {state, refused: reported} = new Typist(name).act(paste(text));
      expect([state, reported]).toEqual([`${shown}|`, [refused]]);
      expect(name(withoutUnrelated(text))).toBe(shown);
    }
  });

  it('leaves nothing out of a name', () => {
    for (const text of [
      'Jason Smith 3rd',
      'Priya d/o Raman',
      'Tan Ah Kow @ Chen',
      'Tan Ah Kow @Chen',
      'Ann (Annie) Lee (she/her)',
      'Ann "Annie" Lee, Ph.D.',
      'Mary Ann\nLee\n',
      'Jan\nvan der Berg',
      'Mary Ann\tvan Dam',
      'J.R.R. Tolkien',
      'Ann Lee, B.Com',
      'ジャン=ポール',
      'Tel Aviv Id Lee',
    ])
      expect(refusedOf(name, paste(text)))
        .withContext(text)
        .toEqual([]);
  });

  table({
    'can be edited as if only the name had come': [
      [name, paste(ADDRESSED), 's', 'Ann Lees|'],
      [name, paste(ADDRESSED), ' smith', at(3), 'a', 'Anna| Lee Smith'],
      [name, paste(ADDRESSED), backspace, 'a', 'Ann Lea|'],
      [name, paste(ADDRESSED), finish, '-ray', 'Ann Lee-Ray|'],
      [name, paste(ADDRESSED), select(4, 5), 'l', 'Ann l|ee'],
      [name, paste('ann@example.org ann'), at(0), del, '|Nn'],
      [name, paste('ann_lee'), at(4), backspace, 'Ann|lee'],
      [name, 'dr  jr', at(3), paste(ADDRESSED), 'Dr Ann Lee| Jr'],
      [name, 'bob', select(0, 3), paste('555-0134'), '^Bob|'],
      [name, 'bob', select(0, 3), paste(ADDRESSED), undo, '^Bob|'],
      [name, limit(7), paste(ADDRESSED), 'Ann Lee|'],
    ],
    'comes back whole while the formatter is off': [
      [name, paste(ADDRESSED), use(asTyped), `${ADDRESSED}|`],
      [asTyped, paste(ADDRESSED), use(name), 'Ann Lee|'],
    ],
    'is treated so when a program sets it, but not when it loads it': [
      [name, setText(ADDRESSED), '|Ann Lee'],
      [name, load(ADDRESSED), use(name), `${ADDRESSED}|`],
    ],
  });
});
