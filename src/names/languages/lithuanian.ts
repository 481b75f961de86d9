import type {Language} from './language.js';

// The titles are in lower case.
export const lithuanian: Language = {
  code: 'lt',
  titles: 'dr., prof., doc., habil., gyd.',
  joiners: 'ir?',
  institutions: 'Universitetas, Asociacija, UAB, VšĮ',
};
