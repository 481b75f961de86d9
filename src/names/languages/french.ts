import type {Language} from './language.js';
import {FLEMISH, ITALIAN_AFTER_DE, EPITHET_AFTER_ARTICLE} from './origins.js';

// The preposition is in lower case, but the article keeps its capital.
export const french: Language = {
  code: 'fr',
  particles: `
    de, de La, de L', du, des, d', Le, La, Da, Do, Dos, Di, Del, El, Ben, dit, dite, ép., épouse`,
  exceptions: [
    {particles: 'De', before: ITALIAN_AFTER_DE},
    {particles: 'Van, Van de, Van den, Van der', before: FLEMISH},
    {particles: "l'", before: EPITHET_AFTER_ARTICLE},
  ],
  epithets: 'fils, père, aîné',
};
