import {_, fill} from '../../../i18n.js';
import {type SpellingQuestion, keyOf} from '../../../lists/questions/spelling.js';
import {describeShares, describeUses} from '../../../messages/evidence.js';
import {excerpt} from '../../../messages/printable.js';
import type {KindView} from './kind-view.js';

export const spellingView: KindView<SpellingQuestion> = {
  title: ({choices}) => excerpt(choices[0]!),
  heading({choices}) {
    const [guess = '', other] = choices.map(excerpt);
    // Translators: {guess} is how a name might be spelled.
    if (other === undefined) return fill(_('Is {guess} right?'), {guess});
    // Translators: {guess} and {other} are two spellings of a name.
    return fill(_('{guess} or {other}?'), {guess, other});
  },
  label: (_question, spelling) => excerpt(spelling),
  evidence: ({question: {doubt}}) => [...describeUses(doubt), ...describeShares(doubt)],
  takesSpelling: true,
  isAbout: ({key}, {doubts}) => doubts.some((doubt) => keyOf(doubt) === key),
};
