import type {Language} from './language.js';

// In Belgium a particle is written as registered, which outside the nobility is with a capital.
export const flemish: Language = {
  code: 'nl-BE',
  ijDigraph: true,
  particles: `
    Van, Van de, Van den, Van der, Van 't, Vande, Vanden, Vander, De, Den, Der, Du, D', Te, Ten,
    Ter, Op de`,
};
