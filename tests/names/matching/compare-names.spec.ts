import {comparableName} from '../../../src/names/matching/comparable-name.js';
import {compareNames} from '../../../src/names/matching/compare-names.js';
import {Vocabulary} from '../../../src/names/matching/vocabulary.js';
import {parseName} from '../../../src/names/parse-name.js';

/** `Given|Family` is a name that is already divided. */
function partsOf(text) {
  const [given, family] = text.split('|');
  return family === undefined ? parseName(text) : {...parseName(''), given, family};
}

function compare(...texts) {
  const vocabulary = new Vocabulary();
  const [a, b] = texts.map((text) => comparableName(partsOf(text), vocabulary));
  return compareNames(a, b, vocabulary);
}

const bothWays = (a, b) => [compare(a, b), compare(b, a)].map((one) => one?.differences.join(' '));

describe('Two names', () => {
  for (const [a, b, differences] of [
    ['José Núñez', 'JOSE NUNEZ', ''],
    ['Søren Weiß', 'Soren Weiss', ''],
    ['Ann O’Neill', 'Ann ONeill', ''],
    ['Dr. Ann Lee', 'Lee, Ann, PhD', ''],
    ['Mrs Ann Lee', 'Ms Ann Lee', ''],
    ['Yong-il|Kim', 'Yongil|Kim', ''],
    ['Hank De Berry', 'Hank DeBerry', ''],
    ['Jan van der Berg', 'Jan Berg', ''],
    ['Tom Ray Jr.', 'Tom Ray', ''],
    ['Tom Ray Jr.', 'Tom Ray, Junior', ''],
    ['Madonna', 'madonna', ''],
    ['王伟', '王 伟', ''],
    ['Jörg Müller', 'Joerg Mueller', 'spelling'],
    ['Filip Dimitrow', 'Philipp Dimitrov', 'spelling'],
    ['Ivan Stojanov', 'Ivan Stoyanov', 'spelling'],
    ['Ivan Tschukolow', 'Ivan Chukolov', 'spelling'],
    ['Robert Lee', 'Bob Lee', 'nickname'],
    ['Bill Lee', 'Will Lee', 'nickname'],
    ['Pepe Ruiz', 'José Ruiz', 'nickname'],
    ['Саша Петров', 'Александр Петров', 'nickname'],
    ['Mitch Lee', 'Mitchell Lee', 'nickname'],
    ['R. Lee', 'Robert Lee', 'initial'],
    ['R. Lee', 'Bob Lee', 'initial'],
    ['Ann Bodnarenko', 'Ann Bondarenko', 'slip'],
    ['Ann Hansen', 'Ann Hanson', 'slip'],
    ['Maria Luceno', 'Maria Lucena', 'slip'],
    ['Nobert Lee', 'Norbert Lee', 'slip'],
    ['Micheal Lee', 'Michael Lee', 'slip'],
    ['Jeffery Lee', 'Jeffrey Lee', 'slip'],
    ['Jonathon Lee', 'Jonathen Lee', 'slip'],
    ['Katharine Lee', 'Katherine Lee', 'slip'],
    ['Jon Lee', 'John Lee', 'spelling'],
    ['Ann ’Ofa', 'Ann Ofa', ''],
    ['Ahmad|bin Ismail', 'Ahmad|Ismail', ''],
    ['Ann|Jordan', 'Ann Jordan|Lee', 'more-names'],
    ['Ann|Marie', 'Ann Eva|Marie', 'more-names'],
    ['Lee|Bob', 'Robert|Lee', 'nickname order'],
    ['Wei|Wang', 'Wang|Wei', 'order'],
    ['Lee|Ann', 'Ann Marie|Lee', 'order more-names'],
    ['Ann Lee', 'Ann Marie Lee', 'more-names'],
    ['Ann Le', 'Ann Marie|Le', 'more-names'],
    ['Marie Lee', 'Ann Marie Lee', 'more-names'],
    ['Ann Lee', 'Ann Lee-Ray', 'more-names'],
    ['Ann M. Lee', 'Ann Lee-Ray', 'more-names'],
    ['Ana|Ruiz', 'Ana Ruiz|Gil', 'more-names'],
    ['Bud Lee', 'William "Bud" Lee', 'more-names'],
    ['Ann M. Lee', 'Ann Marie Lee', 'initial'],
    ['A. Lee', 'A. Ann Lee', 'more-names'],
  ])
    it(`may be one person's: ${a} and ${b}`, () =>
      expect(bothWays(a, b)).toEqual([differences, differences]));

  for (const [a, b] of [
    ['Tom Ray Jr.', 'Tom Ray Sr.'],
    ['Tom Ray II', 'Tom Ray III'],
    ['Mr J. Lee', 'Mrs J. Lee'],
    ['Ann Lee', 'Eva Lee'],
    ['Ann Lee', 'Ann Ray'],
    ['Lee', 'Ann Lee'],
    ['Ann M. Lee', 'Ann K. Lee'],
    ['Ana|Ruiz Gil', 'Ana|Ruiz Soto'],
    ['Ana|Ruiz Gil', 'Ana|Gil Ruiz'],
    ['Ana|Ruiz Gil', 'Eva|Ruiz Gil'],
    ['Ann|Marie', 'Ann Marie|Lee'],
    ['Lee|Marie', 'Ann Marie|Lee'],
    ['Lee Eva|Ann', 'Ann Marie Kim|Lee'],
    ['Berg|Jan', 'Jan & Eva Berg'],
    ['Jan Berg', 'Jan & Eva Berg'],
    ['Mario Rossi', 'Maria Rossi'],
    ['Zbyhnev Lee', 'Zbyhneva Lee'],
    ['Ann Lidnvqist', 'Ann Lindqvist'],
    ['Ann Lindqvist', 'Ann Lidqqvist'],
    ['Ann Lindqvist', 'Ann Lixnqvist'],
    ['Ann Lindqvist', 'Ann Lindqvistin'],
    ['Ann Okafor', 'Ann Okokafor'],
    ['Harry Lee', 'Larry Lee'],
    ['Francis Lee', 'Frances Lee'],
    ['Paul Lee', 'Pauline Lee'],
    ['Daniel Lee', 'Danielle Lee'],
    ['Ro Lee', 'Roland Lee'],
    ['Ann Martin', 'Ann Martindale'],
    ['Ann|L.', 'Ann Lee'],
    ['Ann Roe', 'Ann Doe'],
    ['Wei|Zhou', 'Wei|Su'],
    ['Min|Cho', 'Min|Ko'],
    ['Ann Bodnarenko', 'Ann Bodnarko'],
    ['伟|王', '伟明|王'],
    ['Guest|1001', 'Guest|1002'],
    ['Guest|11', 'Guest|1'],
    ['', ''],
  ])
    it(`are two people's: ${a} and ${b}`, () =>
      expect(bothWays(a, b)).toEqual([undefined, undefined]));

  it('give less evidence the more they differ', () => {
    const evidence = (b) => compare('Ana María|Okafor Lindqvist', b).evidence;
    const falling = (...names) =>
      names
        .slice(1)
        .forEach((name, i) =>
          expect(evidence(name)).withContext(name).toBeLessThan(evidence(names[i])),
        );
    falling('Ana María|Okafor Lindqvist', 'Okafor Lindqvist|Ana María', 'Ana|Okafor', 'A.|Okafor');
    const cost = (a, b) => compare(a, a).evidence - compare(a, b).evidence;
    expect(
      [
        cost('Ana|Ruiz', 'Ana Eva|Ruiz Gil'),
        cost('Ana|Ruiz', 'Ana Ruiz|Gil'),
        cost('Ana|Ruiz Gil', 'Ana Eva|Ruiz Gil'),
        cost('Ana|Ruiz', 'Ana|Gil Ruiz'),
        cost('Ana|Ruiz', 'Eva Ana|Ruiz'),
        compare('Ana|Ruiz', 'Ana|Ruiz').evidence - compare('Ana E.|Ruiz', 'Ana|Ruiz Gil').evidence,
      ].map((one) => one.toFixed(1)),
    ).toEqual(['0.5', '0.5', '0.5', '2.0', '3.0', '3.0']);
  });

  it('give less evidence in another order, and still less if a middle name is missing too', () => {
    const [same, turned] = ['Ann|Lee', 'Lee|Ann'].map((name) => compare(name, 'Ann|Lee').evidence);
    const short = compare('Lee|Ann', 'Ann Marie|Lee').evidence;
    expect([same - turned, same - short].map((cost) => cost.toFixed(1))).toEqual(['1.0', '4.0']);
  });

  it('give less evidence for a slip that is a known name than for one that is none', () => {
    expect(compare('Ann Hansen', 'Ann Hanson').evidence).toBeLessThan(
      compare('Ann Hansen', 'Ann Hansne').evidence,
    );
  });
});
