import type {Language} from './language.js';

// Romanised. No links a clan to a given name; forms of address follow a hyphen.
export const japanese: Language = {
  code: 'ja',
  noForeignParticles: true,
  particles: 'no',
  hyphenSuffixes: 'san, sama, kun, chan, sensei, ichi, ichiro, ichirō',
  legalForms: 'K.K.?',
  institutions: 'Kabushiki, Daigaku',
};
