import type {Language} from './language.js';

// Vel joins two family names, herbu names the arms, and z the house of birth.
export const polish: Language = {
  code: 'pl',
  particles: 'vel, herbu, ze, z domu, de, von',
  conjunctions: 'z',
};
