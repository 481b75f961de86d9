import {_, fill} from '../../i18n.js';
import {excerpt} from '../../messages/printable.js';
import type {NameRules} from '../../names/rules.js';
import type {Dialogs} from '../widgets/dialogs.js';

/** The words of `part` that the rules would write otherwise, and after a particle the name that follows. */
function tellingWords(name: string, part: string, rules: NameRules): string {
  const words = name.split(' ');
  const usual = rules.format(name.toLowerCase()).split(' ');
  const own = part.split(' ');
  const differing = words.flatMap((word, i) =>
    word !== usual[i] && own.includes(word) ? [i] : [],
  );
  if (differing.length === 0) return part === name ? words.at(-1)! : part;
  let last = differing.at(-1)!;
  const isSmall = (text = ''): boolean => text !== '' && text === text.toLowerCase();
  while (last + 1 < words.length && (isSmall(words[last]) || isSmall(usual[last]))) last++;
  return words.slice(differing[0], last + 1).join(' ');
}

/**
 * Asks whom a spelling is for, and resolves to what to store: the whole `name`, or words of `part`,
 * which is the selected cell or the whole name. Undefined for Cancel.
 */
export async function askWhom(
  dialogs: Dialogs,
  rules: NameRules,
  name: string,
  part: string,
): Promise<string | undefined> {
  const word = tellingWords(name, part, rules);
  const one = {
    title: _('Only this person'),
    // Translators: {name} is a whole name.
    subtitle: fill(_('Wherever the name is “{name}”'), {name: excerpt(name)}),
    spelling: name,
  };
  const all = {
    title: _('Everyone of this name'),
    // Translators: {name} is a word of a name.
    subtitle: fill(_('Wherever a name has “{name}” in it'), {name: excerpt(word)}),
    spelling: word,
  };
  // One word cannot stand for one person, and a run of words applies inside longer names too.
  const options = !name.includes(' ') ? [all] : word === name ? [one] : [one, all];
  const prompt = {
    heading: _('Remember This Spelling'),
    body: _('It will apply in every list from now on.'),
  };
  return options[(await dialogs.pick(prompt, _('_Remember'), options)) ?? -1]?.spelling;
}
