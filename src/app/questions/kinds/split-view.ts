import {_, fill} from '../../../i18n.js';
import type {SplitQuestion} from '../../../lists/questions/split.js';
import {excerpt} from '../../../messages/printable.js';
import {describeParts} from '../../../messages/split.js';
import type {KindView} from './kind-view.js';

const nameIn = ({readings: [guess]}: SplitQuestion): string =>
  excerpt(`${guess!.given} ${guess!.family}`.trim());

/** The family name alone, where that tells a choice from the others. */
function labelOf({readings, choices}: SplitQuestion, choice: string): string {
  const parts = readings[choices.indexOf(choice)] ?? readings[0]!;
  if (parts.family === '') return _('No Family Name');
  const isShared = readings.some((other) => other !== parts && other.family === parts.family);
  return isShared ? describeParts(parts) : excerpt(parts.family);
}

export const splitView: KindView<SplitQuestion> = {
  title: nameIn,
  // Translators: {name} is a person's name.
  heading: (question) => fill(_('What is the family name in “{name}”?'), {name: nameIn(question)}),
  label: labelOf,
};
