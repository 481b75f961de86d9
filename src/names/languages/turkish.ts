import type {Language} from './language.js';

// Turkish family names have no particles, and Van and Bin are names.
export const turkish: Language = {
  code: 'tr',
  dottedI: true,
  noForeignParticles: true,
  particles: 'von, von der, van der, van den, de, da, dos',
};
