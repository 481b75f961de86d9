import fc from 'fast-check';
import {formatByShortCut} from '../../src/names/casing/short-cut.js';
import {explain, judge} from '../../src/names/explain.js';
import {createRules, withoutShortCuts} from '../../src/names/rules.js';
import {anyLocale, anyOptions, anyPart, anyText, ordinaryName} from './arbitraries.js';
import {holds} from './helpers.js';

const anyName = fc.oneof({arbitrary: ordinaryName, weight: 4}, anyText);
const options = fc.oneof({arbitrary: fc.record({locale: anyLocale}), weight: 4}, anyOptions);

/** Expects `use` to give the same with the short cuts as without them. */
function agrees(names, use) {
  holds(names, options, anyPart, (text, chosen, part) => {
    const rules = createRules(chosen);
    const [quick, plain] = [rules, withoutShortCuts(rules)].map((one) => use(one, text, part));
    return JSON.stringify(quick) === JSON.stringify(plain);
  });
}

describe('the short cuts give what the rules give', () => {
  it('for a finished name', () => {
    agrees(anyName, (rules, text, part) => rules.format(text, part));
  });

  it('at every key of a name that is being typed', () => {
    agrees(ordinaryName, (rules, text, part) =>
      Array.from(text, (_, at) => rules.live(text.slice(0, at + 1), part)),
    );
  });

  it('with the same doubts, alternatives and warnings', () => {
    agrees(anyName, ({knowledge}, text, part) => [
      judge(text, knowledge, part),
      explain(text, knowledge, part),
    ]);
  });

  it('for syllables joined by a hyphen', () => {
    const {format} = createRules({locale: 'en'});
    expect(format('CHANG SHU-FEN')).toBe('Chang Shu-fen');
    expect(format('park chung-hee')).toBe('Park Chung-hee');
  });
});

describe('the short cut for ordinary words', () => {
  const rules = createRules({locale: 'en'});

  it('takes enough of the generated names for the properties to test it', () => {
    const names = fc.sample(ordinaryName, {seed: 1, numRuns: 1000});
    const taken = names.filter((name) => formatByShortCut(name, rules.knowledge) !== undefined);
    expect(taken.length).toBeGreaterThan(150);
  });

  it('can be switched off', () => {
    expect(formatByShortCut('anna berg', rules.knowledge)).toBe('Anna Berg');
    expect(formatByShortCut('anna berg', withoutShortCuts(rules).knowledge)).toBeUndefined();
  });
});

describe('judge', () => {
  it('finds the doubts that explain finds, though it skips the alternatives', () => {
    holds(anyName, options, anyPart, (text, chosen, part) => {
      const {knowledge} = createRules(chosen);
      const {name, doubts, warnings} = explain(text, knowledge, part);
      return (
        JSON.stringify(judge(text, knowledge, part)) === JSON.stringify({name, doubts, warnings})
      );
    });
  });
});
