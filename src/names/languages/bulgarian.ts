import type {Language} from './language.js';

// Particles of foreign names, as Bulgarian transcribes them.
export const bulgarian: Language = {
  code: 'bg',
  particles: 'фон, фон дер, ван, ван дер, де, дьо, дьо ла, да, дел, дю, ибн, ал-',
  hyphenSuffixes: 'младши, старши',
  titles: 'д-р, проф., доц., инж., арх., адв., г-н, г-жа',
  joiners: 'и?',
  legalForms: 'ООД, ЕООД, ЕАД, АД?',
};
