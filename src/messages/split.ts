import {_, fill} from '../i18n.js';
import type {ColumnKind} from '../lists/split/new-columns.js';
import type {NameParts, ParsedName} from '../names/parts/types.js';
import {excerpt} from './printable.js';

/** The header of a new column. */
export function headerFor(kind: ColumnKind): string {
  return {
    title: _('Title'),
    given: _('Given name'),
    family: _('Family name'),
    suffix: _('Suffix'),
    full: _('Full name'),
    // Translators: the header of a column that holds “Berg, Jan van der”.
    sort: _('Sort name'),
  }[kind];
}

/** One way to divide a name, without a full stop. */
export function describeParts(parts: NameParts): string {
  const [given, family] = [excerpt(parts.given), excerpt(parts.family)];
  // Translators: {family} is a family name, or the name of a couple or of an organisation.
  if (!given) return fill(_('Family name “{family}”, no given name'), {family});
  // Translators: {given} is a given name.
  if (!family) return fill(_('Given name “{given}”, no family name'), {given});
  // Translators: {given} and {family} are the parts of one name.
  return fill(_('Given name “{given}”, family name “{family}”'), {given, family});
}

/** How a doubtful name was divided, and the likeliest other way. */
export function describeGuess(name: ParsedName): string[] {
  const [other] = name.alternatives;
  const guess = `${describeParts(name)}.`;
  if (!other) return [guess];
  if (other.family === '') return [guess, _('It could also be a given name.')];
  return [
    guess,
    // Translators: {family} is a family name.
    fill(_('The family name could also be “{family}”.'), {family: excerpt(other.family)}),
  ];
}
