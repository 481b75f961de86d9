import type {Language} from './language.js';

// The apostrophe of o‘ and g‘ is part of the letter.
export const uzbek: Language = {
  code: 'uz',
  apostropheInLetters: true,
  particles: "o'g'li",
  epithets: 'oʻgʻli, qizi',
};
