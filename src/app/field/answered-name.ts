import type {Speller} from '../../editing/name-edits/case-overrides.js';
import {type Formatter, rulesOf, withTraits} from '../../editing/formatter.js';
import {MAX_NAME_LENGTH} from '../../lists/layout/cells/not-a-name.js';
import {type KnownAnswers, withKnownAnswers} from '../../lists/review/answers.js';
import {judge} from '../../names/explain.js';
import type {NameRules} from '../../names/rules.js';

const LETTERS = /[\p{L}\p{M}]+/gu;

/** A formatter of names that also applies what the user has answered for the person being typed. */
export function answeredFormatter(
  formatter: Formatter,
  rules: NameRules,
  answers: () => KnownAnswers,
): Formatter {
  const plain = rulesOf(formatter, Boolean, Boolean).speller!;
  /** Undefined if no answer applies. */
  function answered(text: string): string | undefined {
    if (text.length > MAX_NAME_LENGTH) return undefined;
    const judgement = judge(text, rules.knowledge, 'full');
    const {name} = withKnownAnswers(judgement, answers());
    return name === judgement.name ? undefined : name;
  }
  const speller: Speller = {
    ...plain,
    finish: (text) => answered(text) ?? plain.finish(text),
    // While it is typed, a name keeps its spaces and letters, so only the case of each word is taken over.
    live(text) {
      const words = answered(text)?.match(LETTERS) ?? [];
      return plain.live(text).replace(LETTERS, (word) => {
        const chosen = words.shift();
        const fits = chosen?.length === word.length && chosen.toLowerCase() === word.toLowerCase();
        return fits ? chosen : word;
      });
    },
  };
  return withTraits((typed) => speller.live(speller.accept(typed)), {speller});
}
