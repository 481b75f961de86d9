import {parseAddressList} from '../../src/lists/address-list.js';

const parsed = (text) => parseAddressList(text)?.map(({name, address}) => `${name}|${address}`);

describe('A pasted list of addresses', () => {
  const lists = {
    'To: ANN LEE <Ann.Lee@Example.org>, bob ray <b@x.org>': [
      'ANN LEE|Ann.Lee@Example.org',
      'bob ray|b@x.org',
    ],
    'ann lee <a@x.org>': ['ann lee|a@x.org'],
    'ann <a@x.org>\r\n\r\nbob<b+1@x.org>,\r\ncy ray\r\n': [
      'ann|a@x.org',
      'bob|b+1@x.org',
      'cy ray|',
    ],
    '"Lee, Ann" <a@x.org>, "Bob \\"B; B\\" Ray" <b@x.org>': [
      'Lee, Ann|a@x.org',
      'Bob "B; B" Ray|b@x.org',
    ],
    "An: Lee, Ann <a@x.org>; 'Bob Ray' <b@x.org>; O'Neil, Cy": [
      'Lee, Ann|a@x.org',
      'Bob Ray|b@x.org',
      "O'Neil, Cy|",
    ],
    'To: Ann Lee, Bob Ray': ['Ann Lee|', 'Bob Ray|'],
    'To: a@x.org, <b@x.org>, "c@x.org" <c@x.org>': ['|a@x.org', '|b@x.org', '|c@x.org'],
    'To: Ann\n Lee <a@x.org>,\n\tBob <b@x.org>\nCy <c@x.org>': [
      'Ann Lee|a@x.org',
      'Bob|b@x.org',
      'Cy|c@x.org',
    ],
    'Date: 1 May\nFrom: Ann [mailto:a@x.org]\nSubject: Hi, all\nCc: Bob (IT) <b@x.org>': [
      'Ann|a@x.org',
      'Bob (IT)|b@x.org',
    ],
    'To: Board: Ann <a@x.org>, b@x.org;, nobody:;': ['Ann|a@x.org', '|b@x.org'],
    'a@x.org (Ann Lee)\nBob Ray (b@x.org)': ['Ann Lee|a@x.org', 'Bob Ray|b@x.org'],
    'Ann <a@x.org<mailto:a@x.org>>': ['Ann|a@x.org'],
    'To: =?UTF-8?Q?Jos=C3=A9_?= =?iso-8859-1?B?TfxsbGVy?= <j@x.org>': ['José Müller|j@x.org'],
    'To: =?none?Q?x?= <j@x.org>': ['=?none?Q?x?=|j@x.org'],
  };
  for (const [text, people] of Object.entries(lists))
    it(`is read from ${JSON.stringify(text)}`, () => expect(parsed(text)).toEqual(people));

  for (const text of [
    '',
    'To:',
    'ann lee\nbob ray',
    'ann@x.org',
    'Name,Email\nann,a@x.org',
    'Name,Email\nann,<a@x.org>',
    '1,Ann <a@x.org>\n2,Bob <b@x.org>',
    'Ann <a@x.org>,Paris',
    'Paris\tAnn <a@x.org>',
    'Ann <a@x.org>\tParis',
    'Write to Ann <a@x.org> today',
    'BEGIN:VCARD\nFN:Ann (a@x.org)\nEMAIL:a@x.org\nEND:VCARD',
  ])
    it(`is not seen in ${JSON.stringify(text)}`, () => expect(parsed(text)).toBeUndefined());
});
