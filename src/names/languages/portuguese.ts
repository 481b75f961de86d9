import type {Language} from './language.js';

// Prepositions and e are in lower case; Italian particles keep their capital.
export const portuguese: Language = {
  code: 'pt',
  particles: "de, da, das, do, dos, e, d', Del, Di, Dal, Della",
};
