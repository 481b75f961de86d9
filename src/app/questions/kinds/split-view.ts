import {_, fill} from '../../../i18n.js';
import type {SplitQuestion} from '../../../lists/questions/split.js';
import {excerpt} from '../../../messages/printable.js';
import {describeParts} from '../../../messages/split.js';
import type {KindView} from './kind-view.js';

const nameIn = ({readings: [guess]}: SplitQuestion): string =>
  excerpt(`${guess!.given} ${guess!.family}`.trim());

export const splitView: KindView<SplitQuestion> = {
  title: nameIn,
  // Translators: {name} is a person's name.
  heading: (question) => fill(_('What is the family name in “{name}”?'), {name: nameIn(question)}),
  label: ({readings, choices}, choice) =>
    describeParts(readings[choices.indexOf(choice)] ?? readings[0]!),
};
