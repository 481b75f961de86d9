import type {Language} from './language.js';

// The patronymic ends in a separate word for son or daughter.
export const azerbaijani: Language = {
  code: 'az',
  dottedI: true,
  epithets: 'oğlu, qızı',
  hyphenSuffixes: 'zadə',
  joiners: 'və',
  legalForms: 'MMC, ASC?, QSC',
};
