import {_, fill} from '../i18n.js';
import type {NameWarning} from '../names/text/types.js';
import {excerpt} from './printable.js';

export function describeWarning(warning: NameWarning): string {
  const text = excerpt(warning.text);
  switch (warning.code) {
    case 'digits':
      // Translators: {text} is part of a name.
      return fill(_('There are digits in “{text}”.'), {text});
    case 'email':
      // Translators: {text} is part of a name.
      return fill(_('“{text}” looks like an e-mail address.'), {text});
    case 'mixed-scripts':
      // Translators: {text} is a word, with both Latin and Cyrillic letters for instance.
      return fill(_('“{text}” mixes letters of different alphabets.'), {text});
    case 'organisation':
      // Translators: {text} is what was given as a person’s name.
      return fill(_('“{text}” looks like an organisation.'), {text});
    case 'symbols':
      // Translators: {text} is part of a name.
      return fill(_('“{text}” is unusual in a name.'), {text});
  }
}
