import type {Language} from './language.js';

// Noble and Low German particles are in lower case.
export const german: Language = {
  code: 'de',
  particles: `
    von, von der, von dem, von den, von und zu, von und zum, vom, vom und zum, zu, zum, zur,
    zu der, und, der, van, van der, van den, van de, de, ten, ter, auf der, auf dem, aus der,
    aus dem, an der, in der, am, im, gen., genannt`,
  epithets: 'geb, geborene, verh',
};
