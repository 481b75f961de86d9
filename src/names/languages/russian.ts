import type {Language} from './language.js';

// Particles of foreign names, as Russian transcribes them, and Turkic and Persian endings.
export const russian: Language = {
  code: 'ru',
  particles: `
    фон, фон дер, ван, ван дер, ван ден, ван де, де, де ла, дель, да, ду, дос, душ, дю, ди, д',
    ибн, бин, аль-, ал-, эль-, ад-, ас-, ар-, ат-, аз-, ан-, аш-`,
  epithets: 'оглы, кызы, улы, уулу',
  hyphenSuffixes: 'младший, старший, оглы, кызы, заде, бей, бек, паша, хан, шах',
};
