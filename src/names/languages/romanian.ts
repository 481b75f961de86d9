import type {Language} from './language.js';

// Cel and cea lead an epithet.
export const romanian: Language = {
  code: 'ro',
  particles: 'de, cel, cea, din, lui',
};
