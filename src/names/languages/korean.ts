import type {Language} from './language.js';

// Romanised. The official romanisation has no capital after the hyphen of a given name.
export const korean: Language = {
  code: 'ko',
  noForeignParticles: true,
  hyphenatedSyllables: true,
};
