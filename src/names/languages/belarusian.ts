import type {Language} from './language.js';

// Particles of foreign names, as Belarusian transcribes them.
export const belarusian: Language = {
  code: 'be',
  particles: 'фон, фон дэр, ван, ван дэр, дэ, дэ ла, дзю, ібн, аль-',
  hyphenSuffixes: 'малодшы, старэйшы',
  joiners: 'і?',
};
