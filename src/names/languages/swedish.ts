import type {Language} from './language.js';

// Noble particles are in lower case, but for De Geer and De la Gardie.
export const swedish: Language = {
  code: 'sv',
  particles: 'af, av, von, von der, de, till',
  exceptions: [{particles: 'De, De la', before: /^(?:geer|gardie)$/}],
};
