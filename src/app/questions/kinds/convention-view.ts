import {_, fill} from '../../../i18n.js';
import type {ConventionQuestion} from '../../../lists/questions/convention.js';
import {hasRow} from '../../../lists/questions/question.js';
import {keyOf} from '../../../lists/questions/spelling.js';
import {describeUses} from '../../../messages/evidence.js';
import {describeList} from '../../../messages/people.js';
import {excerpt} from '../../../messages/printable.js';
import type {KindView} from './kind-view.js';

const MAX_EXAMPLES = 4;
const MAX_USES = 2;

/** The distinct particles, or the distinct names with a hyphen, the commonest first. */
function examplesOf({convention, instances}: ConventionQuestion): string[] {
  const texts = instances.map(({word, guess, spellings}) =>
    convention === 'particle' ? word : spellings[guess],
  );
  return [...new Set(texts)].map(excerpt);
}

export const conventionView: KindView<ConventionQuestion> = {
  title: (question) => examplesOf(question).slice(0, MAX_EXAMPLES).join(', '),
  heading(question) {
    const isLower = question.choices[0] === 'lower';
    const examples = examplesOf(question);
    if (question.convention === 'syllable') {
      // Translators: {name} is a name such as Yu-hsuan.
      const lower = _('Write names like {name} in lower case after the hyphen?');
      // Translators: {name} is a name such as Ji-Sung.
      const capital = _('Write names like {name} with a capital after the hyphen?');
      return fill(isLower ? lower : capital, {name: examples[0]!});
    }
    // Translators: {words} is a list such as “da, de and dos”.
    const lower = _('Write {words} in lower case?');
    // Translators: {words} is a list such as “Di, La and Van”.
    const capital = _('Write {words} with a capital?');
    return fill(isLower ? lower : capital, {words: describeList(examples, MAX_EXAMPLES)});
  },
  label(_question, choice) {
    if (choice === 'lower') return _('Lower Case');
    return choice === 'capital' ? _('With a Capital') : excerpt(choice);
  },
  evidence({question: {choices, instances}}) {
    const [guess, other] = choices.map((casing) => excerpt(instances[0]!.spellings[casing]));
    // Translators: {guess} and {other} are two spellings of a name.
    const example = fill(_('For example, {guess} or {other}.'), {guess: guess!, other: other!});
    const uses = instances.flatMap(({asked}) => describeUses(asked.question.doubt));
    return [example, ...uses.slice(0, MAX_USES)];
  },
  isAbout: ({instances}, {doubts}) =>
    doubts.map(keyOf).some((key) => instances.some(({asked}) => asked.question.key === key)),
  askedOf({question}, row) {
    const own = question.instances.map(({asked}) => asked).filter((asked) => hasRow(asked, row));
    return own.find(({rows}) => rows.has(row)) ?? own[0]!;
  },
};
