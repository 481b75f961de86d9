import type {Language} from './language.js';

// Particles of foreign names, as Greek transcribes them.
export const greek: Language = {
  code: 'el',
  particles: 'φον, φον ντερ, βαν, βαν ντερ, ντε, ντε λα, ντα, ντελ, ιμπν, του, της',
};
