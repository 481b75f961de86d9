import type {Language} from './language.js';

// Patronymics are in lower case; Dutch and Portuguese particles survive.
export const indonesian: Language = {
  code: 'id',
  particles: 'bin, binti',
};
