import {explainName} from '../../../src/core.js';

describe('explainName', () => {
  it('warns once of each thing that does not belong in a name', () => {
    const warnings = {
      'j0hn d0e 42': [
        {code: 'digits', text: '0'},
        {code: 'digits', text: '42'},
      ],
      'ann <ann1@example.org>': [{code: 'email', text: 'ann1@example.org'}],
      'Ivаn Petrov': [{code: 'mixed-scripts', text: 'Ivаn'}],
      'ann? lee?': [{code: 'symbols', text: '?'}],
      'acme  llc': [{code: 'organisation', text: 'acme llc'}],
      'Turnverein Jahn': [{code: 'organisation', text: 'Turnverein Jahn'}],
      'ann@lee': [{code: 'symbols', text: '@'}],
      'Ann Lee &': [{code: 'symbols', text: '&'}],
      'Ann Lee 3': [{code: 'digits', text: '3'}],
      'Ann Lee 3rdx': [{code: 'digits', text: '3'}],
      'Ivan Петров': [],
      'Ravi a/l Kumar': [],
      'Kaʻahumanu “Kay” O’Neill': [],
    };
    for (const [text, expected] of Object.entries(warnings))
      expect(explainName(text).warnings).withContext(text).toEqual(expected);
  });

  it('does not warn of the digits and signs that names use', () => {
    const names = `Priya d/o Raman; Mr. & Mrs. Doe; Jason Smith 3rd; JASON SMITH THE 3RD; Albert 1er;
      Ann Lee/Bob Roe; Ali @ Abu; Ali@Abu Bakar; Jane Doe (she/her); !Xóõ; ジャン=ポール`;
    for (const name of names.split(';'))
      expect(explainName(name).warnings).withContext(name).toEqual([]);
  });
});
