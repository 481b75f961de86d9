import {PRONOUNS} from '../../languages/short-words.js';
import {LOWER} from '../../text/casing.js';
import {type Name, isUnfinished} from '../base/name.js';

/** Cases `she/her`. One pronoun alone may be a name: `He/Wang`. */
export function markPronouns(name: Name): void {
  const {words} = name;
  words.forEach((word, index) => {
    if (index === 0 || word.after !== 'slash' || !PRONOUNS.has(word.key)) return;
    const next = words[index + 1];
    const awaited = next ? isUnfinished(name, next) : name.live;
    if (!(next && PRONOUNS.has(next.key)) && !(awaited && (word.setOff || word.role !== 'name')))
      return;
    for (const pronoun of next ? [word, next] : [word]) {
      pronoun.role = 'credential';
      pronoun.casing = LOWER;
    }
  });
}
