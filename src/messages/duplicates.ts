import {_, fill, ngettext} from '../i18n.js';
import type {Match} from '../lists/duplicates/matcher.js';
import type {Difference} from '../names/matching/compare-names.js';
import {excerpt} from './printable.js';

const DIFFERENCES: Readonly<Record<Difference, () => string>> = {
  spelling: () => _('Another spelling'),
  nickname: () => _('Nickname or short form'),
  slip: () => _('One letter differs'),
  initial: () => _('Initial'),
  order: () => _('Another order'),
  'more-names': () => _('Middle name or second family name'),
};

/** Why two rows may be one person, as a few short phrases. */
export function reasonsFor({differences, sharesBirthDate, sharesEmail}: Match): string[] {
  return [
    ...(differences.length > 0 ? differences.map((one) => DIFFERENCES[one]()) : [_('Same name')]),
    ...(sharesBirthDate ? [_('Same birth date')] : []),
    ...(sharesEmail ? [_('Same e-mail address')] : []),
  ];
}

/** Says that some new names were on the list before. `name` is the first of them. */
export function describeListed(name: string, count: number): string {
  // Translators: {name} is a name.
  if (count === 1) return fill(_('“{name}” is already on the list'), {name: excerpt(name)});
  const message = ngettext(
    // Translators: {count} is a number of names, two or more.
    '{count} name is already on the list',
    '{count} names are already on the list',
    count,
  );
  return fill(message, {count: count.toLocaleString()});
}
