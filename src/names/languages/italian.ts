import type {Language} from './language.js';
import {ITALIAN_AFTER_DA, ITALIAN_HOUSE} from './origins.js';

// In a modern family name the particle has a capital. It has none where it only says whence or of
// which house someone came.
export const italian: Language = {
  code: 'it',
  particles: `
    De, Di, da, Del, Della, Delle, Dello, Dal, Dalla, Dalle, La, Lo, Li, De La, D', Dell',
    Dall', Degli, dei, de' …, detto, detta, il, El`,
  exceptions: [
    {particles: 'Da', before: ITALIAN_AFTER_DA},
    {particles: "di, de, del, della, degli, d', dell'", before: ITALIAN_HOUSE},
  ],
};
