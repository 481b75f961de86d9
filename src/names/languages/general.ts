import type {Language} from './language.js';
import {
  EPITHET_AFTER_ARTICLE,
  FLEMISH,
  ITALIAN_AFTER_DE,
  ITALIAN_AFTER_DEL,
  ITALIAN_HOUSE,
  PORTUGUESE_AFTER_E,
} from './after-particles.js';
import {greek} from './greek.js';
import {russian} from './russian.js';
import {ukrainian} from './ukrainian.js';

// For any language without a table, and under every table. A word is here only if it is more often
// a lower-case particle than a name: Ben, Al, Le and Di are left to get their capital.
export const general: Language = {
  code: 'und',
  mixedOrigins: true,
  particles: `
    de, de la, de las, de los, de l', de' …, del, da, das, do, dos, du, des, degli, dei, van,
    van de, van den, van der, van het, van 't, ten, ter, in 't, op de, op den, v.d., von,
    von der, von dem, von und zu, vom, zu, zum, zur, der, den, af, av, ap, of, of the, the,
    bin, binti, binte, bint, ibn, al-, ul-, ud-, ur-, ul, ud, ur, uulu,
    kyzy, á, í, við, Mac an, Nic an, Mhic an, ${russian.particles}, ${ukrainian.particles},
    ${greek.particles}`,
  exceptions: [
    {particles: 'De', before: ITALIAN_AFTER_DE},
    {particles: 'Del', before: ITALIAN_AFTER_DEL},
    {particles: 'Van, Van de, Van den, Van der, De', before: FLEMISH},
    {particles: "di, della, d'", before: ITALIAN_HOUSE},
    {particles: "le, il, el, l'", before: EPITHET_AFTER_ARTICLE},
    {particles: 'e', before: PORTUGUESE_AFTER_E},
    // Portuguese das comes before a plural; otherwise it is the Indian Das.
    {particles: 'Das', before: /[^s]$/},
    {particles: 'Ter, Der', before: /[iy]an$/},
    {particles: "d'", before: /^(?:arc|alembert|estaing|orléans|ormesson|aubigné|indy|urville)$/},
  ],
  conjunctions: 'y',
  epithets: `oğlu, qızı, ${russian.epithets}`,
  hyphenSuffixes: `ichi, ichiro, ichirō, ichirô, ${russian.hyphenSuffixes}, ${ukrainian.hyphenSuffixes}`,
  innerCapitals: `
    DeAndre, DeShawn, DeMarcus, JoAnn, LaToya, LeBron, DeLuca, DeSantis, DeVito, DiCaprio, DiMaggio`,
};
